package flowgauge.sizing;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Requirement;
import flowgauge.stats.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One requirement beside what an engine found.
 *
 * @param low the lower end of the model's range or of the simulator's 95% interval, or NaN; likewise {@code high}
 */
public record Margin(String flow, Requirement requirement, double value, double low, double high) {
    /** A solver's residual must not turn an exact fit into a miss. */
    private static final double ROUNDING = 1e-6;

    /** What can be said of a requirement. */
    public enum Status {
        HOLDS,
        /** The bound lies inside the figure's range, on either side of the figure. */
        UNCERTAIN,
        MISSED,
        /** The engine gives no such figure. */
        UNKNOWN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns the margin of each requirement of each flow. */
    public static List<Margin> of(Network network, Measurement measured) {
        List<Margin> margins = new ArrayList<>();
        Result mean = measured.mean();
        for (int row = 0; row < network.flows().size(); row++) {
            RoutedFlow flow = network.flows().get(row);
            for (Requirement requirement : flow.flow().requirements()) {
                FlowMetric metric = metric(requirement);
                double value = mean.get(metric, row);
                double halfWidth = measured.halfWidth(metric, row);
                boolean ranged =
                        metric == FlowMetric.THROUGHPUT && !Double.isNaN(mean.get(FlowMetric.THROUGHPUT_LOW, row));
                margins.add(new Margin(
                        flow.name(),
                        requirement,
                        value,
                        ranged ? mean.get(FlowMetric.THROUGHPUT_LOW, row) : value - halfWidth,
                        ranged ? mean.get(FlowMetric.THROUGHPUT_HIGH, row) : value + halfWidth));
            }
        }
        return margins;
    }

    /** Returns the figure that a requirement bounds. */
    public static FlowMetric metric(Requirement requirement) {
        return switch (requirement.figure()) {
            case THROUGHPUT -> FlowMetric.THROUGHPUT;
            case RTT -> FlowMetric.RTT;
            case DELAY -> FlowMetric.DELAY;
            case LOSS -> FlowMetric.LOSS;
            case TRANSFER_TIME -> FlowMetric.TRANSFER_TIME;
            case TRANSFER_TIME_P99 -> FlowMetric.TRANSFER_TIME_P99;
        };
    }

    /** Returns by what part of its bound the figure is better than required: below 0 for a miss, NaN if unknown. */
    public double spare() {
        return spareAt(value);
    }

    /** Tells whether the figure itself, whatever its range, meets the requirement. */
    public boolean holds() {
        return holdsAt(value);
    }

    public Status status() {
        if (Double.isNaN(value)) {
            return Status.UNKNOWN;
        } else if (holdsAt(low) != holdsAt(high)) {
            return Status.UNCERTAIN;
        }
        return holds() ? Status.HOLDS : Status.MISSED;
    }

    /** Returns this margin as it would be if the engine erred by the same factor as between two others. */
    Margin corrected(Margin predicted, Margin found) {
        double guess = predicted.value > 0 ? value * found.value / predicted.value : value + found.value;
        return new Margin(flow, requirement, guess, Double.NaN, Double.NaN);
    }

    private boolean holdsAt(double figure) {
        return spareAt(figure) >= -ROUNDING;
    }

    private double spareAt(double figure) {
        double over = figure == requirement.bound() ? 0 : figure / requirement.bound() - 1;
        return requirement.figure() == Requirement.Figure.THROUGHPUT ? over : -over;
    }
}
