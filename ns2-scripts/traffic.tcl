# Flows: ns-2's one-way TCP agents and its constant-rate source, with what measures them.

set ACK_BYTES 84
set TCP_OVERHEAD_BYTES 78

# Every size is that of the frame on the wire, so the agents add no header.
Agent/TCP set useHeaders_ false
Agent/TCP set tcpip_base_hdr_size_ $ACK_BYTES
Agent/TCPSink set packetSize_ $ACK_BYTES
Agent/TCPSink/DelAck set interval_ 0.2
Agent/TCPSink/Sack1/DelAck set interval_ 0.2

# The CUBIC of Linux 2.6.22 reads the round trip from timestamps, and cannot wait for a handshake with its first window.
Agent/TCP/Linux set timestamps_ true
Agent/TCP/Linux set syn_ false

set SENDER {reno Agent/TCP/Reno newreno Agent/TCP/Newreno sack Agent/TCP/Sack1 cubic Agent/TCP/Linux}
set SINK {reno Agent/TCPSink newreno Agent/TCPSink sack Agent/TCPSink/Sack1 cubic Agent/TCPSink/Sack1}

proc uniform {} {
    return [expr {([$::defaultRNG cmd next-random] + 0.5) / 0x80000000}]
}

# Draws from {constant MEAN}, {exponential MEAN}, {pareto SCALE SHAPE} or {mixture PROBABILITY MEAN ...}.
proc draw {distribution} {
    set parameters [lassign $distribution kind]
    lassign $parameters first second
    switch $kind {
        constant { return $first }
        exponential { return [expr {$first * -log([uniform])}] }
        pareto { return [expr {$first * exp(-log([uniform]) / $second)}] }
        mixture {
            set left [uniform]
            foreach {probability mean} $parameters {
                if {[set left [expr {$left - $probability}]] < 0} {
                    break
                }
            }
            return [draw [list exponential $mean]]
        }
    }
}

# Counts the frames that pass, and how long ago they were sent. "In" stamps the time on a frame and "Out" reads it.
Class Meter -superclass QueueMonitor

Meter instproc init {} {
    $self next
    $self instvar samples_
    set samples_ [new Samples]
    $self set-delay-samples $samples_
    $self set seconds_ 0.0
    $self set latest_ 0.0
}

# Returns the mean delay of the latest frames: those since the call before, if there were any.
Meter instproc latestSeconds {} {
    $self instvar samples_ seconds_ latest_
    set count [$samples_ cmd cnt]
    if {$count > 0} {
        set latest_ [$samples_ cmd mean]
        set seconds_ [expr {$seconds_ + $count * $latest_}]
        $samples_ cmd reset
    }
    return $latest_
}

Meter instproc totalSeconds {} {
    $self latestSeconds
    return [$self set seconds_]
}

# What one receiver gets of a flow, and so one row of the result.
Class Flow

Flow instproc init {settings} {
    $self set settings_ $settings
    $self set data_ [new Meter]
    $self set lost_ [chain [snoop Drop [$self set data_]] $::discard]
    $self set tracedBytes_ 0
}

Flow instproc get {args} {
    return [dict get [$self set settings_] {*}$args]
}

# Returns the running totals that the flow's figures are differences of.
Flow instproc totals {} {
    $self instvar data_
    return [dict create bytes [$self deliveredBytes] sent [$data_ set parrivals_] lost [$data_ set pdrops_] \
        received [$data_ set pdepartures_] delaySeconds [$data_ totalSeconds]]
}

# Returns the name and present value of each series that it traces.
Flow instproc sample {stepSeconds} {
    $self instvar data_ tracedBytes_
    set before $tracedBytes_
    set tracedBytes_ [$data_ set barrivals_]
    return [list rate_bps [expr {8.0 * ($tracedBytes_ - $before) / $stepSeconds}]]
}

# Deals an agent's frames over routes by smooth weighted round robin, readdressing it after each.
Class Dealer

Dealer instproc init {agent shares} {
    $self set agent_ $agent
    $self set shares_ $shares
    foreach address [dict keys $shares] {
        $self set credit_($address) 0
    }
    $self deal 0
}

