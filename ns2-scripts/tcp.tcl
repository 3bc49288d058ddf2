# TCP flows, from ns-2's one-way agents.

set ACK_BYTES 84
set TCP_OVERHEAD_BYTES 78

# Every size is that of the frame on the wire, so the agents add no header.
Agent/TCP set useHeaders_ false
Agent/TCP set tcpip_base_hdr_size_ $ACK_BYTES
Agent/TCPSink set packetSize_ $ACK_BYTES
Agent/TCPSink/DelAck set interval_ 0.2
Agent/TCPSink/Sack1/DelAck set interval_ 0.2

# The CUBIC of Linux 2.6.22 reads the RTT from timestamps, and cannot hold its initial window back for a handshake.
Agent/TCP/Linux set timestamps_ true
Agent/TCP/Linux set syn_ false

set SENDER {reno Agent/TCP/Reno newreno Agent/TCP/Newreno sack Agent/TCP/Sack1 cubic Agent/TCP/Linux}
set SINK {reno Agent/TCPSink newreno Agent/TCPSink sack Agent/TCPSink/Sack1 cubic Agent/TCPSink/Sack1}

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

# Returns a new sender and sink, for one route or for "all". The sender's SYN goes to an even port, and so stays out of
# the delay of data.
TcpFlow instproc connect {route} {
    $self instvar shares_ dataEntry_ ackEntry_ senders_ sinks_ ports_
    set tcp [$self get tcp]
    set variant [dict get $tcp variant]
    set rto [dict get $tcp rto]
    set sender [new [dict get $::SENDER $variant]]
    $sender set packetSize_ [expr {[dict get $tcp mss] + $::TCP_OVERHEAD_BYTES}]
    $sender set window_ [dict get $tcp window]
    $sender set ecn_ [setting $tcp ecn 0]
    $sender set minrto_ $rto
    $sender set rtxcur_init_ [expr {max(1, $rto)}]
    # The estimator counts ticks in 16 bits, so the clock is no finer than the timeout needs.
    $sender set tcpTick_ [expr {$rto < 0.01 ? 0.0001 : 0.001}]
    set sink [new [dict get $::SINK $variant][expr {[dict get $tcp ackEvery] > 1 ? "/DelAck" : ""}]]

    set port $ports_
    incr ports_ 2
    aim $sender [expr {$route eq "all" ? $shares_ : [list [lindex $shares_ [expr {2 * $route}]] 1]}] $dataEntry_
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
        $sinks install [expr {$port + 1}] [$self measured $arrival]
    }
    return [list $sender $sink]
}

proc retrace {sink ackAddress bytes} {
    $sink set dst_addr_ $ackAddress
}

# Starts a connection afresh. Both ends then ignore whatever an earlier one left in the network.
TcpFlow instproc open {sender sink segments} {
    # Agent/TCP/Linux sends its first cwnd whatever the receiver's window.
    set initial [$self get tcp initialWindow]
    $sender set windowInit_ [expr {$initial < [$self get tcp window] ? $initial : [$self get tcp window]}]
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
    set totals [dict merge [$self next] [dict create acks [$acks_ set pdepartures_] ackSeconds [$acks_ totalSeconds]]]
    if {[dict exists [$self get tcp] ecn]} {
        dict set totals marked [[$self set data_] set pmarks_]
    }
    return $totals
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
    lassign [$self connect all] sender_ sink_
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
