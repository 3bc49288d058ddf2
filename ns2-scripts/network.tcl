# Ports, built from ns-2's queues, links and classifiers. There are no Node objects and no routing tables: each
# direction of each route has an address of its own, and every port on it is told where that address goes next.

remove-all-packet-headers
add-packet-header Flags IP RTP TCP

set ns [new Simulator]
# The calendar scheduler crawls when many idle sources have events far ahead of the frames'.
$ns use-scheduler Map
set scheduler [$ns set scheduler_]
set discard [new Agent/Null]

# The shortest digits that give a number back exactly.
set tcl_precision 0

set UNLIMITED 2000000000
set FULL_FRAME_BYTES 1538

Queue set util_records_ 0
Queue set limit_ $UNLIMITED

# RED as Floyd and Jacobson (1993) give it: counted in frames, and without the gentle ramp.
Queue/RED set bytes_ false
Queue/RED set queue_in_bytes_ false
Queue/RED set gentle_ false
Queue/RED set wait_ false
Queue/RED set use_mark_p_ false
Queue/RED set mean_pktsize_ $FULL_FRAME_BYTES

# Has RED mark every ECN-capable frame that it would drop early, also above its upper threshold.
proc markInRed {} {
    Queue/RED set setbit_ true
    Queue/RED set use_mark_p_ true
    Queue/RED set mark_p_ 2
}

proc now {} {
    return [$::scheduler cmd now]
}

proc at {time script} {
    $::scheduler cmd at $time $script
}

proc setting {settings key default} {
    return [expr {[dict exists $settings $key] ? [dict get $settings $key] : $default}]
}

# Makes each object the target of the one before, and returns the first.
proc chain {args} {
    foreach from [lrange $args 0 end-1] to [lrange $args 1 end] {
        $from target $to
    }
    return [lindex $args 0]
}

# Returns an object that hands a copy of each frame to every target, in order.
proc fanOut {targets} {
    if {[llength $targets] == 1} {
        return [lindex $targets 0]
    }
    set replicator [new Classifier/Replicator]
    foreach target $targets {
        $replicator installNext $target
    }
    return $replicator
}

# Has an agent call a command with the number of bytes, whenever it delivers any. An application does so by calling
# itself by name, and a plain procedure under that name is several times quicker than a method.
Class Listener -superclass Application

Listener instproc recv {bytes} {}

proc listen {agent command} {
    set listener [new Listener]
    $listener attach-agent $agent
    $listener start
    rename $listener $listener.object
    proc $listener {method bytes} "$command \$bytes"
    return $agent
}

# Returns an object that swallows frames, and calls a command with the size of each.
proc listener {command} {
    return [listen [new Agent/Null] $command]
}

# Returns a connector that counts frames in a monitor. The kind is In, Out or Drop.
proc snoop {kind monitor} {
    set snoop [new SnoopQueue/$kind]
    $snoop set-monitor $monitor
    return $snoop
}

# Returns where frames enter that are marked on their way to a target while a command counts enough waiting ones. RED
# with equal thresholds would miss the first of them, and drop those that are not ECN-capable.
proc stepMarker {threshold waiting target} {
    set marker [new ErrorModel]
    $marker unit pkt
    $marker set rate_ 2
    $marker set markecn_ true
    return [fanOut [list [listener [list armMarker $marker $threshold $waiting]] [chain $marker $target]]]
}

proc armMarker {marker threshold waiting bytes} {
    $marker set enable_ [expr {[{*}$waiting] >= $threshold}]
}

# Sends frames on by their address, and copies them where an address has several targets.
Class Junction -superclass Classifier/Hash/Dest

Junction instproc init {} {
    $self next 1
    $self set shift_ 0
    $self set mask_ 0x7fffffff
}

Junction instproc lead {address target} {
    $self instvar targets_
    if {![info exists targets_($address)] || $target ni $targets_($address)} {
        $self install $address [fanOut [lappend targets_($address) $target]]
    }
}

# Holds each frame that a host receives for a uniform time, keeping their order. ns-2 has no such element, but its
# link keeps the order when its delay changes, so the delay is drawn anew for each frame.
Class Jitter

Jitter instproc init {seconds} {
    $self instvar entry_ exit_
    set exit_ [new Junction]
    set link [new DelayLink]
    $link set bandwidth_ 1e12
    $link set avoidReordering_ true
    set entry_ [fanOut [list [listener "drawDelay $link $seconds"] [chain [new Queue/DropTail] $link $exit_]]]
}

