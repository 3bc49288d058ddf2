# Runs the simulation and writes result.txt. Every figure is a difference of running totals, read at the end of the
# warm-up and at the end of the run.

proc seed {number} {
    $::defaultRNG seed $number
    expr {srand([$::defaultRNG integer 2147483646] + 1)}
}

proc numbers {arrayName} {
    return [lsort -integer [array names ::$arrayName]]
}

proc readTotals {moment} {
    foreach kind {flow port} {
        foreach {number object} [array get ::$kind] {
            set ::totals($moment,$kind,$number) [$object totals]
        }
    }
}

set measuring 0

proc startMeasuring {} {
    set ::measuring 1
    readTotals start
    countActive [now] 0
    set ::activeSeconds {}
}

proc growth {kind number {until end}} {
    set start $::totals(start,$kind,$number)
    dict for {name value} $::totals($until,$kind,$number) {
        dict set growth $name [expr {$value - [dict get $start $name]}]
    }
    return $growth
}

proc ratio {part whole {otherwise nan}} {
    if {$whole == 0} {
        return $otherwise
    }
    return [expr {double($part) / $whole}]
}

proc flowFigures {number seconds} {
    set growth [growth flow $number]
    dict with growth {}
    set figures [list throughput_bps [expr {8.0 * $bytes / $seconds}] \
        first_half_bps [expr {16.0 * [dict get [growth flow $number half] bytes] / $seconds}] \
        delay_s [ratio $delaySeconds $received] delay_p99_s [$::flow($number) delayPercentile 0.99] \
        loss [ratio [expr {min($lost, $sent)}] $sent]]
    if {[info exists acks] && $acks > 0 && $received > 0} {
        lappend figures rtt_s [expr {$delaySeconds / $received + $ackSeconds / $acks}]
    }
    if {[info exists episodes]} {
        lappend figures loss_episode_frames [ratio $episodeFrames $episodes]
    }
    if {[info exists gaps]} {
        lappend figures loss_gap_s [ratio $gapSeconds $gaps]
    }
    if {[info exists marked]} {
        lappend figures marking [ratio $marked $received]
    }
    if {[info exists activeSeconds]} {
        lappend figures active_flows [ratio $activeSeconds $seconds]
    }
    return $figures
}

# A frame counts as sent when it starts, so a full port can seem busy for one frame too long.
proc portFigures {number seconds} {
    if {![info exists ::port($number)]} {
        return {utilisation 0 queue_frames 0 loss 0}
    }
    set growth [growth port $number]
    dict with growth {}
    return [list utilisation [expr {min(1, $busySeconds / $seconds)}] queue_frames [ratio $frameSeconds $seconds] \
        loss [ratio [expr {min($lost, $offered)}] $offered 0]]
}

proc sample {taken step samples end} {
    foreach {number flow} [array get ::flow] {
        foreach {series value} [$flow sample $step] {
            append "::traces($series $number)" [format " %.7g" $value]
        }
    }
    foreach {number port} [array get ::port] {
        append "::traces(queue_frames $number)" " " [$port waitingFrames]
    }
    sampleAfter [incr taken] $step $samples $end
}

proc sampleAfter {taken step samples end} {
    if {$taken < $samples} {
        at [expr {min($end, ($taken + 1) * $step)}] "sample $taken $step $samples $end"
    }
}

proc finish {seconds portCount startedAt} {
    readTotals end
    set took [expr {([clock microseconds] - $startedAt) / 1e6}]
    set out [open result.txt w]
    puts $out "flowgauge-result 1"
    foreach number [numbers flow] {
        puts $out "flow $number [flowFigures $number $seconds]"
        if {[$::flow($number) info class] eq "OnOffFlow"} {
            puts $out "finished $number [$::flow($number) set finished_]"
            puts $out "unfinished $number [$::flow($number) unfinished]"
        }
    }
    puts $out "transfers $::transferSeconds"
    for {set number 0} {$number < $portCount} {incr number} {
        puts $out "port $number [portFigures $number $seconds]"
    }
    foreach series [lsort -dictionary [array names ::traces]] {
        puts $out "trace $series$::traces($series)"
    }
    if {[OnOffFlow info instances] ne {}} {
        set most [tcl::mathfunc::max {*}[dict keys $::activeSeconds]]
        for {set count 0} {$count <= $most} {incr count} {
            lappend shares [ratio [setting $::activeSeconds $count 0] $seconds]
        }
        puts $out "active $shares"
    }
    puts $out "seconds $took"
    puts $out end
    close $out
    exit 0
}

# Tells Flowgauge how far the run is, at most once a second.
proc showProgress {step shownAt} {
    if {[clock seconds] != $shownAt} {
        set out [open progress.txt w]
        puts $out [now]
        close $out
    }
    at [expr {[now] + $step}] "showProgress $step [clock seconds]"
}

proc simulate {settings} {
    dict with settings {}
    set end [expr {$warmup + $duration}]
    at $warmup startMeasuring
    at [expr {$warmup + $duration / 2.0}] "readTotals half"
    sampleAfter 0 $traceStep $traceSamples $end
    at 0 "showProgress [expr {$end / 500.0}] [clock seconds]"
    # The second event follows a last sample that falls on the end.
    at $end [list at $end "finish $duration $ports [clock microseconds]"]
    $::scheduler run
}
