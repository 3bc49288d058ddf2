package flowgauge.report.chart;

import java.util.List;

/** Points that are drawn alike. A line breaks at a point whose {@code y} is NaN. */
public record Series(String name, Style style, List<Point> points) {
    /**
     * One point.
     *
     * @param label what it stands for, in the CSV
     * @param xCi the half-width of the confidence interval of {@code x}, or NaN
     */
    public record Point(String label, double x, double y, double xCi, double yCi) {
        public Point(String label, double x, double y) {
            this(label, x, y, Double.NaN, Double.NaN);
        }
    }
}
