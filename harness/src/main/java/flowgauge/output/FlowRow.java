package flowgauge.output;

import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.compare.Pairing;
import flowgauge.compare.Reading;
import flowgauge.engine.FlowMetric;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Traffic;
import java.util.EnumSet;
import java.util.stream.Stream;

/** A row of {@code flows.csv}. It holds no timing, so the file repeats exactly. */
record FlowRow(Pairing pairing, int flow) {
    static final Columns<FlowRow> COLUMNS = columns();

    /** New columns go at the end, so that those of the first release keep their places. */
    private static Columns<FlowRow> columns() {
        Columns<FlowRow> columns = new Columns<FlowRow>()
                .add("scenario", row -> row.pairing.network().scenario().name())
                .add("flow", row -> row.routed().name())
                .add("model", row -> row.pairing.model().engine())
                .add("reference", row -> row.pairing.reference().engine())
                .add("model_bps", row -> row.read(Metric.THROUGHPUT).model())
                .add("reference_bps", row -> row.read(Metric.THROUGHPUT).reference())
                .add("reference_ci_bps", row -> row.pairing.reference().halfWidth(FlowMetric.THROUGHPUT, row.flow))
                .add("log_error", row -> row.logError(Metric.THROUGHPUT));
        Stream.of(
                        FlowMetric.RTT,
                        FlowMetric.DELAY,
                        FlowMetric.LOSS,
                        FlowMetric.TRANSFER_TIME,
                        FlowMetric.ACTIVE,
                        FlowMetric.LOSS_EPISODE,
                        FlowMetric.LOSS_GAP)
                .forEach(figure -> addBothSides(columns, figure));
        columns.add("transfer_time_log_error", row -> row.logError(Metric.TRANSFER_TIME))
                .add("model_ci_bps", row -> row.pairing.model().halfWidth(FlowMetric.THROUGHPUT, row.flow))
                .add(
                        "target_bps",
                        row -> row.routed().flow().traffic() instanceof Traffic.OnOff sources
                                ? sources.targetBps()
                                : null)
                .add("status", row -> row.logError(Metric.THROUGHPUT) == LogError.STARVED ? "starved" : "ok")
                .add("caveat", row -> row.pairing.model().mean().caveat(row.flow))
                .add("model_version", row -> row.pairing.model().version())
                .add("reference_version", row -> row.pairing.reference().version());
        for (Metric metric : EnumSet.complementOf(EnumSet.of(Metric.THROUGHPUT))) {
            addBothSides(columns, metric.figure());
            columns.add(
                            "reference_" + metric.figure().column().replace(metric.stem(), metric.stem() + "_ci"),
                            row -> row.halfWidth(metric))
                    .add(metric.errorColumn(), row -> row.logError(metric));
        }
        Stream.of(FlowMetric.MARKING, FlowMetric.TRANSFERS, FlowMetric.UNFINISHED)
                .forEach(figure -> addBothSides(columns, figure));
        return columns.add("model_low_bps", row -> row.pairing.model().mean().get(FlowMetric.THROUGHPUT_LOW, row.flow))
                .add("model_high_bps", row -> row.pairing.model().mean().get(FlowMetric.THROUGHPUT_HIGH, row.flow))
                .add("in_range", row -> row.pairing.isInRange(row.flow));
    }

    private static void addBothSides(Columns<FlowRow> columns, FlowMetric figure) {
        columns.add(
                        "model_" + figure.column(),
                        row -> row.pairing.model().mean().get(figure, row.flow))
                .add(
                        "reference_" + figure.column(),
                        row -> row.pairing.reference().mean().get(figure, row.flow));
    }

    private RoutedFlow routed() {
        return pairing.network().flows().get(flow);
    }

    private Reading read(Metric metric) {
        return pairing.flows(metric).get(flow);
    }

    private double logError(Metric metric) {
        return pairing.isReferenceSilent() && read(metric).logError() != LogError.STARVED
                ? Double.NaN
                : read(metric).logError();
    }

    /** A percentile of listed transfers has an interval even with one replication. */
    private double halfWidth(Metric metric) {
        double replicated = pairing.reference().halfWidth(metric.figure(), flow);
        return Double.isNaN(replicated) ? read(metric).referenceHalfWidth() : replicated;
    }
}
