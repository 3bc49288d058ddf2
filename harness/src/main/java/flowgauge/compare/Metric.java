package flowgauge.compare;

import flowgauge.engine.FlowMetric;
import flowgauge.scenario.Traffic;
import flowgauge.units.Unit;
import java.util.Locale;

/**
 * The figures that are judged. Budgets, baselines, recordings, the tables, the report and the hunt all go by this list,
 * so a further metric is one entry here.
 */
public enum Metric {
    THROUGHPUT("throughput", "throughput", FlowMetric.THROUGHPUT, Flows.ALL, 0),
    RTT("rtt", "RTT", FlowMetric.RTT, Flows.TCP, 0),
    DELAY("delay", "delay", FlowMetric.DELAY, Flows.ALL, 0),
    DELAY_P99("delayP99", "delay p99", FlowMetric.DELAY_P99, Flows.ALL, 0.99),
    LOSS("loss", "loss", FlowMetric.LOSS, Flows.ALL, 0),
    TRANSFER_TIME("transferTime", "transfer time", FlowMetric.TRANSFER_TIME, Flows.TRANSFERS, 0),
    TRANSFER_TIME_P50("transferTimeP50", "transfer time p50", FlowMetric.TRANSFER_TIME_P50, Flows.TRANSFERS, 0.5),
    TRANSFER_TIME_P99("transferTimeP99", "transfer time p99", FlowMetric.TRANSFER_TIME_P99, Flows.TRANSFERS, 0.99);

    /** Added to both sides' loss, so that no loss can be compared with a little. */
    private static final double LOSS_FLOOR = 1e-4;

    private enum Flows {
        ALL,
        TCP,
        TRANSFERS
    }

    private final String key;
    private final String label;
    private final FlowMetric figure;
    private final Flows flows;
    private final double quantile;

    Metric(String key, String label, FlowMetric figure, Flows flows, double quantile) {
        this.key = key;
        this.label = label;
        this.figure = figure;
        this.flows = flows;
        this.quantile = quantile;
    }

    /** Returns its name for people. */
    public String label() {
        return label;
    }

    public FlowMetric figure() {
        return figure;
    }

    /** Returns the column of the figure without its unit, such as {@code rtt}. */
    public String stem() {
        return figure.column().replaceFirst("_(s|bps)$", "");
    }

    /** Returns the column of its log-error, such as {@code rtt_log_error}. */
    public String errorColumn() {
        return this == THROUGHPUT ? "log_error" : stem() + "_log_error";
    }

    /** Returns the probability of a percentile, or 0 for a mean. */
    public double quantile() {
        return quantile;
    }

    public boolean isPercentile() {
        return quantile > 0;
    }

    /** Tells whether it is a statistic of flow completion times. */
    public boolean isOfTransfers() {
        return flows == Flows.TRANSFERS;
    }

    /** Tells whether a flow of this kind has the figure. */
    public boolean appliesTo(Traffic traffic) {
        return switch (traffic.kind()) {
            case UDP -> flows == Flows.ALL;
            case BULK -> flows != Flows.TRANSFERS;
            case ON_OFF, TRANSFER, ARRIVALS -> true;
        };
    }

    /** Returns what is added to a figure before its logarithm is taken. */
    public double floor() {
        return this == LOSS ? LOSS_FLOOR : 0;
    }

    /** Returns the log-error of two figures, or NaN if one is missing. */
    public double logError(double model, double reference) {
        return LogError.of(model + floor(), reference + floor());
    }

    /** Writes a figure for people, with its unit. */
    public String show(double value) {
        if (figure.column().endsWith("_s")) {
            return Unit.TIME.show(value);
        }
        return figure.column().endsWith("_bps") ? Unit.RATE.show(value) : String.format(Locale.ROOT, "%.3g", value);
    }

    /** Returns its name in budgets and on the command line. */
    @Override
    public String toString() {
        return key;
    }
}
