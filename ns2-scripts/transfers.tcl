# Flows that open a connection for each transfer: ON/OFF sources, and those that play transfers.txt.

# The seconds for which each number of ON/OFF sources was transferring, over all flows.
set active 0
set activeSince 0
set activeSeconds {}

proc countActive {now change} {
    set before [setting $::activeSeconds $::active 0]
    dict set ::activeSeconds $::active [expr {$before + $now - $::activeSince}]
    set ::activeSince $now
    incr ::active $change
}

# Agents are used again once their last ACK is in, so memory grows with the transfers under way.
Class TransferFlow -superclass TcpFlow

TransferFlow instproc init {settings} {
    $self next $settings
    $self set bytes_ 0
    $self set active_ 0
    $self set activeSeconds_ [new Integrator]
}

# Returns a free sender and sink, for one route or for "all".
TransferFlow instproc agents {route} {
    $self instvar spare_
    if {![info exists spare_($route)] || [llength $spare_($route)] == 0} {
        lassign [$self connect $route] sender sink
        listen $sink "$self delivered $sink"
        $sender proc done {} "$self release $sender $sink $route"
    } else {
        set spare_($route) [lassign $spare_($route) sender sink]
    }
    return [list $sender $sink]
}

# Starts a transfer and returns its sink, with which "ended" is called when the last byte has arrived. The agent has
# one segment size, so a file is cut into equal segments, as many as full ones would need.
TransferFlow instproc transfer {agents size} {
    $self instvar left_ begunAt_
    lassign $agents sender sink
    set segments [expr {min(1000000000, wide(ceil(double($size) / [$self get tcp mss])))}]
    set payload [expr {min([$self get tcp mss], round(double($size) / $segments))}]
    set frame [expr {max($::ACK_BYTES, $payload + $::TCP_OVERHEAD_BYTES)}]
    set left_($sink) [expr {$segments * $frame}]
    set begunAt_($sink) [now]
    $self set opening_($sink) 1
    $self changeActive 1
    $sender set packetSize_ $frame
    $self open $sender $sink $segments
    return $sink
}

TransferFlow instproc delivered {sink bytes} {
    $self instvar bytes_ left_ opening_
    if {$opening_($sink)} {
        set opening_($sink) 0
        return
    }
    incr bytes_ $bytes
    if {[incr left_($sink) -$bytes] == 0} {
        $self instvar begunAt_
        set seconds [expr {[now] - $begunAt_($sink)}]
        unset begunAt_($sink)
        $self changeActive -1
        $self ended $sink $seconds
    }
}

# A sink that is reset goes on echoing its last ECN mark, so one that may have seen a mark is not used again.
TransferFlow instproc release {sender sink route} {
    $self instvar spare_
    if {![$sender set ecn_] || [$sender set necnresponses_] + [$sender set nrexmitpack_] == 0} {
        lappend spare_($route) $sender $sink
    }
}

TransferFlow instproc changeActive {change} {
    $self instvar active_ activeSeconds_
    $activeSeconds_ cmd newpoint [now] [incr active_ $change]
}

TransferFlow instproc deliveredBytes {} {
    return [$self set bytes_]
}

TransferFlow instproc totals {} {
    $self changeActive 0
    return [dict merge [$self next] [dict create activeSeconds [[$self set activeSeconds_] set sum_]]]
}

# Sources that idle and transfer in turn. An idle one is only a pending event.
Class OnOffFlow -superclass TransferFlow

OnOffFlow instproc init {settings} {
    $self next $settings
    $self set finished_ {}
    for {set source 0} {$source < [$self get count]} {incr source} {
        $self idle [$self get start]
    }
}

OnOffFlow instproc idle {from} {
    $self instvar settings_
    set until [expr {$from + [draw [dict get $settings_ idle]]}]
    if {$until < [setting $settings_ stop Inf]} {
        at $until "$self begin"
    }
}

OnOffFlow instproc begin {} {
    $self transfer [$self agents all] [expr {max(1, round([draw [$self get size]]))}]
}

OnOffFlow instproc ended {sink seconds} {
    $self instvar finished_
    if {$::measuring} {
        lappend finished_ $seconds
    }
    $self idle [now]
}

OnOffFlow instproc changeActive {change} {
    $self next $change
    countActive [now] $change
}

# Returns how long each transfer that is under way has lasted.
OnOffFlow instproc unfinished {} {
    $self instvar begunAt_
    return [lmap {sink begunAt} [array get begunAt_] {expr {[now] - $begunAt}}]
}

# A flow whose transfers are in the list. Their completion times are in "transferSeconds", in the list's order.
Class ListedFlow -superclass TransferFlow

set transferSeconds {}

ListedFlow instproc ended {sink seconds} {
    lset ::transferSeconds [$self set index_($sink)] $seconds
}

# Reads the next line of the list, and waits for that transfer's start.
proc playNext {list} {
    if {[gets $list line] >= 0} {
        lassign $line flow route start size
        at $start [list play $list $::flow($flow) $route $size]
    }
}

proc play {list flow route size} {
    $flow set index_([$flow transfer [$flow agents $route] $size]) [llength $::transferSeconds]
    lappend ::transferSeconds inf
    playNext $list
}
