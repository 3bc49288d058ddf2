package flowgauge.flow.tcp;

import flowgauge.fluid.Rto;
import flowgauge.scenario.TcpSettings;

/** The rate of a TCP connection that meets loss events, by variant. */
public final class TcpResponse {
    /** The mean window of additive increase and halving, times the root of the rate of random loss events. */
    private static final double AIMD = 1.31;

    /** What a small window loses to the round trip of recovery, in which it does not grow. */
    static final double RECOVERY = 1.8;

    /** How gradually the window leaves its cap as loss grows; counting the sawtooth's missing area gives 0.85. */
    private static final double CAP_ROUNDING = 0.66;

    /**
     * The odds that recovery fails and the timer fires, times the square of the window: too few duplicate ACKs come, or
     * the retransmission is lost too.
     */
    private static final double TIMEOUTS = 0.85;

    /** What each unit of the ACKs' loss adds to that. */
    private static final double ACK_TIMEOUTS = 24;

    /** A window must hold the lost segment and three more for a fast retransmit. */
    private static final int LEAST_RECOVERING_WINDOW = 4;

    private TcpResponse() {}

    /** Returns the mean window between timeouts, at {@code events} loss events a segment. */
    public static double window(TcpSettings tcp, double cap, double rttSeconds, double events, double ackLoss) {
        if (events <= 0) {
            return cap;
        }
        // The window grows with each ACK that arrives.
        double root = Math.sqrt(events);
        double free = AIMD * Math.sqrt((1 - ackLoss / 2) / tcp.ackEvery()) / (root + RECOVERY * events);
        free = CongestionControl.of(tcp).cwnd(free, rttSeconds, events);
        double ratio = cap * cap / (free * free);
        return cap / Math.sqrt(Math.sqrt(1 + ratio * (CAP_ROUNDING + ratio)));
    }

    /**
     * Returns the time spent waiting for the retransmission timer, for each segment sent.
     *
     * @param overflows the part of the events that are overflows of a queue, and not losses on a link
     */
    public static double stallSeconds(
            TcpSettings tcp, double window, double rttSeconds, double events, double overflows, double ackLoss) {
        double small = (TIMEOUTS + ACK_TIMEOUTS * ackLoss) / Math.max(1, window * window);
        double odds = CongestionControl.of(tcp).timeoutOdds(small, events, overflows);
        double timeouts = events * (tcp.window() < LEAST_RECOVERING_WINDOW ? 1 : odds / (1 + odds));
        if (ackLoss > 0) {
            // ACKs are cumulative, so only the loss of a whole window's stops the sender.
            double acks = window / tcp.ackEvery();
            timeouts += (acks > 1 ? Math.pow(ackLoss, acks) : ackLoss) / Math.max(1, window);
        }
        // The last factor is PFTK's, for timeouts that follow each other and double.
        return timeouts * Rto.settledSeconds(tcp, rttSeconds) * (1 + 32 * events * events);
    }
}
