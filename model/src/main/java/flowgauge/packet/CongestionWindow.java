package flowgauge.packet;

import flowgauge.scenario.TcpSettings;

/** Slow start and congestion avoidance by RFC 5681, in segments. The window never grows past the flow's cap. */
class CongestionWindow {
    static final double LEAST_THRESHOLD = 2;

    final int cap;
    double segments;
    double threshold = Double.POSITIVE_INFINITY;

    CongestionWindow(TcpSettings settings) {
        cap = settings.window();
        segments = Math.min(cap, settings.initialWindow());
    }

    /** Returns the number of whole segments that may be in flight. */
    final int whole() {
        return (int) segments;
    }

    /** Grows on an ACK of new data, outside fast recovery. */
    final void grow(long acknowledged, long now, long smoothedRttTicks) {
        if (segments < cap) {
            double step = segments < threshold ? 1 : avoidanceStep(acknowledged, now, smoothedRttTicks);
            segments = Math.min(cap, segments + step);
        }
    }

    /** Equation 3. */
    double avoidanceStep(long acknowledged, long now, long smoothedRttTicks) {
        return 1 / segments;
    }

    /** Answers a loss that ACKs revealed. */
    final void reduce(long outstanding) {
        // Segments that limited transmit or an earlier recovery sent beyond the window do not count (section 3.2).
        threshold = Math.max(LEAST_THRESHOLD, thresholdAfterLoss(Math.min((double) outstanding, segments)));
        segments = Math.min(cap, threshold);
    }

    /** Equation 4. */
    double thresholdAfterLoss(double flightSegments) {
        return flightSegments / 2;
    }

    /** Answers a timeout. If the same segment has timed out before, the threshold is held (section 3.1). */
    void collapse(long outstanding, boolean repeated) {
        if (!repeated) {
            reduce(outstanding);
        }
        segments = 1;
    }
}
