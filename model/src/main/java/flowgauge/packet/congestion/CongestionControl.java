package flowgauge.packet.congestion;

import flowgauge.scenario.TcpSettings;
import java.util.SplittableRandom;

/**
 * Decides how much a connection may send, and how fast: its cwnd in segments, and its pacing. What to send is up to loss
 * recovery.
 */
public interface CongestionControl {
    /** Returns cwnd, which never passes the flow's {@code window}. */
    double cwnd();

    /** Grows cwnd on an ACK of new data, unless it is being reduced. */
    void increase(long acknowledged, long now);

    /** Answers a loss that ACKs revealed, once for a window of data. */
    void onLoss(long flightSize);

    /** Answers an ECN echo, once for a window of data (RFC 3168, section 6.1.2). */
    default void onEcnEcho(long flightSize) {
        onLoss(flightSize);
    }

    /** Answers a retransmission timeout, which is repeated if this window of data has had its answer. */
    void onTimeout(long flightSize, boolean repeated);

    /** Starts from one segment, as the SYN was lost (RFC 5681, section 3.1). */
    void onSynLoss();

    /** Takes the RTT of the handshake. */
    default void onConnected(long rttTicks, long now) {}

    /** Takes the samples of an ACK, after any {@link #onLoss}. Only RACK keeps the records that they need. */
    default void onAck(AckSample ack) {}

    /** Returns the time between two segments, or 0 without pacing. */
    default long pacingTicks() {
        return 0;
    }

    /** Tells whether proportional rate reduction spreads its answer to a loss, or else to an echo, over a round trip. */
    default boolean usesPrr(boolean afterLoss) {
        return true;
    }

    /** Returns the congestion control of a new connection. */
    static CongestionControl of(TcpSettings settings, long seed) {
        return switch (settings.variant()) {
            case RENO, NEWRENO -> new Reno(settings);
            case SACK -> new LinuxReno(settings);
            case CUBIC -> new Cubic(settings);
            case BBR -> new Bbr(settings, new SplittableRandom(seed));
            case DCTCP -> new Dctcp(settings);
        };
    }
}
