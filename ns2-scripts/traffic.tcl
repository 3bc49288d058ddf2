# What all flows share, and UDP from ns-2's constant-rate source.

proc uniform {} {
    return [expr {([$::defaultRNG cmd next-random] + 0.5) / 0x80000000}]
}

# Draws from {constant MEAN}, {exponential MEAN}, {pareto SCALE SHAPE}, {power-tail PROBABILITY MEAN ...} or
# {empirical CUMULATIVE LEAST GREATEST ...}.
proc draw {distribution} {
    set parameters [lassign $distribution kind]
    lassign $parameters first second
    switch $kind {
        constant { return $first }
        exponential { return [expr {$first * -log([uniform])}] }
        pareto { return [expr {$first * exp(-log([uniform]) / $second)}] }
        power-tail {
            set left [uniform]
            foreach {probability mean} $parameters {
                if {[set left [expr {$left - $probability}]] < 0} {
                    break
                }
            }
            return [draw [list exponential $mean]]
        }
        empirical {
            set drawn [uniform]
            foreach {cumulative least greatest} $parameters {
                if {$drawn <= $cumulative} {
                    return [expr {$least + [uniform] * ($greatest - $least)}]
                }
            }
        }
        default { error "unknown distribution $kind" }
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
    $self instvar frame_ counter_
    set frame_ [new Meter]
    set counter_ [listener "countDelay [$frame_ set samples_] ::delays$self"]
}

# Returns where data frames enter that are to be measured on their way to a target.
Flow instproc measured {target} {
    $self instvar data_ frame_ counter_
    return [chain [snoop Out $data_] [snoop Out $frame_] [fanOut [list $counter_ $target]]]
}

# Adds the one delay in the samples to a histogram, whose buckets are a thousandth of their value wide.
proc countDelay {samples histogram bytes} {
    if {$::measuring} {
        incr ${histogram}([expr {round(1000 * log([$samples cmd mean]))}])
    }
    $samples cmd reset
}

Flow instproc delayPercentile {part} {
    upvar #0 delays$self histogram
    set left [expr {$part * [tcl::mathop::+ {*}[dict values [array get histogram]]]}]
    foreach bucket [lsort -integer [array names histogram]] {
        if {[set left [expr {$left - $histogram($bucket)}]] <= 0} {
            return [expr {exp($bucket / 1000.0)}]
        }
    }
    return nan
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
        set arrival [$flow measured [$flow set receiver_]]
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
