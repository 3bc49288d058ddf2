package flowgauge.flow.tcp;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.scenario.TcpSettings;
import flowgauge.units.Unit;

/**
 * BBR version 1. It paces at its estimate of the bottleneck's rate, and keeps at most twice its estimate of the BDP in
 * flight. Beside other flows that cap decides its share (Ware et al., IMC 2019): the estimate grows while the RTT is
 * under about twice RTprop, and shrinks beyond. RTprop includes the queue that others keep up during ProbeRTT (Mishra et
 * al., IMC 2022). In a buffer too short for the cap, it grows until drops take what its probing gains.
 */
final class Bbr extends CongestionControl {
    Bbr(Constants constants) {
        super(constants);
    }

    @Override
    double freeCwnd(TcpSettings tcp, Conditions at) {
        double paced = at.bottleneckFrames
                * at.rttSeconds
                * (1 + constants.of(Constant.BBR_PROBING))
                * byQueue(at)
                * byDrops(at)
                / (1 + constants.of(Constant.BBR_LINK_LOSS) * at.linkLoss);

        double least = constants.of(Constant.BBR_LEAST) * byDrops(at);
        return Math.sqrt(Math.sqrt((paced * paced) * (paced * paced) + (least * least) * (least * least)));
    }

    /** Linux adds some bursts of a millisecond of data to the cap, which count where RTprop is short. */
    private double byQueue(Conditions at) {
        double queue = Math.max(0, at.rttSeconds - at.minRttSeconds)
                / (at.minRttSeconds + constants.of(Constant.BBR_QUANTA) * 1e-3);
        // Jitter makes its greatest sample an overestimate, so even alone it fills its cap.
        double drained = queue / (1 + constants.of(Constant.BBR_JITTER) * at.jitterSeconds / at.minRttSeconds);
        return 1
                / (1
                        + drained
                        + Math.expm1(Math.pow(
                                queue / constants.of(Constant.BBR_HALF), constants.of(Constant.BBR_STEEPNESS))));
    }

    private double byDrops(Conditions at) {
        return at.dropped > 0
                ? 1
                        / (1
                                + Math.pow(
                                        at.dropped / constants.of(Constant.BBR_DROPS),
                                        constants.of(Constant.BBR_DROP_STEEPNESS)))
                : 1;
    }

    /** It has no sawtooth, so the window caps it almost sharply. But a hole keeps the window from sliding. */
    @Override
    public double cwnd(TcpSettings tcp, Conditions at) {
        double free = freeCwnd(tcp, at);
        double cap = at.window / (1 - constants.of(Constant.BBR_HOLES) * Math.expm1(-at.window * at.lossEvents));
        double less = Math.min(free, cap);
        return less / Math.pow(1 + Math.pow(less / Math.max(free, cap), 16), 1.0 / 16);
    }

    @Override
    public double frames(TcpSettings tcp, Conditions at) {
        return super.frames(tcp, at) * (1 - constants.of(Constant.BBR_PROBE_RTT));
    }

    /** It keeps sending through a recovery, so RACK finds even a lost retransmission. */
    @Override
    double timeoutOdds(double cwnd, Conditions at) {
        return 0;
    }

    @Override
    public double cut(double marks) {
        return 0;
    }

    @Override
    public boolean paces() {
        return true;
    }

    @Override
    public String limit(TcpSettings tcp, Conditions at) {
        if (freeCwnd(tcp, at) > at.window) {
            return "";
        } else if (Math.min(byQueue(at), byDrops(at)) > 0.8) {
            return "BBR's pacing at its estimate of the bandwidth";
        }
        return byDrops(at) < byQueue(at)
                ? "drops that cancel BBR's probing for bandwidth"
                : "BBR's in-flight cap of two BDPs (RTprop " + Unit.TIME.show(at.minRttSeconds) + ", RTT "
                        + Unit.TIME.show(at.rttSeconds) + ")";
    }
}
