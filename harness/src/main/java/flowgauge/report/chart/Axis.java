package flowgauge.report.chart;

import java.util.List;

/**
 * An axis. A value beyond its reach, such as zero on a log axis or infinity on any, is drawn at its edge.
 *
 * @param labels for {@link Kind#STEPS}, the names of the positions 0, 1, 2 and so on
 */
public record Axis(Quantity quantity, Kind kind, List<String> labels) {
    public Axis(Quantity quantity, Kind kind) {
        this(quantity, kind, List.of());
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
