package flowgauge.report.chart;

import flowgauge.report.drawing.Drawing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lines and marks in one panel, or in several above each other that share their x axis. */
public record XyChart(String title, Axis x, List<Panel> panels, List<Key> legend, Guide guide) implements Chart {
    /** Returns a chart whose legend names its series. */
    public static XyChart of(String title, Axis x, List<Panel> panels, Guide guide) {
        Map<String, Key> keys = new LinkedHashMap<>();
        for (Panel panel : panels) {
            panel.series().forEach(each -> keys.putIfAbsent(each.name(), new Key(each.name(), each.style())));
        }
        return new XyChart(title, x, panels, List.copyOf(keys.values()), guide);
    }

    @Override
    public Drawing draw() {
        return new XyLayout(this).draw();
    }

    @Override
    public List<List<Object>> table() {
        List<List<Object>> rows = new ArrayList<>();
        String column = x.quantity().column();
        rows.add(List.of("series", "point", column, column + "_ci", "quantity", "value", "value_ci"));
        for (Panel panel : panels) {
            String quantity = panel.y().quantity().column();
            for (Series series : panel.series()) {
                for (Series.Point p : series.points()) {
                    rows.add(List.of(series.name(), p.label(), p.x(), p.xCi(), quantity, p.y(), p.yCi()));
                }
            }
        }
        return rows;
    }

    /** One y axis with its series, and its height in points. */
    public record Panel(Axis y, List<Series> series, int height) {}

    /** One entry of the legend. */
    public record Key(String name, Style style) {}

    /** What is drawn behind the series. */
    public enum Guide {
        NONE,
        /** The line of equality with a band of 10% on each side, on two axes with the same range. */
        DIAGONAL
    }
}
