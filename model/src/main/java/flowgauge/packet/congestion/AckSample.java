package flowgauge.packet.congestion;

/** What one ACK has shown, in segments. A connection fills the same one again for each ACK. */
public final class AckSample {
    /** The {@link #rttTicks} of an ACK that answers only retransmissions. */
    public static final long NO_RTT = -1;

    public long now;

    /** The segments that it acknowledged for the first time, cumulatively or selectively. */
    public int acked;

    /** The segments that it revealed as lost. */
    public int lost;

    /** The totals of those two over the connection's life. */
    public long delivered;

    public long lostTotal;

    /** The value of {@link #delivered} when the latest of its segments was sent. */
    public long priorDelivered;

    /** The delivery rate since then in segments a tick, or 0 if the sample is too short to trust. */
    public double deliveryRate;

    public long rttTicks;
    public long minRttTicks;
    public long priorInFlight;
    public long inFlight;
    public boolean ecnEcho;
    public boolean inFastRecovery;
    public boolean inTimeoutRecovery;
}
