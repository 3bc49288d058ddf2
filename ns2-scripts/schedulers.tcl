# Strict priority, weighted sharing by bytes and shaping, nested to any depth. None of ns-2's own schedulers can be
# nested or shaped in this way, so frames wait in its queues while this file chooses which of them leaves next.
#
# It runs for every frame, so it uses procedures and arrays, which are several times quicker than objects.
namespace eval tree {
    # By node: children, whether it is weighted, its weight and shape, when it may send again, its tag, the tag that
    # it last served, and the frames waiting below it.
    variable children; variable weighted; variable weight; variable shape
    variable eligibleAt; variable tag; variable servedTag; variable waiting
    # By leaf: the queue that holds its frames, their sizes and the sum of those, its limits and the nodes above it.
    variable store; variable sizes; variable heldBytes; variable mostFrames; variable mostBytes; variable lineage
    # By root: the link's rate, when it is free, the time and number of the latest alarm, where frames leave or are
    # dropped, and the leaf of each class.
    variable rate; variable freeAt; variable alarmAt; variable alarms; variable out; variable dropped; variable leafOf
    variable nodes 0
}

# Returns the root of a port's queues, from which frames leave for "out" one at a time, at the link's rate.
proc tree::create {settings rate out dropped} {
    set root [expr {$::tree::nodes + 1}]
    set ::tree::rate($root) $rate
    set ::tree::freeAt($root) 0
    set ::tree::alarmAt($root) Inf
    set ::tree::out($root) $out
    set ::tree::dropped($root) $dropped
    return [build $settings $root {}]
}

# A leaf's frames wait in a blocked DropTail, which hands its head to the drop target when it is told to shrink.
proc tree::build {settings root above} {
    set node [incr ::tree::nodes]
    lappend above $node
    set ::tree::weighted($node) [expr {[setting $settings scheduler fifo] eq "wfq"}]
    set ::tree::weight($node) [setting $settings weight 1]
    set ::tree::shape($node) [setting $settings shape 0]
    set ::tree::eligibleAt($node) -Inf
    set ::tree::tag($node) 0
    set ::tree::servedTag($node) 0
    set ::tree::waiting($node) 0
    set ::tree::children($node) {}
    foreach child [setting $settings children {}] {
        lappend ::tree::children($node) [build $child $root $above]
    }
    if {![dict exists $settings children]} {
        set store [new Queue/DropTail]
        $store set blocked_ true
        $store set drop_front_ true
        $store drop-target $::tree::out($root)
        set ::tree::store($node) $store
        set ::tree::sizes($node) {}
        set ::tree::heldBytes($node) 0
        set ::tree::mostFrames($node) [setting $settings frames Inf]
        set ::tree::mostBytes($node) [setting $settings bytes Inf]
        set ::tree::lineage($node) $above
        set entry [fanOut [list $store [listener "tree::arrived $root $node"]]]
        if {[dict exists $settings mark]} {
            set entry [stepMarker [dict get $settings mark] [list set ::tree::waiting($node)] $entry]
        }
        set ::tree::leafOf($root,[dict get $settings class]) $entry
    }
    return $node
}

# Returns where the frames of a class enter.
proc tree::entry {root trafficClass} {
    variable leafOf
    return $leafOf($root,[expr {[info exists leafOf($root,$trafficClass)] ? $trafficClass : "any"}])
}

# The frame is in the store already. If it is one too many, shrinking from the tail drops it again.
proc tree::arrived {root leaf bytes} {
    variable waiting; variable heldBytes; variable mostFrames; variable mostBytes; variable sizes; variable lineage
    if {$waiting($leaf) < $mostFrames($leaf) && $heldBytes($leaf) + $bytes <= $mostBytes($leaf)} {
        lappend sizes($leaf) $bytes
        incr heldBytes($leaf) $bytes
        foreach node $lineage($leaf) {
            incr waiting($node)
        }
        wake $root
        return
    }
    set store $::tree::store($leaf)
    $store set drop_front_ false
    $store drop-target $::tree::dropped($root)
    shrink $store $waiting($leaf)
    $store set drop_front_ true
    $store drop-target $::tree::out($root)
}

proc tree::shrink {store frames} {
    $store set limit_ $frames
    $store cmd shrink-queue
    $store set limit_ $::UNLIMITED
}

# Returns the earliest time at which a node with waiting frames may send one.
proc tree::sendableAt {node} {
    variable children; variable waiting; variable eligibleAt
    set first [expr {[llength $children($node)] == 0 ? -Inf : Inf}]
    foreach child $children($node) {
        if {$waiting($child) > 0 && [set at [sendableAt $child]] < $first} {
            set first $at
        }
    }
    return [expr {$first > $eligibleAt($node) ? $first : $eligibleAt($node)}]
}

# Returns the first child that may send or, for start-time fair queueing, the one with the least tag.
proc tree::choose {node now} {
    variable children; variable waiting; variable weighted; variable tag; variable servedTag
    set least Inf
    foreach child $children($node) {
        if {$waiting($child) > 0 && [sendableAt $child] <= $now} {
            if {!$weighted($node)} {
                return $child
            }
            set start [expr {$tag($child) < $servedTag($node) ? $servedTag($node) : $tag($child)}]
            if {$start < $least} {
                set least $start
                set chosen $child
            }
        }
    }
    set servedTag($node) $least
    return $chosen
}

# Sends a node's next frame and returns its size. A shaper's bucket holds one full frame.
proc tree::send {node now} {
    variable children; variable waiting; variable shape; variable eligibleAt
    incr waiting($node) -1
    if {[llength $children($node)] == 0} {
        variable sizes; variable heldBytes; variable store
        set sizes($node) [lassign $sizes($node) bytes]
        incr heldBytes($node) [expr {-$bytes}]
        shrink $store($node) $waiting($node)
    } else {
        variable tag; variable servedTag; variable weight
        set child [choose $node $now]
        set bytes [send $child $now]
        set tag($child) [expr {$servedTag($node) + 8.0 * $bytes / $weight($child)}]
    }
    if {$shape($node) > 0} {
        set earliest [expr {$now - 8.0 * $::FULL_FRAME_BYTES / $shape($node)}]
        set eligibleAt($node) [expr {max($eligibleAt($node), $earliest) + 8.0 * $bytes / $shape($node)}]
    }
    return $bytes
}

# Sends a frame if one may go now, and sets an alarm for when the next may.
proc tree::wake {root} {
    variable freeAt; variable alarmAt; variable alarms; variable waiting; variable rate
    if {$alarmAt($root) == $freeAt($root)} {
        return
    }
    set now [now]
    if {$freeAt($root) <= $now && [sendableAt $root] <= $now} {
        set freeAt($root) [expr {$now + 8.0 * [send $root $now] / $rate($root)}]
    }
    if {$waiting($root) > 0} {
        set next [sendableAt $root]
        if {$next < $freeAt($root)} {
            set next $freeAt($root)
        }
        if {$next < $alarmAt($root)} {
            set alarmAt($root) $next
            at $next "tree::ring $root [incr alarms($root)]"
        }
    }
}

# An alarm that an earlier one has replaced is ignored.
proc tree::ring {root number} {
    variable alarmAt; variable alarms
    if {$number == $alarms($root)} {
        set alarmAt($root) Inf
        wake $root
    }
}
