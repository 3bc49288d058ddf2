# The scenario "every feature" for ns-2, written by Flowgauge. Run it with "ns scenario.tcl"; it writes result.txt.
# Rates are in bits a second, times in seconds and sizes in bytes on the wire.

foreach file {network.tcl schedulers.tcl traffic.tcl tcp.tcl transfers.tcl measure.tcl} {
    source [file join [file dirname [info script]] $file]
}

seed 123372927
markInRed

set jitter(0) [new Jitter 0.00010]
set jitter(1) [new Jitter 0.00010]
set jitter(2) [new Jitter 0.00010]

# "network->s"
set port(0) [new Port {
    rate 100000000 delay 5E-8
    queue {class any}
}]

# "s->network"
set port(1) [new Port {
    rate 100000000 delay 5E-8 jitter 0
    queue {class any frames 10}
}]

# "s->[exit] $x"
set port(2) [new Port {
    rate 5000000 delay 0.010005 loss 0.001
    queue {scheduler priority children {{class 0 frames 20 shape 2000000} {scheduler wfq children {{class 1 bytes 30000 weight 5} {class any mark 20}}}}}
}]

# "[exit] $x->s"
set port(3) [new Port {
    rate 5000000 delay 0.003 loss 0.001
    queue {class any frames 60 red {5 15 0.1 0.002}}
}]

# "[exit] $x->São Paulo"
set port(4) [new Port {
    rate 100000000 delay 5E-8 jitter 1
    queue {class any frames 10}
}]

# "São Paulo->[exit] $x"
set port(5) [new Port {
    rate 100000000 delay 0.000005050000000000001
    queue {class any}
}]

# "[exit] $x->core-1"
set port(6) [new Port {
    rate 100000000 delay 5E-8 jitter 2
    queue {class any frames 10}
}]

# "core-1->[exit] $x"
set port(7) [new Port {
    rate 100000000 delay 0.000005050000000000001
    queue {class any}
}]

# "bulk \"
set flow(0) [new BulkFlow {
    class 1 routes {{share 1 ports {0 2 4}}} start 1 stop 6
    tcp {variant sack window 64 mss 1460 rto 1 ackEvery 2 initialWindow 1}
}]

# "video@São Paulo"
set flow(1) [new UdpFlow {class 0 routes {{share 1 ports {0 2 4}}}}]

# "video@core-1"
set flow(2) [new UdpFlow {class 0 routes {{share 1 ports {0 2 6}}}}]
new UdpSource [list $flow(1) $flow(2)] {
    rate 1000000 frame 1538 start 0.08198520337492568
    burst {constant 0.02} idle {exponential 0.03}
}

# "users"
set flow(3) [new OnOffFlow {
    class 2 routes {{share 1 ports {0 2 6}}} start 0.18082683061558216
    tcp {variant newreno window 14 mss 1460 rto 1 ackEvery 1 initialWindow 1}
    count 10 size {pareto 120000 2.5} idle {power-tail 0.5714285714285714 3.9644660940672622 0.2857142857142857 5.606601717798212 0.14285714285714285 7.9289321881345245}
}]

# "copy"
set flow(4) [new ListedFlow {
    class 2 routes {{share 1 ports {0 2 6}}} start 3
    tcp {variant reno window 14 mss 1460 rto 1 ackEvery 1 initialWindow 1 ecn 1}
}]

# "calls"
set flow(5) [new OnOffFlow {
    class 0 routes {{share 1 ports {7 3 1}}} start 0.17765124770280297
    tcp {variant newreno window 14 mss 1460 rto 1 ackEvery 1 initialWindow 1}
    count 1 size {empirical 0.5 1000 1000 0.9 1000 10000 1 10000 1000000} idle {constant 1}
}]

playNext [open [file join [file dirname [info script]] transfers.txt]]

simulate {warmup 2 duration 5 traceStep 0 traceSamples 0 ports 8}
