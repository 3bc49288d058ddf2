package flowgauge.packet.congestion;

import flowgauge.packet.events.Ticks;
import flowgauge.scenario.TcpSettings;

/** CUBIC by RFC 9438, with fast convergence and the Reno-friendly region, after a standard slow start. */
final class Cubic extends Reno {
    private static final double C = 0.4;
    private static final double BETA = TcpSettings.Variant.CUBIC.beta();
    private static final double RENO_FRIENDLY_ALPHA = 3 * (1 - BETA) / (1 + BETA);
    private static final long NO_EPOCH = -1;

    private long epochStart = NO_EPOCH;

    /** W_max, or 0 if the next epoch is to start on its plateau. */
    private double plateau;

    private double secondsToPlateau;
    private double beforeReduction;
    private double renoEstimate;

    Cubic(TcpSettings settings) {
        super(settings);
    }

    @Override
    double avoidanceStep(long acknowledged, long now, long srttTicks) {
        if (epochStart == NO_EPOCH) {
            epochStart = now;
            renoEstimate = cwnd;
            plateau = Math.max(plateau, cwnd);
            secondsToPlateau = Math.cbrt((plateau - cwnd) / C);
        }
        renoEstimate += (renoEstimate < beforeReduction ? RENO_FRIENDLY_ALPHA : 1) * acknowledged / cwnd;
        if (cubic(now) < renoEstimate) {
            return Math.max(0, renoEstimate - cwnd);
        }
        double target = Math.min(1.5 * cwnd, Math.max(cwnd, cubic(now + srttTicks)));
        return (target - cwnd) * Math.min(1, acknowledged / cwnd);
    }

    /** W_cubic of section 4.2. */
    private double cubic(long time) {
        double pastPlateau = Ticks.toSeconds((double) (time - epochStart)) - secondsToPlateau;
        return C * pastPlateau * pastPlateau * pastPlateau + plateau;
    }

    /** Sections 4.6 and 4.7. */
    @Override
    public void onLoss(long flightSize) {
        epochStart = NO_EPOCH;
        plateau = cwnd < plateau ? cwnd * (1 + BETA) / 2 : cwnd;
        beforeReduction = cwnd;
        super.onLoss(flightSize);
    }

    /** Section 4.8. */
    @Override
    public void onTimeout(long flightSize, boolean repeated) {
        super.onTimeout(flightSize, repeated);
        plateau = 0;
    }
}
