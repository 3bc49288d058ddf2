package flowgauge.report.chart;

import flowgauge.report.drawing.Drawing;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;

/** Lays out an {@link XyChart} with JFreeChart. */
final class XyLayout {
    private static final Color BAND = new Color(0xe1e6ea);
    private static final int GAP = 16;
    private static final int X_AXIS_HEIGHT = 44;

    /** Series with more points get smaller marks and thinner lines. */
    private static final int CROWD = 150;

    private final XyChart chart;
    private final boolean diagonal;
    private final Theme theme;
    private final Ruler x;

    XyLayout(XyChart chart) {
        this.chart = chart;
        diagonal = chart.guide() == XyChart.Guide.DIAGONAL;
        List<Theme.Key> keys = new ArrayList<>();
        chart.legend().forEach(key -> keys.add(Theme.Key.of(key.name(), key.style())));
        if (diagonal) {
            keys.add(Theme.Key.block("within 10%", BAND, 9));
        }
        Stream<Axis> axes =
                Stream.concat(Stream.of(chart.x()), chart.panels().stream().map(XyChart.Panel::y));
        theme = new Theme(chart.title(), keys, axes.map(axis -> axis.quantity().name() + axis.labels()));
        x = new Ruler(
                chart.x(),
                chart.panels().stream()
                        .flatMap(XyLayout::points)
                        .flatMapToDouble(p -> diagonal ? DoubleStream.of(p.x(), p.y()) : DoubleStream.of(p.x())));
    }

    private static Stream<Series.Point> points(XyChart.Panel panel) {
        return panel.series().stream().flatMap(series -> series.points().stream());
    }

    Drawing draw() {
        CombinedDomainXYPlot stack = new CombinedDomainXYPlot(x.toAxis(theme, Theme.WIDTH - 100));
        stack.setGap(GAP);
        int height = X_AXIS_HEIGHT - GAP;
        for (XyChart.Panel panel : chart.panels()) {
            stack.add(plot(panel), panel.height());
            height += panel.height() + GAP;
        }
        return theme.draw(stack, height);
    }

    private XYPlot plot(XyChart.Panel panel) {
        // A wide interval may stretch its axis, but not so far that it flattens the points.
        Ruler y = new Ruler(
                panel.y(),
                points(panel)
                        .flatMapToDouble(p ->
                                DoubleStream.of(p.y(), diagonal ? p.x() : p.y() + Math.min(p.yCi(), p.y() / 2))));
        XYPlot plot = new XYPlot();
        plot.setRangeAxis(y.toAxis(theme, panel.height() + GAP - 6));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(Theme.GRID);
        plot.setDomainGridlineStroke(Theme.HAIRLINE);
        plot.setRangeGridlinePaint(Theme.GRID);
        plot.setRangeGridlineStroke(Theme.HAIRLINE);
        plot.setDatasetRenderingOrder(diagonal ? DatasetRenderingOrder.REVERSE : DatasetRenderingOrder.FORWARD);
        boolean crowded = diagonal && points(panel).count() > CROWD;
        for (int i = 0; i < panel.series().size(); i++) {
            Series series = panel.series().get(i);
            plot.setDataset(i, dataset(series, y));
            plot.setRenderer(
                    i, renderer(series.style(), crowded || series.points().size() > CROWD));
        }
        if (diagonal && !panel.series().isEmpty()) {
            addDiagonal(plot.getRenderer(0));
        }
        return plot;
    }

    private DefaultIntervalXYDataset dataset(Series series, Ruler y) {
        double[][] columns = new double[6][series.points().size()];
        for (int i = 0; i < series.points().size(); i++) {
            Series.Point p = series.points().get(i);
            for (int side = 0; side < 3; side++) {
                int sign = side == 2 ? 1 : -side;
                columns[side][i] = x.position(p.x() + (p.xCi() > 0 && sign != 0 ? sign * p.xCi() : 0));
                columns[3 + side][i] = y.position(p.y() + (p.yCi() > 0 && sign != 0 ? sign * p.yCi() : 0));
            }
        }
        DefaultIntervalXYDataset dataset = new DefaultIntervalXYDataset();
        dataset.addSeries(series.name(), columns);
        return dataset;
    }

    private XYItemRenderer renderer(Style style, boolean crowded) {
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setSeriesPaint(0, diagonal ? Style.faded(style.colour(), crowded ? 0.7 : 0.8) : style.colour());
        renderer.setSeriesStroke(0, style.stroke(crowded ? 1.3f : 1.8f));
        renderer.setSeriesShape(0, style.shape(crowded ? 2.2 : 3.2));
        renderer.setDefaultLinesVisible(style.dash() != Style.NONE);
        renderer.setDefaultShapesVisible(style.mark() != Style.NONE);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        renderer.setErrorStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        renderer.setErrorPaint(Style.faded(style.colour(), crowded ? 0.2 : 0.7));
        renderer.setCapLength(0);
        return renderer;
    }

    private void addDiagonal(XYItemRenderer first) {
        double low = x.low();
        double high = x.high();
        double band = Math.log10(1.1);
        double[] corners = {low, low, low + band, low, high, high - band, high, high, high - band, high, low, low + band
        };
        first.addAnnotation(new XYPolygonAnnotation(corners, null, null, BAND), Layer.BACKGROUND);
        first.addAnnotation(
                new XYLineAnnotation(low, low, high, high, Theme.HAIRLINE, Style.NEUTRAL), Layer.BACKGROUND);
    }
}
