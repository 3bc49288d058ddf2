package flowgauge.flow.tcp;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.fluid.Rto;
import flowgauge.scenario.TcpSettings;

/** The response function of a TCP variant: its rate under given conditions. */
public abstract class CongestionControl {
    /** A window must hold the lost segment and three more for a fast retransmit; RACK needs one. */
    private static final int LEAST_RECOVERING_WINDOW = 4;

    /** The mean cwnd times the root of a rare random loss (Ott, Kemperman and Mathis 1996). */
    private static final double SQUARE_ROOT_LAW = 1.31;

    final Constants constants;

    CongestionControl(Constants constants) {
        this.constants = constants;
    }

    public static CongestionControl of(TcpSettings.Variant variant, Constants constants) {
        return switch (variant) {
            case RENO ->
                new Reno(constants, constants.of(Constant.RENO_SECOND_LOSS), constants.of(Constant.RENO_OVERFLOW));
            case NEWRENO -> new Reno(constants, 0, 0);
            case SACK -> new LinuxReno(constants);
            case CUBIC -> new Cubic(constants);
            case BBR -> new Bbr(constants);
            case DCTCP -> new Dctcp(constants);
        };
    }

    /** Returns the mean cwnd between timeouts if no window capped it, which may be infinite. */
    abstract double freeCwnd(TcpSettings tcp, Conditions at);

    /** Returns the odds that a loss event ends in a timeout. Under RACK it takes the loss of a whole window. */
    double timeoutOdds(double cwnd, Conditions at) {
        double squared = cwnd > 1 ? cwnd * cwnd : 1;
        return constants.of(Constant.TCP_LOST_WINDOW) * at.overflows / (squared * squared) + lostAgainOdds(cwnd, at);
    }

    /** With its window full, a sender has nothing left that could show the loss of a retransmission or of its ACK. */
    final double lostAgainOdds(double cwnd, Conditions at) {
        double full = cwnd / at.window;
        return constants.of(Constant.TCP_LOST_AGAIN)
                * (at.linkLoss + at.dropped + at.ackLoss)
                * (full * full)
                * (full * full);
    }

    /** Returns the part of its rate that it gives up at a peak of the queue, when so many of its segments are marked. */
    public abstract double cut(double marks);

    /** Tells whether it sends at a rate of its own, and not one window an RTT, even without loss. */
    public boolean paces() {
        return false;
    }

    /** Says what limits it, if that is not plainly its window or a signal; otherwise nothing. */
    public String limit(TcpSettings tcp, Conditions at) {
        return "";
    }

    /** Returns the segments a second that it sends. */
    public double frames(TcpSettings tcp, Conditions at) {
        double cwnd = cwnd(tcp, at);
        return 1 / (at.rttSeconds / cwnd + stallSeconds(tcp, at, cwnd));
    }

    /** Returns the mean cwnd between timeouts. A sawtooth that touches the cap loses only its corners. */
    public double cwnd(TcpSettings tcp, Conditions at) {
        double free = freeCwnd(tcp, at);
        double ratio = at.window * at.window / (free * free);
        return at.window / Math.sqrt(Math.sqrt(1 + ratio * ratio));
    }

    /** Returns the mean cwnd of additive increase by one segment an RTT, and halving. */
    final double aimdCwnd(double events) {
        return SQUARE_ROOT_LAW / (Math.sqrt(events) + constants.of(Constant.TCP_RECOVERY) * events);
    }

    /** Returns the time spent waiting for the retransmission timer, for each segment sent. */
    private double stallSeconds(TcpSettings tcp, Conditions at, double cwnd) {
        boolean rack = tcp.variant().usesSack();
        double odds = timeoutOdds(cwnd, at);
        double timeouts = at.lossEvents * (tcp.window() < (rack ? 2 : LEAST_RECOVERING_WINDOW) ? 1 : odds / (1 + odds));
        if (at.ackLoss > 0) {
            // ACKs are cumulative, so only the loss of a whole window's stops the sender.
            double acks = cwnd / tcp.ackEvery();
            timeouts += (acks > 1 ? Math.pow(at.ackLoss, acks) : at.ackLoss) / Math.max(1, cwnd);
        }
        // The last factor is PFTK's, for timeouts that follow each other and double.
        // In Linux, rto bounds 4 RTTVAR alone.
        double rto = rack
                ? at.rttSeconds + Math.max(tcp.rtoSeconds(), at.rttSeconds / 2)
                : Rto.settledSeconds(tcp, at.rttSeconds);
        return timeouts * rto * (1 + 32 * at.lossEvents * at.lossEvents);
    }
}
