package flowgauge.report.chart;

import java.util.List;

/**
 * What an axis or a column measures.
 *
 * @param column its name in CSV, where values are in the base unit
 */
public record Quantity(String name, String column, Dimension dimension) {
    /** Returns the largest unit in which a value is at least 1, or else the smallest. */
    public Scale scale(double value) {
        List<Scale> scales = dimension.scales();
        return scales.stream()
                .filter(scale -> Math.abs(value) >= scale.size())
                .findFirst()
                .orElse(scales.get(scales.size() - 1));
    }

    public Quantity named(String other) {
        return new Quantity(other, column, dimension);
    }

    String label(Scale scale) {
        return scale.symbol().isEmpty() ? name : name + " (" + scale.symbol() + ")";
    }

    /** A unit, and its size in base units. */
    public record Scale(String symbol, double size) {}

    /** The kinds of quantity. */
    public enum Dimension {
        RATE,
        TIME,
        SIZE,
        FRACTION,
        FRAMES,
        SEGMENTS,
        NUMBER;

        private List<Scale> scales() {
            return switch (this) {
                case RATE ->
                    List.of(
                            new Scale("Gb/s", 1e9),
                            new Scale("Mb/s", 1e6),
                            new Scale("kb/s", 1e3),
                            new Scale("b/s", 1));
                case TIME -> List.of(new Scale("s", 1), new Scale("ms", 1e-3), new Scale("µs", 1e-6));
                case SIZE ->
                    List.of(new Scale("GB", 1e9), new Scale("MB", 1e6), new Scale("kB", 1e3), new Scale("B", 1));
                case FRACTION -> List.of(new Scale("%", 0.01));
                case FRAMES -> List.of(new Scale("frames", 1));
                case SEGMENTS -> List.of(new Scale("segments", 1));
                case NUMBER -> List.of(new Scale("", 1));
            };
        }
    }
}