Dealer instproc deal {bytes} {
    $self instvar agent_ shares_ credit_
    set most -Inf
    dict for {address share} $shares_ {
        if {[set credit_($address) [expr {$credit_($address) + $share}]] > $most + 1e-9} {
            set most $credit_($address)
            set chosen $address
        }
    }
    set credit_($chosen) [expr {$most - 1}]
    $agent_ set dst_addr_ $chosen
}

# Points an agent at the entry of routes, given as a dictionary from address to share.
proc aim {agent shares entry} {
    if {[dict size $shares] == 1} {
        $agent set dst_addr_ [lindex $shares 0]
        $agent target $entry
    } else {
        $agent target [fanOut [list $entry [listener "[new Dealer $agent $shares] deal"]]]
    }
}

# A UDP receiver, which also counts runs of lost frames.
Class Receiver -superclass Agent/LossMonitor

Receiver instproc init {} {
    $self next
    $self set episodes_ 0
    $self set gaps_ 0
    $self set gapFrames_ 0
    $self set lostBefore_ 0
}

Receiver instproc log-loss {} {
    $self instvar episodes_ gaps_ gapFrames_ lastLost_ lostBefore_ expected_ nlost_
    incr episodes_
    if {[info exists lastLost_]} {
        incr gaps_
        incr gapFrames_ [expr {$expected_ - $lastLost_}]
    }
    set lastLost_ [expr {$expected_ + $nlost_ - $lostBefore_ - 1}]
    set lostBefore_ $nlost_
}

Class UdpFlow -superclass Flow

UdpFlow instproc init {settings} {
    $self next $settings
    $self set receiver_ [new Receiver]
}

UdpFlow instproc deliveredBytes {} {
    return [[$self set data_] set bdepartures_]
}

# Frames that overtake each other on several routes would look like losses. A gap is known in frames, and so in
# seconds only where frames are evenly spaced.
UdpFlow instproc totals {} {
    $self instvar receiver_ interval_
    set totals [$self next]
    if {[llength [$self get routes]] == 1} {
        lappend totals episodes [$receiver_ set episodes_] episodeFrames [$receiver_ set nlost_]
        if {[info exists interval_]} {
            lappend totals gaps [$receiver_ set gaps_] gapSeconds [expr {$interval_ * [$receiver_ set gapFrames_]}]
        }
    }
    return $totals
}

# Sends to one UdpFlow, or for multicast to several: they share an address, so a shared port carries one copy.
Class UdpSource

UdpSource instproc init {flows settings} {
    $self instvar settings_ application_ wait_ interval_
    set settings_ $settings
    set interval_ [expr {8.0 * [dict get $settings frame] / [dict get $settings rate]}]
    set entry [new Junction]
    set stamps {}
    foreach flow $flows {
        if {![dict exists $settings burst]} {
            $flow set interval_ $interval_
        }
        lappend stamps [snoop In [$flow set data_]]
        set arrival [chain [snoop Out [$flow set data_]] [$flow set receiver_]]
        set index 0
        foreach route [$flow get routes] {
            if {![info exists address([incr index])]} {
                set address($index) [newAddress]
                dict set shares $address($index) [dict get $route share]
            }
            $entry lead $address($index) \
                [route $address($index) [$flow get class] [dict get $route ports] $arrival [$flow set lost_]]
        }
    }
    set agent [new Agent/UDP]
    $agent set packetSize_ [dict get $settings frame]
    aim $agent $shares [chain {*}$stamps $entry]

    set application_ [new Application/Traffic/CBR]
    $application_ set packetSize_ [dict get $settings frame]
    $application_ set rate_ [dict get $settings rate]
    $application_ set maxpkts_ $::UNLIMITED
    $application_ attach-agent $agent
    set wait_ 0
    at [dict get $settings start] "$self burst"
}

