package flowgauge.report.chart;

import flowgauge.report.drawing.Drawing;
import flowgauge.report.drawing.Typeface;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.chart.renderer.category.CategoryItemRenderer;
import org.jfree.chart.renderer.category.CategoryItemRendererState;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;

/** Lays out bars and boxes with JFreeChart. They lie on their side, so that each category's name has a line to itself. */
final class CategoryLayout {
    private static final int NAME_WIDTH = 190;

    private final Theme theme;
    private final Ruler ruler;
    private final List<String> categories;

    private CategoryLayout(Chart chart, List<Theme.Key> keys, List<String> categories, Ruler ruler) {
        this.theme = new Theme(chart.title(), keys, categories.stream());
        this.ruler = ruler;
        this.categories = categories;
    }

    static Drawing draw(BarChart chart) {
        Ruler ruler = new Ruler(
                new Axis(chart.quantity(), Axis.Kind.FROM_ZERO),
                chart.series().stream()
                        .flatMap(bars -> bars.bars().stream())
                        .flatMapToDouble(
                                bar -> DoubleStream.of(bar.value(), Math.min(bar.whisker(true), 2 * bar.value()))));
        List<Theme.Key> keys = chart.series().stream()
                .map(bars -> Theme.Key.block(bars.name(), bars.colour(), 9))
                .toList();
        CategoryLayout layout = new CategoryLayout(chart, keys, chart.categories(), ruler);
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        BarRenderer renderer = new WhiskeredBars(chart, ruler);
        for (int row = 0; row < chart.series().size(); row++) {
            BarChart.Bars bars = chart.series().get(row);
            renderer.setSeriesPaint(row, bars.colour());
            for (int i = 0; i < bars.bars().size(); i++) {
                BarChart.Bar bar = bars.bars().get(i);
                Double value = Double.isNaN(bar.value()) ? null : ruler.position(bar.value());
                data.addValue(value, Integer.valueOf(row), layout.category(i));
            }
        }
        return layout.draw(data, renderer, 12);
    }

    static Drawing draw(BoxChart chart) {
        Ruler ruler = new Ruler(
                new Axis(chart.quantity(), Axis.Kind.FROM_ZERO),
                chart.series().stream()
                        .flatMap(boxes -> boxes.boxes().stream())
                        .flatMapToDouble(box -> DoubleStream.of(box.min(), box.median(), box.q3(), box.max())));
        List<Theme.Key> keys = chart.series().stream()
                .map(boxes -> Theme.Key.block(boxes.name(), boxes.colour(), 9))
                .toList();
        CategoryLayout layout = new CategoryLayout(chart, keys, chart.categories(), ruler);
        DefaultBoxAndWhiskerCategoryDataset data = new DefaultBoxAndWhiskerCategoryDataset();
        BoxAndWhiskerRenderer renderer = new BoxAndWhiskerRenderer();
        renderer.setMeanVisible(false);
        renderer.setItemMargin(0.15);
        renderer.setWhiskerWidth(0.6);
        renderer.setArtifactPaint(Theme.INK);
        for (int row = 0; row < chart.series().size(); row++) {
            BoxChart.Boxes boxes = chart.series().get(row);
            renderer.setSeriesPaint(row, boxes.colour());
            renderer.setSeriesOutlinePaint(row, boxes.colour());
            renderer.setSeriesOutlineStroke(row, new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            for (int i = 0; i < chart.categories().size(); i++) {
                // Fixes the order of the categories, some of which a series may lack.
                data.add(
                        new BoxAndWhiskerItem(null, null, null, null, null, null, null, null, null),
                        row,
                        layout.category(i));
            }
            for (BoxChart.Box box : boxes.boxes()) {
                data.add(layout.item(box), row, layout.category(box.category()));
            }
        }
        return layout.draw(data, renderer, 14);
    }

    private BoxAndWhiskerItem item(BoxChart.Box box) {
        double min = ruler.position(box.min());
        double max = ruler.position(box.max());
        double median = ruler.position(box.median());
        return new BoxAndWhiskerItem(
                median, median, ruler.position(box.q1()), ruler.position(box.q3()), min, max, min, max, List.of());
    }

    private Category category(int index) {
        return new Category(index, Typeface.fit(Typeface.printable(categories.get(index)), theme.font(11), NAME_WIDTH));
    }

    private Drawing draw(CategoryDataset data, CategoryItemRenderer renderer, int thickness) {
        CategoryAxis names = new CategoryAxis();
        theme.dress(names);
        names.setTickMarksVisible(false);
        names.setMaximumCategoryLabelWidthRatio(0.9f);
        names.setCategoryMargin(0.25);
        names.setLowerMargin(0.15 / categories.size());
        names.setUpperMargin(0.15 / categories.size());
        CategoryPlot plot = new CategoryPlot(data, names, ruler.toAxis(theme, Theme.WIDTH - NAME_WIDTH), renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setRangeGridlinePaint(Theme.GRID);
        plot.setRangeGridlineStroke(Theme.HAIRLINE);
        int cluster = Math.max(20, data.getRowCount() * thickness * 4 / 3);
        return theme.draw(plot, Math.max(80, categories.size() * cluster) + 50);
    }

    /** JFreeChart's own whiskers are symmetric, which a model's range is not. */
    private static final class WhiskeredBars extends BarRenderer {
        private final transient BarChart chart;
        private final transient Ruler ruler;

        WhiskeredBars(BarChart chart, Ruler ruler) {
            this.chart = chart;
            this.ruler = ruler;
            setItemMargin(0.04);
            setShadowVisible(false);
            setBarPainter(new StandardBarPainter());
        }

        @Override
        public void drawItem(
                Graphics2D graphics,
                CategoryItemRendererState state,
                Rectangle2D area,
                CategoryPlot plot,
                CategoryAxis names,
                ValueAxis values,
                CategoryDataset data,
                int row,
                int column,
                int pass) {
            super.drawItem(graphics, state, area, plot, names, values, data, row, column, pass);
            BarChart.Bar bar = chart.series().get(row).bars().get(column);
            if (!Double.isNaN(bar.whisker(true))) {
                double y = calculateBarW0(plot, plot.getOrientation(), area, names, state, row, column)
                        + state.getBarWidth() / 2;
                double left = values.valueToJava2D(ruler.position(bar.whisker(false)), area, plot.getRangeAxisEdge());
                double right = values.valueToJava2D(ruler.position(bar.whisker(true)), area, plot.getRangeAxisEdge());
                graphics.setColor(Theme.INK);
                graphics.setStroke(Theme.HAIRLINE);
                graphics.draw(new Line2D.Double(left, y, right, y));
                DoubleStream.of(left, right).forEach(x -> graphics.draw(new Line2D.Double(x, y - 3, x, y + 3)));
            }
        }
    }

    /** Two categories stay apart even if their shortened names are equal. */
    private record Category(int index, String name) implements Comparable<Category> {
        @Override
        public int compareTo(Category other) {
            return Integer.compare(index, other.index);
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