proc drawDelay {link seconds bytes} {
    $link set delay_ [expr {rand() * $seconds}]
}

# One direction of a link with its queue. The delay includes the processing time of the switch at its far end.
Class Port

Port instproc init {settings} {
    $self instvar rate_ monitor_ length_ link_ entry_ exit_ losses_ lost_ tree_ classes_
    set rate_ [dict get $settings rate]
    set monitor_ [new QueueMonitor]
    set length_ [new Integrator]
    $monitor_ set-pkts-integrator $length_

    set losses_ [new Junction]
    $losses_ defaulttarget $::discard
    set lost_ [new QueueMonitor]

    set exit_ [new Junction]
    set far $exit_
    if {[dict exists $settings jitter]} {
        set jitter $::jitter([dict get $settings jitter])
        set exit_ [$jitter set exit_]
        set far [$jitter set entry_]
    }
    if {[dict exists $settings loss]} {
        set errors [new ErrorModel]
        $errors unit pkt
        $errors set rate_ [dict get $settings loss]
        $errors ranvar [new RandomVariable/Uniform]
        $errors drop-target [chain [snoop Drop $lost_] $losses_]
        set far [chain $errors $far]
    }
    set link_ [new DelayLink]
    $link_ set bandwidth_ $rate_
    # Tcl spells the exponent with a small "e"; ns-2 would take a capital for a unit.
    $link_ set delay_ [expr {double([dict get $settings delay])}]
    $link_ target $far

    set queue [dict get $settings queue]
    set out [snoop Out $monitor_]
    set dropped [chain [snoop Drop $monitor_] $losses_]
    if {[dict exists $queue children] || [dict exists $queue shape]} {
        set tree_ [tree::create $queue $rate_ [chain $out [new Queue/DropTail] $link_] $dropped]
        set classes_ [new Junction]
        set entry_ [chain [snoop In $monitor_] $classes_]
    } else {
        set fifo [$self fifo $queue]
        $fifo drop-target $dropped
        set entry_ [chain [snoop In $monitor_] $fifo $out $link_]
        if {[dict exists $queue mark]} {
            set entry_ [stepMarker [dict get $queue mark] [list $self waitingFrames] $entry_]
        }
    }
}

# DropTail drops the frame that would reach its limit, and RED the one that would pass it.
Port instproc fifo {queue} {
    if {[dict exists $queue red]} {
        lassign [dict get $queue red] least most probability weight
        set fifo [new Queue/RED]
        # A threshold of zero would ask for the automatic setting.
        $fifo set thresh_ [expr {max($least, 1e-9)}]
        $fifo set maxthresh_ $most
        $fifo set linterm_ [expr {1.0 / $probability}]
        $fifo set q_weight_ $weight
        if {[dict exists $queue frames]} {
            $fifo set limit_ [dict get $queue frames]
        }
        $fifo link [$self set link_]
        $fifo reset
        return $fifo
    }
    set fifo [new Queue/DropTail]
    if {[dict exists $queue frames]} {
        $fifo set limit_ [expr {[dict get $queue frames] + 1}]
    } elseif {[dict exists $queue bytes]} {
        $fifo set queue_in_bytes_ true
        $fifo set mean_pktsize_ 1
        $fifo set limit_ [expr {[dict get $queue bytes] + 1}]
    }
    return $fifo
}

Port instproc waitingFrames {} {
    return [[$self set monitor_] set pkts_]
}

# Returns the running totals that the port's figures are differences of.
Port instproc totals {} {
    $self instvar rate_ monitor_ length_ lost_
    $length_ newpoint [now] [$self waitingFrames]
    return [dict create \
        busySeconds [expr {8.0 * [$monitor_ set bdepartures_] / $rate_}] \
        frameSeconds [$length_ set sum_] \
        offered [$monitor_ set parrivals_] \
        lost [expr {[$monitor_ set pdrops_] + [$lost_ set pdrops_]}]]
}

# Leads an address over ports to a target, and returns where its frames enter. Lost ones go to "lost", if given.
proc route {address trafficClass portNumbers target {lost {}}} {
    foreach number [lreverse $portNumbers] {
        set port $::port($number)
        [$port set exit_] lead $address $target
        if {$lost ne {}} {
            [$port set losses_] lead $address $lost
        }
        if {[$port info vars tree_] ne {}} {
            [$port set classes_] lead $address [tree::entry [$port set tree_] $trafficClass]
        }
        set target [$port set entry_]
    }
    return $target
}

set addresses 0

proc newAddress {} {
    return [incr ::addresses]
}
