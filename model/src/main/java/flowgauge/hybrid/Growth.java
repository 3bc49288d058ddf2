package flowgauge.hybrid;

import flowgauge.scenario.TcpSettings;

/** How a window grows in congestion avoidance and shrinks after a loss: Reno's law, or CUBIC's of RFC 8312. */
final class Growth {
    private static final double CUBIC_SCALE = 0.4;
    private static final double CUBIC_KEPT = 0.7;
    private static final double CUBIC_FRIENDLY_GAIN = 3 * (1 - CUBIC_KEPT) / (1 + CUBIC_KEPT);

    private final boolean cubic;
    private final double acksPerSegment;
    private boolean begun;
    private double plateau;
    private double plateauAt;
    private double friendly;

    Growth(TcpSettings tcp, double ackSurvival) {
        this.cubic = tcp.variant() == TcpSettings.Variant.CUBIC;
        this.acksPerSegment = ackSurvival / tcp.ackEvery();
    }

    /** Returns the slow-start threshold after a loss at a window. */
    double reduce(double window) {
        begun = false;
        if (!cubic) {
            return Math.max(2, window / 2);
        }
        plateau = window < plateau ? window * (1 + CUBIC_KEPT) / 2 : window;
        return Math.max(2, window * CUBIC_KEPT);
    }

    boolean hasBegun() {
        return begun;
    }

    /** Begins congestion avoidance, unless it has begun since the last loss. */
    void begin(double nowSeconds, double window) {
        if (begun) {
            return;
        }
        begun = true;
        plateauAt = nowSeconds + Math.cbrt(Math.max(0, plateau - window) / CUBIC_SCALE);
        plateau = Math.max(plateau, window);
        friendly = window;
    }

    /** Returns the segments that the window gains in a round trip. */
    double perRoundTrip(double nowSeconds, double window, double roundTripSeconds) {
        if (!cubic) {
            // Each ACK adds 1/window, and a round trip's ACKs answer a window that was about one segment smaller.
            return acksPerSegment * window / (window + 1);
        }
        double ahead = nowSeconds + roundTripSeconds - plateauAt;
        double target = Math.max(plateau + CUBIC_SCALE * ahead * ahead * ahead, friendly + CUBIC_FRIENDLY_GAIN);
        return Math.max(0.01, Math.min(target - window, window / 2));
    }

    void advance(double roundTrips) {
        friendly += CUBIC_FRIENDLY_GAIN * roundTrips;
    }
}
