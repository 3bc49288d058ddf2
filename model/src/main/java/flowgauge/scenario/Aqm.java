package flowgauge.scenario;

/**
 * The queue discipline of a FIFO: what it does about congestion before its limit drops the tail. A discipline that
 * would drop an ECN-capable frame early marks it instead (RFC 3168).
 */
public sealed interface Aqm permits Aqm.DropTail, Red, Aqm.StepMarking, Aqm.CoDel, Aqm.FqCoDel {
    Aqm DROP_TAIL = new DropTail();

    /** Names each implementation, so that a {@code switch} expression must cover them all. */
    enum Kind {
        DROP_TAIL,
        RED,
        STEP_MARKING,
        CODEL,
        FQ_CODEL
    }

    Kind kind();

    /** No active queue management. */
    record DropTail() implements Aqm {
        @Override
        public Kind kind() {
            return Kind.DROP_TAIL;
        }
    }

    /**
     * The marking that DCTCP expects (RFC 8257, section 3.1). Frames that are not ECN-capable see only the limit.
     *
     * @param thresholdFrames an arrival is marked while this many frames or more wait
     */
    record StepMarking(int thresholdFrames) implements Aqm {
        public StepMarking {
            Check.that(thresholdFrames >= 1, "mark must be at least 1 frame");
        }

        @Override
        public Kind kind() {
            return Kind.STEP_MARKING;
        }
    }

    /** Controlled delay (RFC 8289): it drops at dequeue once the sojourn time has been over target for an interval. */
    record CoDel(double targetSeconds, double intervalSeconds) implements Aqm {
        public static final CoDel DEFAULT = new CoDel(0.005, 0.1);

        public CoDel {
            Check.that(intervalSeconds >= 1e-6 && intervalSeconds <= 60, "interval must be from 1us to 60s");
            Check.that(
                    targetSeconds >= 1e-6 && targetSeconds <= intervalSeconds,
                    "target must be from 1us up to the interval");
        }

        @Override
        public Kind kind() {
            return Kind.CODEL;
        }
    }

    /**
     * Flow queueing with CoDel (RFC 8290). The FIFO's limit holds for all of its flow queues together.
     *
     * @param flows the number of queues that connections are hashed into
     */
    record FqCoDel(CoDel codel, int flows) implements Aqm {
        public static final FqCoDel DEFAULT = new FqCoDel(CoDel.DEFAULT, 1024);

        public FqCoDel {
            Check.that(flows >= 1 && flows <= 65_536, "flows must be from 1 to 65536");
        }

        @Override
        public Kind kind() {
            return Kind.FQ_CODEL;
        }
    }
}
