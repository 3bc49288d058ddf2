package flowgauge.report.chart;

import java.util.List;

/**
 * An axis. A value beyond its reach, such as zero on a log axis or infinity on any, is drawn at its edge.
 *
 * @param labels for {@link Kind#STEPS}, the names of the positions 0, 1, 2 and so on
 * @param reach a value that it takes in whatever the data, or NaN
 */
public record Axis(Quantity quantity, Kind kind, List<String> labels, double reach) {
    public Axis(Quantity quantity, List<String> labels) {
        this(quantity, Kind.STEPS, labels, Double.NaN);
    }

    public Axis(Quantity quantity, Kind kind) {
        this(quantity, kind, List.of(), Double.NaN);
    }

    public Axis reaching(double value) {
        return new Axis(quantity, kind, labels, value);
    }

    /** How it is divided, and how far it reaches. */
    public enum Kind {
        /** Linear, and taking in zero. */
        FROM_ZERO,
        /** Linear, and spanning the data. */
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        LOG,
        /** Evenly spaced, named positions. */
        STEPS
    }
}
