package flowgauge.hunt;

import flowgauge.compare.Metric;
import flowgauge.compare.Pairing;
import flowgauge.engine.FlowMetric;

/**
 * The error that a hunt climbs.
 *
 * @param outsideRange whether only the distance of the reference's throughput from the model's own range counts
 */
public record Target(Metric metric, boolean outsideRange) {
    public static final Target THROUGHPUT = new Target(Metric.THROUGHPUT, false);

    double logError(Pairing pairing, int flow) {
        return outsideRange
                ? pairing.distanceFromRange(flow)
                : pairing.flows(metric).get(flow).logError();
    }

    /** Returns the column that both engines have to give, or the model for a range. */
    String column() {
        return (outsideRange ? FlowMetric.THROUGHPUT_LOW : metric.figure()).column();
    }
}
