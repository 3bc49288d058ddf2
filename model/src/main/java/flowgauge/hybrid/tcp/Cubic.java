package flowgauge.hybrid.tcp;

import flowgauge.scenario.TcpSettings;

/** CUBIC (RFC 8312), with fast convergence and the Reno-friendly region. */
final class Cubic extends CongestionControl {
    private static final double C = 0.4;

    private final double alpha = 3 * (1 - beta) / (1 + beta);
    private double maxCwnd;
    private double maxCwndAt;
    private double renoCwnd;

    Cubic(TcpSettings tcp) {
        super(tcp);
    }

    @Override
    double reduce(double cwnd) {
        maxCwnd = cwnd < maxCwnd ? cwnd * (1 + beta) / 2 : cwnd;
        return super.reduce(cwnd);
    }

    @Override
    void beginEpoch(double nowSeconds, double cwnd) {
        maxCwndAt = nowSeconds + Math.cbrt(Math.max(0, maxCwnd - cwnd) / C);
        maxCwnd = Math.max(maxCwnd, cwnd);
        renoCwnd = cwnd;
    }

    @Override
    double perRoundTrip(double nowSeconds, double cwnd, double rttSeconds) {
        double ahead = nowSeconds + rttSeconds - maxCwndAt;
        double target = Math.max(maxCwnd + C * ahead * ahead * ahead, renoCwnd + alpha);
        return Math.max(0.01, Math.min(target - cwnd, cwnd / 2));
    }

    @Override
    void advance(double roundTrips) {
        renoCwnd += alpha * roundTrips;
    }
}
