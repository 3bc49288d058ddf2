package flowgauge.flow.tcp;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.scenario.TcpSettings;

/** Additive increase and halving (RFC 5681), with recovery by duplicate ACKs. */
final class Reno extends CongestionControl {
    private final double secondLossOdds;
    private final double overflowOdds;

    /**
     * Makes it for a kind of recovery.
     *
     * @param secondLossOdds the odds of failing on a second loss in one window, over the loss-event rate
     * @param overflowOdds the odds that an overflow takes more of one window than it can repair
     */
    Reno(Constants constants, double secondLossOdds, double overflowOdds) {
        super(constants);
        this.secondLossOdds = secondLossOdds;
        this.overflowOdds = overflowOdds;
    }

    /** It grows with each ACK that arrives. */
    @Override
    double freeCwnd(TcpSettings tcp, Conditions at) {
        double delayed = tcp.ackEvery() == 1 ? 1 : Math.pow(tcp.ackEvery(), constants.of(Constant.RENO_DELAYED_ACKS));
        return aimdCwnd(at.congestionEvents()) * Math.sqrt(1 - at.ackLoss / 2) / delayed;
    }

    /** A small cwnd or lost ACKs bring too few duplicates, and a short queue drops the retransmission too. */
    @Override
    double timeoutOdds(double cwnd, Conditions at) {
        double fewDuplicates =
                constants.of(Constant.TCP_TIMEOUTS) + constants.of(Constant.TCP_ACK_TIMEOUTS) * at.ackLoss;
        double shortness = 10 / at.bufferFrames;
        return fewDuplicates / Math.max(1, cwnd * cwnd)
                + lostAgainOdds(cwnd, at)
                + secondLossOdds * at.lossEvents
                + (overflowOdds + constants.of(Constant.TCP_SHORT_QUEUE) * shortness * shortness) * at.overflows;
    }

    @Override
    public double cut(double marks) {
        return constants.of(Constant.RENO_CUT);
    }
}
