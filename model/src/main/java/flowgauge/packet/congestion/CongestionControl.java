package flowgauge.packet.congestion;

import flowgauge.scenario.TcpSettings;

/** Decides how much a connection may send: its cwnd, in segments. What to send is up to loss recovery. */
public interface CongestionControl {
    /** Returns cwnd, which never passes the flow's {@code window}. */
    double cwnd();

    /** Grows cwnd on an ACK of new data, outside fast recovery. */
    void increase(long acknowledged, long now, long srttTicks);

    /** Answers a loss that ACKs revealed, once for a window of data. */
    void onLoss(long flightSize);

    /** Answers a retransmission timeout, which is repeated if the same segment has timed out before. */
    void onTimeout(long flightSize, boolean repeated);

    /** Starts from one segment, as the SYN was lost (RFC 5681, section 3.1). */
    void onSynLoss();

    /** Returns the congestion control of a new connection. */
    static CongestionControl of(TcpSettings settings) {
        return switch (settings.variant()) {
            case RENO, NEWRENO, SACK -> new Reno(settings);
            case CUBIC -> new Cubic(settings);
            case BBR, DCTCP -> throw new IllegalArgumentException("unsupported: " + settings.variant());
        };
    }
}
