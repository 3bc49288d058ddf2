package flowgauge.report.figure;

import flowgauge.compare.Metric;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Trace;
import flowgauge.report.chart.Quantity;
import flowgauge.report.chart.Quantity.Dimension;
import flowgauge.store.SweepPoint;

/** The name and the dimension of everything that the report shows. */
public final class Quantities {
    static final Quantity LOG_ERROR = new Quantity("Log-error", "log_error", Dimension.NUMBER);
    public static final Quantity SECONDS = new Quantity("Time", "time_s", Dimension.TIME);

    private Quantities() {}

    /** Returns a metric's part in the names of plot files. */
    static String stem(Metric metric) {
        return metric.stem().replace('_', '-');
    }

    public static Quantity of(FlowMetric metric) {
        String column = metric.column();
        return switch (metric) {
            case THROUGHPUT, FIRST_HALF_THROUGHPUT, THROUGHPUT_LOW, THROUGHPUT_HIGH ->
                new Quantity("Throughput", column, Dimension.RATE);
            case RTT -> new Quantity("RTT", column, Dimension.TIME);
            case DELAY -> new Quantity("Delay", column, Dimension.TIME);
            case LOSS -> new Quantity("Loss", column, Dimension.FRACTION);
            case TRANSFER_TIME -> new Quantity("Transfer time", column, Dimension.TIME);
            case TRANSFER_TIME_P50 -> new Quantity("Transfer time p50", column, Dimension.TIME);
            case TRANSFER_TIME_P99 -> new Quantity("Transfer time p99", column, Dimension.TIME);
            case DELAY_P99 -> new Quantity("Delay p99", column, Dimension.TIME);
            case MARKING -> new Quantity("ECN marking", column, Dimension.FRACTION);
            case TRANSFERS -> new Quantity("Transfers", column, Dimension.NUMBER);
            case UNFINISHED -> new Quantity("Unfinished transfers", column, Dimension.NUMBER);
            case ACTIVE -> new Quantity("Active flows", column, Dimension.NUMBER);
            case LOSS_EPISODE -> new Quantity("Loss episode", column, Dimension.FRAMES);
            case LOSS_GAP -> new Quantity("Loss gap", column, Dimension.TIME);
        };
    }

    public static Quantity of(Trace.Series series) {
        String column = series.column();
        return switch (series) {
            case WINDOW -> new Quantity("cwnd", column, Dimension.SEGMENTS);
            case RATE -> new Quantity("Sending rate", column, Dimension.RATE);
            case RTT -> new Quantity("RTT", column, Dimension.TIME);
            case QUEUE -> new Quantity("Queue", column, Dimension.FRAMES);
        };
    }

    public static Quantity of(SweepPoint point) {
        return switch (point.unit()) {
            case "bps" -> new Quantity(point.parameter(), "parameter_bps", Dimension.RATE);
            case "s" -> new Quantity(point.parameter(), "parameter_s", Dimension.TIME);
            case "B" -> new Quantity(point.parameter(), "parameter_bytes", Dimension.SIZE);
            default -> new Quantity(point.parameter(), "parameter", Dimension.NUMBER);
        };
    }
}
