package flowgauge.flow.tcp;

/** What one connection meets. */
public final class Conditions {
    /** The cap on cwnd, in segments. */
    public double window;

    public double rttSeconds;
    /** The least RTT that the connection has seen of late. */
    public double minRttSeconds;
    /** The hosts' jitter. */
    public double jitterSeconds;
    /** The segments a second that its bottleneck would carry for it alone. */
    public double bottleneckFrames;

    /** The parts of its data that links lose, and that queues drop. */
    public double linkLoss;

    public double dropped;
    public double ackLoss;

    /** Loss events for each segment. */
    public double lossEvents;
    /** The part of those that are overflows of a drop-tail queue. */
    public double overflows;
    /** The shortest such queue on its path, in frames. */
    public double bufferFrames;
    /** Marks for each segment that is not marked, counted as if they fell at random. */
    public double markOdds;

    /** Returns the events for each segment of a sender that takes a mark for a loss (RFC 3168). */
    double congestionEvents() {
        return lossEvents + (1 - lossEvents) * markOdds / (1 + markOdds);
    }
}
