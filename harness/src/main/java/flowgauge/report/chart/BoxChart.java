package flowgauge.report.chart;

import flowgauge.report.drawing.Drawing;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** Horizontal box plots, in one cluster for each category. The whiskers reach the least and the greatest value. */
public record BoxChart(
        String title, String categoryColumn, List<String> categories, Quantity quantity, List<Boxes> series)
        implements Chart {
    @Override
    public Drawing draw() {
        return CategoryLayout.draw(this);
    }

    @Override
    public List<List<Object>> table() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("series", categoryColumn, "quantity", "min", "q1", "median", "q3", "max"));
        for (Boxes boxes : series) {
            for (Box box : boxes.boxes()) {
                String category = categories.get(box.category());
                rows.add(List.of(
                        boxes.name(),
                        category,
                        quantity.column(),
                        box.min(),
                        box.q1(),
                        box.median(),
                        box.q3(),
                        box.max()));
            }
        }
        return rows;
    }

    /** At most one box for each category. */
    public record Boxes(String name, Color colour, List<Box> boxes) {}

    /** The quartiles of the category with an index. */
    public record Box(int category, double min, double q1, double median, double q3, double max) {}
}
