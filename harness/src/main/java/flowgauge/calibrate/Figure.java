package flowgauge.calibrate;

import flowgauge.compare.Metric;
import flowgauge.engine.FlowMetric;

/** The figures that are fitted together. A log-error counts in units of its tolerance. */
enum Figure {
    THROUGHPUT(FlowMetric.THROUGHPUT, 0.015, 0.08),
    RTT(FlowMetric.RTT, 0.05, 0.12),
    DELAY(FlowMetric.DELAY, 0.15, 0.2),
    LOSS(FlowMetric.LOSS, 0.4, 0.4),
    MARKING(FlowMetric.MARKING, 0.8, 0.8);

    final FlowMetric metric;
    private final double lossFreeTolerance;
    private final double lossyTolerance;

    Figure(FlowMetric metric, double lossFreeTolerance, double lossyTolerance) {
        this.metric = metric;
        this.lossFreeTolerance = lossFreeTolerance;
        this.lossyTolerance = lossyTolerance;
    }

    double tolerance(boolean lossy) {
        return lossy ? lossyTolerance : lossFreeTolerance;
    }

    /** Returns the logarithm of a value, or NaN if it has none. */
    double log(double value) {
        double log = Math.log(value + (this == LOSS || this == MARKING ? Metric.LOSS.floor() : 0));
        return Double.isFinite(log) ? log : Double.NaN;
    }
}