# The spacing of frames stands still between bursts, so that short bursts carry no more than their share.
UdpSource instproc burst {} {
    $self instvar settings_ application_ wait_ interval_
    set now [now]
    set stop [setting $settings_ stop Inf]
    set length [expr {min([draw [setting $settings_ burst {constant 1e8}]], $stop - $now)}]
    set frames [expr {max(0, ceil(($length - $wait_) / $interval_ - 1e-9))}]
    if {$frames > 0} {
        at [expr {$now + $wait_}] "$application_ start"
        at [expr {$now + $wait_ + ($frames - 0.5) * $interval_}] "$application_ stop"
    }
    set wait_ [expr {max(0, $wait_ + $frames * $interval_ - $length)}]
    set next [expr {$now + $length + [draw [setting $settings_ idle {constant 1e8}]]}]
    if {$next < $stop} {
        at $next "$self burst"
    }
}

# The routes of a TCP flow, over which any number of connections run, each under a port number.
Class TcpFlow -superclass Flow

TcpFlow instproc init {settings} {
    $self next $settings
    $self instvar data_ acks_ lost_ shares_ dataEntry_ ackEntry_ senders_ sinks_ ports_
    set acks_ [new Meter]
    set ports_ 0
    set senders_ [new Classifier/Port]
    set ackArrival [chain [snoop Out $acks_] $senders_]
    set forth [new Junction]
    set ackEntry_ [new Junction]
    foreach route [$self get routes] {
        set ports [dict get $route ports]
        set address [newAddress]
        set ackAddress [newAddress]
        dict set shares_ $address [dict get $route share]
        set sinks_($ackAddress) [new Classifier/Port]
        $forth lead $address [route $address [$self get class] $ports $sinks_($ackAddress) $lost_]
        set back {}
        foreach port [lreverse $ports] {
            lappend back [expr {$port ^ 1}]
        }
        $ackEntry_ lead $ackAddress [route $ackAddress [$self get class] $back $ackArrival]
    }
    set dataEntry_ [chain [snoop In $data_] $forth]
}

# Returns a new sender and sink. The sender's SYN goes to an even port, and so stays out of the delay of data.
TcpFlow instproc connect {} {
    $self instvar data_ shares_ dataEntry_ ackEntry_ senders_ sinks_ ports_
    set tcp [$self get tcp]
    set variant [dict get $tcp variant]
    set rto [dict get $tcp rto]
    set sender [new [dict get $::SENDER $variant]]
    $sender set packetSize_ [expr {[dict get $tcp mss] + $::TCP_OVERHEAD_BYTES}]
    $sender set window_ [dict get $tcp window]
    $sender set minrto_ $rto
    $sender set rtxcur_init_ [expr {max(1, $rto)}]
    # The estimator counts ticks in 16 bits, so the clock is no finer than the timeout needs.
    $sender set tcpTick_ [expr {$rto < 0.01 ? 0.0001 : 0.001}]
    set sink [new [dict get $::SINK $variant][expr {[dict get $tcp ackEvery] > 1 ? "/DelAck" : ""}]]

    set port $ports_
    incr ports_ 2
    aim $sender $shares_ $dataEntry_
    $senders_ install $port $sender
    $sink set dst_port_ $port
    $sink target $ackEntry_
    foreach {ackAddress sinks} [array get sinks_] {
        $sink set dst_addr_ $ackAddress
        set arrival $sink
        if {[array size sinks_] > 1} {
            set arrival [fanOut [list [listener "retrace $sink $ackAddress"] $sink]]
        }
        $sinks install $port $arrival
        $sinks install [expr {$port + 1}] [chain [snoop Out $data_] $arrival]
    }
    return [list $sender $sink]
}

proc retrace {sink ackAddress bytes} {
    $sink set dst_addr_ $ackAddress
}

# Starts a connection afresh. Both ends then ignore whatever an earlier one left in the network.
TcpFlow instproc open {sender sink segments} {
    $sender set windowInit_ [$self get tcp initialWindow]
    $sender cmd reset
    $sink cmd reset
    if {[$self get tcp variant] eq "cubic"} {
        $sender select_ca cubic
        $sender set_ca_param cubic beta 717
    }
    set port [$sink set dst_port_]
    $sender set dst_port_ $port
    $sender cmd advanceby $segments
    $sender set dst_port_ [expr {$port + 1}]
}

TcpFlow instproc totals {} {
    $self instvar acks_
    return [dict merge [$self next] [dict create acks [$acks_ set pdepartures_] ackSeconds [$acks_ totalSeconds]]]
}

