package flowgauge.report.chart;

import flowgauge.report.drawing.Drawing;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** Horizontal bars, in one cluster for each category. */
public record BarChart(
        String title, String categoryColumn, List<String> categories, Quantity quantity, List<Bars> series)
        implements Chart {
    @Override
    public Drawing draw() {
        return CategoryLayout.draw(this);
    }

    @Override
    public List<List<Object>> table() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("series", categoryColumn, quantity.column(), quantity.column() + "_ci", "low", "high"));
        for (Bars bars : series) {
            for (int i = 0; i < categories.size(); i++) {
                Bar bar = bars.bars().get(i);
                rows.add(List.of(bars.name(), categories.get(i), bar.value(), bar.ci(), bar.low(), bar.high()));
            }
        }
        return rows;
    }

    /** One bar for each category. */
    public record Bars(String name, Color colour, List<Bar> bars) {}

    /** A value, the half-width of its confidence interval, and the ends of a range for it. Each may be NaN. */
    public record Bar(double value, double ci, double low, double high) {
        public boolean hasRange() {
            return low <= high;
        }

        /** Returns an end of the whisker: of the range, or else of the interval, or NaN. */
        double whisker(boolean upper) {
            return hasRange() ? (upper ? high : low) : ci > 0 ? value + (upper ? 1 : -1) * ci : Double.NaN;
        }
    }
}
