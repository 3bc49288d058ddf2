package flowgauge.flow;

import flowgauge.scenario.TcpSettings;

/** The rate of a TCP connection that meets loss events, by variant. */
final class TcpResponse {
    /** The mean window of additive increase and halving, times the root of the rate of random loss events. */
    private static final double AIMD = 1.31;

    /** What a small window loses to the round trip of recovery, in which it does not grow. */
    private static final double RECOVERY = 1.8;

    /** CUBIC's mean window at one event a segment and a round trip of 1 s; RFC 9438 gives 1.05 for even losses. */
    private static final double CUBIC = 1.4;

    /** The part of AIMD's window that CUBIC reaches however short the round trip. */
    private static final double CUBIC_FLOOR = 0.079;

    /** What that floor gains from a threshold that is never below two segments. */
    private static final double CUBIC_LEAST = 2.4;

    /** How much less often CUBIC times out at the same mean window, from which its mild cuts stray less. */
    private static final double CUBIC_TIMEOUTS = 0.34;

    /** How gradually the window leaves its cap as loss grows; counting the sawtooth's missing area gives 0.85. */
    private static final double CAP_ROUNDING = 0.66;

    /**
     * The odds that recovery fails and the timer fires, times the square of the window: too few duplicate ACKs come, or
     * the retransmission is lost too.
     */
    private static final double TIMEOUTS = 0.85;

    /** What each unit of the ACKs' loss adds to that. */
    private static final double ACK_TIMEOUTS = 24;

    /** The odds that Reno fails on a second loss in the same window, over the chance of an event. */
    private static final double RENO_TIMEOUTS = 4.6;

    /** The chance that an overflow takes more segments of one window than recovery without SACK can repair. */
    private static final double NEWRENO_BURST_TIMEOUTS = 0.049;

    private static final double RENO_BURST_TIMEOUTS = 0.87;

    /** A window must hold the lost segment and three more for a fast retransmit. */
    private static final int LEAST_RECOVERING_WINDOW = 4;

    private TcpResponse() {}

    /** Returns the mean window between timeouts, at {@code events} loss events a segment. */
    static double window(TcpSettings tcp, double cap, double rttSeconds, double events, double ackLoss) {
        if (events <= 0) {
            return cap;
        }
        // The window grows with each ACK that arrives.
        double root = Math.sqrt(events);
        double free = AIMD * Math.sqrt((1 - ackLoss / 2) / tcp.ackEvery()) / (root + RECOVERY * events);
        if (tcp.variant() == TcpSettings.Variant.CUBIC) {
            double half = Math.sqrt(rttSeconds / events);
            double cubic = CUBIC * half * Math.sqrt(half) / (1 + RECOVERY * root);
            double floor = CUBIC_FLOOR * free + CUBIC_LEAST;
            free = Math.sqrt(cubic * cubic + floor * floor);
        }
        double ratio = cap * cap / (free * free);
        return cap / Math.sqrt(Math.sqrt(1 + ratio * (CAP_ROUNDING + ratio)));
    }

    /**
     * Returns the time spent waiting for the retransmission timer, for each segment sent.
     *
     * @param overflows the part of the events that are overflows of a queue, and not losses on a link
     */
    static double stallSeconds(
            TcpSettings tcp, double window, double rttSeconds, double events, double overflows, double ackLoss) {
        double small = (TIMEOUTS + ACK_TIMEOUTS * ackLoss) / Math.max(1, window * window);
        double odds =
                switch (tcp.variant()) {
                    case SACK -> small;
                    case CUBIC -> CUBIC_TIMEOUTS * small;
                    case NEWRENO -> small + NEWRENO_BURST_TIMEOUTS * overflows;
                    case RENO -> small + RENO_TIMEOUTS * events + RENO_BURST_TIMEOUTS * overflows;
                    case BBR, DCTCP -> throw new IllegalArgumentException("unsupported: " + tcp.variant());
                };
        double timeouts = events * (tcp.window() < LEAST_RECOVERING_WINDOW ? 1 : odds / (1 + odds));
        if (ackLoss > 0) {
            // ACKs are cumulative, so only the loss of a whole window's stops the sender.
            double acks = window / tcp.ackEvery();
            timeouts += (acks > 1 ? Math.pow(ackLoss, acks) : ackLoss) / Math.max(1, window);
        }
        // The last factor is PFTK's, for timeouts that follow each other and double.
        return timeouts * Math.max(tcp.rtoSeconds(), 1.5 * rttSeconds) * (1 + 32 * events * events);
    }
}
