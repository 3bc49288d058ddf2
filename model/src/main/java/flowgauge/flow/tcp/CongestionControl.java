package flowgauge.flow.tcp;

import flowgauge.scenario.TcpSettings;

/** The response function of a TCP variant: its mean cwnd, and how often it times out, at a loss-event rate. */
public interface CongestionControl {
    static CongestionControl of(TcpSettings tcp) {
        return switch (tcp.variant()) {
            case RENO -> Reno.RENO;
            case NEWRENO -> Reno.NEWRENO;
            case SACK -> Reno.SACK;
            case CUBIC -> Cubic.CUBIC;
            case BBR, DCTCP -> throw new IllegalArgumentException("flow does not declare " + tcp.variant());
        };
    }

    /** Returns the mean cwnd without a cap, where Reno's would be {@code renoCwnd}. */
    double cwnd(double renoCwnd, double rttSeconds, double events);

    /**
     * Returns the odds that a loss event ends in a timeout.
     *
     * @param smallWindowOdds those that come of too few duplicate ACKs or a lost retransmission
     * @param overflows the part of the events that are overflows of a queue, and not losses on a link
     */
    double timeoutOdds(double smallWindowOdds, double events, double overflows);

    /** Returns the part of its rate that it gives up at a peak of a drop-tail queue. */
    double cut();

    /** Tells whether cwnd grows with ACKs, and not with time. */
    boolean growsByAcks();
}
