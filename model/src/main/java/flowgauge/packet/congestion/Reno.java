package flowgauge.packet.congestion;

import flowgauge.scenario.TcpSettings;

/** Slow start and congestion avoidance by RFC 5681. */
class Reno implements CongestionControl {
    private static final double LEAST_SSTHRESH = 2;

    final int maxCwnd;
    final double beta;
    double cwnd;
    double ssthresh = Double.POSITIVE_INFINITY;

    Reno(TcpSettings settings) {
        maxCwnd = settings.window();
        beta = settings.variant().beta();
        cwnd = Math.min(maxCwnd, settings.initialWindow());
    }

    @Override
    public final double cwnd() {
        return cwnd;
    }

    @Override
    public void increase(long acknowledged, long now) {
        if (cwnd < maxCwnd) {
            cwnd = Math.min(maxCwnd, cwnd + (cwnd < ssthresh ? 1 : 1 / cwnd));
        }
    }

    /** Equation 4. */
    @Override
    public void onLoss(long flightSize) {
        // Segments that limited transmit or an earlier recovery sent beyond cwnd do not count (section 3.2).
        reduceTo(Math.min((double) flightSize, cwnd) * beta);
    }

    void reduceTo(double segments) {
        ssthresh = Math.max(LEAST_SSTHRESH, segments);
        cwnd = Math.min(maxCwnd, ssthresh);
    }

    /** Section 3.1. */
    @Override
    public void onTimeout(long flightSize, boolean repeated) {
        if (!repeated) {
            onLoss(flightSize);
        }
        cwnd = 1;
    }

    @Override
    public final void onSynLoss() {
        cwnd = 1;
    }
}
