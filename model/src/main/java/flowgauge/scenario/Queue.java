package flowgauge.scenario;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A node of a port's queue tree: a FIFO, or a scheduler over further nodes. */
public sealed interface Queue {
    /** The value of {@link #shapeBps} for a node without a shaper. */
    double UNSHAPED = Double.POSITIVE_INFINITY;

    /** Returns this node's share under a weighted scheduler. */
    double weight();

    /** Returns the most that this node may send, or {@link #UNSHAPED}. */
    double shapeBps();

    /** Returns the FIFOs below this node, depth first. */
    List<Fifo> leaves();

    /** Returns the index in {@link #leaves} of the FIFO that takes a class, or -1. */
    default int leafOf(int trafficClass) {
        List<Fifo> leaves = leaves();
        int catchAll = -1;
        for (int i = 0; i < leaves.size(); i++) {
            Integer taken = leaves.get(i).trafficClass();
            if (taken == null) {
                catchAll = i;
            } else if (taken == trafficClass) {
                return i;
            }
        }
        return catchAll;
    }

    /** Returns a plain drop-tail queue for every class. */
    static Fifo fifo(Limit limit) {
        return new Fifo(null, limit, Aqm.DROP_TAIL, 1, UNSHAPED);
    }

    private static void check(double weight, double shapeBps) {
        Check.weight(weight);
        if (shapeBps != UNSHAPED) {
            Check.rate("shape", shapeBps);
        }
    }

    /**
     * A first-in first-out queue.
     *
     * @param trafficClass the class that it takes, or null for every class that no other queue names
     */
    record Fifo(@Nullable Integer trafficClass, Limit limit, Aqm aqm, double weight, double shapeBps) implements Queue {
        public Fifo {
            Check.that(trafficClass == null || trafficClass >= 0, "class must be 0 or more");
            check(weight, shapeBps);
        }

        /** Makes a queue with RED, or with null a drop-tail one. */
        public Fifo(@Nullable Integer trafficClass, Limit limit, @Nullable Red red, double weight, double shapeBps) {
            this(trafficClass, limit, red == null ? Aqm.DROP_TAIL : red, weight, shapeBps);
        }

        /** Returns its RED settings, or null under any other discipline. Only {@link #aqm} tells those apart. */
        public @Nullable Red red() {
            return aqm instanceof Red red ? red : null;
        }

        public Fifo withLimit(Limit other) {
            return new Fifo(trafficClass, other, aqm, weight, shapeBps);
        }

        public Fifo withAqm(Aqm other) {
            return new Fifo(trafficClass, limit, other, weight, shapeBps);
        }

        @Override
        public List<Fifo> leaves() {
            return List.of(this);
        }
    }

    /** Chooses which child sends next. It never interrupts a frame. */
    record Scheduler(Discipline discipline, List<Queue> children, double weight, double shapeBps) implements Queue {
        public Scheduler {
            children = List.copyOf(children);
            Check.that(!children.isEmpty(), "a scheduler needs at least one child");
            check(weight, shapeBps);
            List<Fifo> leaves = leavesOf(children);
            Check.that(
                    leaves.stream().map(Fifo::trafficClass).distinct().count() == leaves.size(),
                    "two queues take the same class; give each its own, and leave at most one without");
        }

        @Override
        public List<Fifo> leaves() {
            return leavesOf(children);
        }

        private static List<Fifo> leavesOf(List<Queue> children) {
            return children.stream().flatMap(child -> child.leaves().stream()).toList();
        }
    }

    /** How a scheduler chooses. */
    enum Discipline {
        /** The first child that may send. */
        PRIORITY,
        /** Bytes in proportion to the children's weights. */
        WFQ;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
