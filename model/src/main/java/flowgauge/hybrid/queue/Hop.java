package flowgauge.hybrid.queue;

import org.jspecify.annotations.Nullable;

/** One stream's part of one queue. Amounts are frames and rates are frames a second. */
public final class Hop {
    public final FluidStream stream;
    public final Buffer buffer;
    private final @Nullable Hop upstream;

    public double arriving;
    double leaving;
    double queued;

    private double offered;
    private double dropped;
    private double queuedAtFirst;
    private double queuedSeconds;

    Hop(FluidStream stream, Buffer buffer, @Nullable Hop upstream) {
        this.stream = stream;
        this.buffer = buffer;
        this.upstream = upstream;
    }

    /** Takes the rate that the sender or the hop before hands on. */
    void pull() {
        arriving = upstream == null ? stream.sending : upstream.leaving * upstream.buffer.survival;
    }

    /** Lets time pass while everything that arrives leaves at once. */
    void pass(double seconds) {
        offered += arriving * seconds;
        queuedSeconds += leaving * buffer.blockingSeconds * seconds;
    }

    /** Lets time pass while a part of the arrivals is admitted to the queue. */
    public void advance(double seconds, double admitted) {
        double before = queued;
        queued = Math.max(0, queued + (arriving * admitted - leaving) * seconds);
        offered += arriving * seconds;
        dropped += arriving * (1 - admitted) * seconds;
        queuedSeconds += ((before + queued) / 2 + leaving * buffer.blockingSeconds) * seconds;
    }

    public void startMeasuring() {
        offered = 0;
        dropped = 0;
        queuedSeconds = 0;
        queuedAtFirst = queued;
    }

    public double offeredFrames() {
        return offered;
    }

    public double sentFrames() {
        double sent = offered - dropped - (queued - queuedAtFirst);
        // What rounding leaves of a starved stream is not traffic.
        return sent > 1e-9 * (offered + queued) ? sent : 0;
    }

    public double deliveredFrames() {
        return sentFrames() * buffer.survival;
    }

    /** Returns the frames that the queue dropped or the link lost. */
    public double lostFrames() {
        return dropped + sentFrames() * (1 - buffer.survival);
    }

    /** Returns the integral of its waiting frames over the measured time. */
    public double queuedSeconds() {
        return queuedSeconds;
    }

    /** Returns the mean wait by Little's law. */
    double meanWaitSeconds() {
        return queuedSeconds == 0 ? 0 : queuedSeconds / sentFrames();
    }
}
