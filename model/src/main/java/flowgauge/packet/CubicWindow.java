package flowgauge.packet;

import flowgauge.scenario.TcpSettings;

/** CUBIC by RFC 9438, with fast convergence and the Reno-friendly region, after a standard slow start. */
final class CubicWindow extends CongestionWindow {
    private static final double C = 0.4;
    private static final double BETA = 0.7;
    private static final double RENO_FRIENDLY_ALPHA = 3 * (1 - BETA) / (1 + BETA);
    private static final long NO_EPOCH = -1;

    private long epochStart = NO_EPOCH;

    /** W_max, or 0 if the next epoch is to start on its plateau. */
    private double plateau;

    private double secondsToPlateau;
    private double beforeReduction;
    private double renoEstimate;

    CubicWindow(TcpSettings settings) {
        super(settings);
    }

    @Override
    double avoidanceStep(long acknowledged, long now, long smoothedRttTicks) {
        if (epochStart == NO_EPOCH) {
            epochStart = now;
            renoEstimate = segments;
            plateau = Math.max(plateau, segments);
            secondsToPlateau = Math.cbrt((plateau - segments) / C);
        }
        renoEstimate += (renoEstimate < beforeReduction ? RENO_FRIENDLY_ALPHA : 1) * acknowledged / segments;
        if (cubic(now) < renoEstimate) {
            return Math.max(0, renoEstimate - segments);
        }
        double target = Math.min(1.5 * segments, Math.max(segments, cubic(now + smoothedRttTicks)));
        return (target - segments) * Math.min(1, acknowledged / segments);
    }

    /** W_cubic of section 4.2. */
    private double cubic(long time) {
        double pastPlateau = Ticks.toSeconds((double) (time - epochStart)) - secondsToPlateau;
        return C * pastPlateau * pastPlateau * pastPlateau + plateau;
    }

    /** Sections 4.6 and 4.7. */
    @Override
    double thresholdAfterLoss(double flightSegments) {
        epochStart = NO_EPOCH;
        plateau = segments < plateau ? segments * (1 + BETA) / 2 : segments;
        beforeReduction = segments;
        return flightSegments * BETA;
    }

    /** Section 4.8. */
    @Override
    void collapse(long outstanding, boolean repeated) {
        super.collapse(outstanding, repeated);
        plateau = 0;
    }
}