TcpFlow instproc sample {stepSeconds} {
    $self instvar data_ acks_
    return [list {*}[$self next $stepSeconds] rtt_s [expr {[$data_ latestSeconds] + [$acks_ latestSeconds]}]]
}

# One connection that always has data.
Class BulkFlow -superclass TcpFlow

BulkFlow instproc init {settings} {
    $self next $settings
    $self instvar sender_ sink_ sending_
    lassign [$self connect] sender_ sink_
    set sending_ 0
    at [$self get start] "$self set sending_ 1; $self open $sender_ $sink_ 1000000000"
    if {[dict exists $settings stop]} {
        at [$self get stop] "$self set sending_ 0; $sender_ advance 0"
    }
}

# The sink counts in 32 bits; what the sender knows to be delivered supplies the higher ones. The SYN rounds away.
BulkFlow instproc deliveredBytes {} {
    $self instvar sender_ sink_
    set frame [$sender_ set packetSize_]
    set acknowledged [expr {max(0, [$sender_ set ack_]) * $frame}]
    return [expr {($acknowledged + (([$sink_ set bytes_] - $acknowledged) & 0xffffffff)) / $frame * $frame}]
}

BulkFlow instproc sample {stepSeconds} {
    $self instvar sender_ sending_
    set window [expr {$sending_ ? min([$sender_ set cwnd_], [$sender_ set window_]) : 0}]
    return [list {*}[$self next $stepSeconds] window_segments $window]
}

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

# Sources that idle and transfer in turn. An idle one is only a pending event, and agents are used again once their
# last ACK is in, so memory grows with the transfers under way.
Class OnOffFlow -superclass TcpFlow

OnOffFlow instproc init {settings} {
    $self next $settings
    $self set spare_ {}
    $self set bytes_ 0
    $self set transfers_ 0
    $self set transferSeconds_ 0.0
    $self set active_ 0
    $self set activeSeconds_ [new Integrator]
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

# The agent has one segment size, so a file is cut into equal segments, as many as full ones would need.
OnOffFlow instproc begin {} {
    $self instvar spare_ left_ begunAt_
    if {[llength $spare_] == 0} {
        lassign [$self connect] sender sink
        listen $sink "$self delivered $sink"
        $sender proc done {} "$self release $sender $sink"
    } else {
        set spare_ [lassign $spare_ sender sink]
    }
    set size [expr {max(1, round([draw [$self get size]]))}]
    set segments [expr {min(1000000000, wide(ceil(double($size) / [$self get tcp mss])))}]
    set payload [expr {min([$self get tcp mss], round(double($size) / $segments))}]
    set frame [expr {max($::ACK_BYTES, $payload + $::TCP_OVERHEAD_BYTES)}]
    set left_($sink) [expr {$segments * $frame}]
    set begunAt_($sink) [now]
    $self set opening_($sink) 1
    $self changeActive 1
    $sender set packetSize_ $frame
    $self open $sender $sink $segments
}

OnOffFlow instproc delivered {sink bytes} {
    $self instvar bytes_ left_ opening_
    if {$opening_($sink)} {
        set opening_($sink) 0
        return
    }
    incr bytes_ $bytes
    if {[incr left_($sink) -$bytes] == 0} {
        $self instvar transfers_ transferSeconds_ begunAt_
        incr transfers_
        set transferSeconds_ [expr {$transferSeconds_ + [now] - $begunAt_($sink)}]
        $self changeActive -1
        $self idle [now]
    }
}

OnOffFlow instproc release {sender sink} {
    $self instvar spare_
    lappend spare_ $sender $sink
}

OnOffFlow instproc changeActive {change} {
    $self instvar active_ activeSeconds_
    set now [now]
    $activeSeconds_ cmd newpoint $now [incr active_ $change]
    countActive $now $change
}

OnOffFlow instproc deliveredBytes {} {
    return [$self set bytes_]
}

OnOffFlow instproc totals {} {
    $self instvar transfers_ transferSeconds_ activeSeconds_
    $self changeActive 0
    return [dict merge [$self next] [dict create transfers $transfers_ transferSeconds $transferSeconds_ \
        activeSeconds [$activeSeconds_ set sum_]]]
}
