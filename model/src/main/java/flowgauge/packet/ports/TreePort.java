package flowgauge.packet.ports;

import flowgauge.packet.aqm.QueueDiscipline;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Gauge;
import flowgauge.packet.events.Hop;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.events.Timer;
import flowgauge.scenario.Queue;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A port with schedulers, or with an AQM that acts at dequeue. Which frame goes next depends on later arrivals, so one
 * that waits costs a second event.
 */
final class TreePort implements OutputPort {
    private final Link link;
    private final Queue tree;
    private final Transmitter transmitter;
    private final Timer nextStart;
    private final Gauge waiting = new Gauge();
    private final List<Hop> entrances = new ArrayList<>();
    private final Node root;

    TreePort(Link link, Queue tree, SplittableRandom random) {
        this.link = link;
        this.tree = tree;
        this.transmitter = new Transmitter(link);
        this.nextStart = new Timer(link.loop, this::serve);
        this.root = build(tree, random);
    }

    private Node build(Queue queue, SplittableRandom random) {
        if (queue instanceof Queue.Scheduler scheduler) {
            Node[] children = new Node[scheduler.children().size()];
            for (int i = 0; i < children.length; i++) {
                children[i] = build(scheduler.children().get(i), random);
            }
            return new Scheduler(scheduler, children);
        }
        Leaf leaf = new Leaf(queue, QueueDiscipline.of((Queue.Fifo) queue, link, link.ticksPerByte(), random));
        entrances.add(new Hop() {
            @Override
            public void accept(Frame frame, long now) {
                arrive(leaf, frame, now);
            }
        });
        return leaf;
    }

    private void arrive(Leaf leaf, Frame frame, long now) {
        nextStart.expireIfDue(now);
        leaf.offer(frame, now);
        serve(now);
    }

    private void serve(long now) {
        if (transmitter.freeAt() <= now && root.readyAt() <= now) {
            transmitter.send(root.take(now), now);
        }
        nextStart.set(Math.max(transmitter.freeAt(), root.readyAt()));
    }

    @Override
    public Hop entrance(int trafficClass, int inPort) {
        return entrances.get(tree.leafOf(trafficClass));
    }

    @Override
    public int waiting(long now) {
        return waiting.level();
    }

    @Override
    public double waitedTicks(long now) {
        return waiting.area(now);
    }

    @Override
    public double busyTicks(long now) {
        return transmitter.busyTicks(now);
    }

    private abstract static class Node {
        final Shaper shaper;
        final double weight;

        /** The start tag of its next frame under a weighted scheduler. */
        double tag;

        Node(Queue queue) {
            shaper = new Shaper(queue.shapeBps());
            weight = queue.weight();
        }

        /** Returns the time from which it may send, unless more arrives: never, if it is empty. */
        abstract long readyAt();

        /** Removes the next frame. The node must be ready. */
        abstract Frame take(long now);
    }

    private final class Leaf extends Node {
        private final QueueDiscipline discipline;
        private int frames;
        private long lastSentAt;

        Leaf(Queue queue, QueueDiscipline discipline) {
            super(queue);
            this.discipline = discipline;
        }

        void offer(Frame frame, long now) {
            discipline.enqueue(frame, now, frames == 0 ? now - lastSentAt : -1);
            recount(now);
        }

        private void recount(long now) {
            int change = discipline.frames() - frames;
            if (change != 0) {
                waiting.add(change, now);
                frames += change;
            }
        }

        @Override
        long readyAt() {
            return frames == 0 ? Ticks.NEVER : shaper.eligibleAt();
        }

        @Override
        Frame take(long now) {
            Frame frame = discipline.dequeue(now);
            recount(now);
            lastSentAt = now + link.sendingTicks(frame.bytes);
            shaper.charge(frame.bytes, now);
            return frame;
        }
    }

    /** Strict priority, or start-time fair queueing (Goyal, Vin and Cheng 1996). */
    private static final class Scheduler extends Node {
        private final Node[] children;
        private final boolean weighted;
        private double servedTag;

        Scheduler(Queue.Scheduler queue, Node[] children) {
            super(queue);
            this.children = children;
            this.weighted = queue.discipline() == Queue.Discipline.WFQ;
        }

        @Override
        long readyAt() {
            long earliest = Ticks.NEVER;
            for (Node child : children) {
                earliest = Math.min(earliest, child.readyAt());
            }
            return Math.max(earliest, shaper.eligibleAt());
        }

        @Override
        Frame take(long now) {
            Node chosen = children[0];
            double leastTag = Double.POSITIVE_INFINITY;
            for (Node child : children) {
                // A child saves up no credit while it cannot send. Under priority all tags stay 0, so the first wins.
                double childTag = Math.max(child.tag, servedTag);
                if (childTag < leastTag && child.readyAt() <= now) {
                    chosen = child;
                    leastTag = childTag;
                }
            }
            Frame frame = chosen.take(now);
            if (weighted) {
                servedTag = leastTag;
                chosen.tag = leastTag + frame.bytes / chosen.weight;
            }
            shaper.charge(frame.bytes, now);
            return frame;
        }
    }
}
