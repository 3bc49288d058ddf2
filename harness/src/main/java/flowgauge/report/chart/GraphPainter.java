package flowgauge.report.chart;

import flowgauge.report.drawing.Drawing;
import flowgauge.report.drawing.Typeface;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Paints a {@link GraphChart}. A label goes to the clearest spot beside its owner, and is left out if none is free. */
final class GraphPainter {
    private static final Color LINK = new Color(0xa9b4be);
    private static final Color BOTTLENECK = Style.colour(1);
    private static final Style HOST = new Style(Style.colour(0), Style.NONE, 0);
    private static final Style SWITCH = new Style(Theme.INK, Style.NONE, 2);
    private static final Quantity LOAD = new Quantity("Load", "load_bps", Quantity.Dimension.RATE);

    /** Beyond this many nodes, names would hide the links; only switches keep theirs. */
    private static final int NAMED_NODES = 70;

    private final GraphChart chart;
    private final double mostBps;
    private final double widest;
    private final double radius;
    private final Theme theme;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Line2D> links = new ArrayList<>();

    GraphPainter(GraphChart chart) {
        this.chart = chart;
        mostBps =
                chart.arcs().stream().mapToDouble(GraphChart.Arc::loadBps).max().orElse(0);
        radius = Math.max(1.5, Math.min(7, 30 / Math.sqrt(chart.nodes().size())));
        widest = Math.max(2.5, radius * 0.8);
        List<Theme.Key> keys = new ArrayList<>(List.of(Theme.Key.of("host", HOST), Theme.Key.of("switch", SWITCH)));
        if (mostBps > 0) {
            keys.add(Theme.Key.block(Numbers.withUnit(mostBps, LOAD) + " one way", LINK, widest));
        }
        if (chart.arcs().stream().anyMatch(GraphChart.Arc::bottleneck)) {
            String more = chart.nodes().size() <= NAMED_NODES ? ", with its utilisation" : "";
            keys.add(Theme.Key.block("bottleneck" + more, BOTTLENECK, widest));
        }
        theme = new Theme(chart.title(), keys, chart.nodes().stream().map(GraphChart.Node::name));
    }

    Drawing draw() {
        int nodes = chart.nodes().size();
        return theme.draw(nodes <= 4 ? 130 : nodes <= 12 ? 240 : nodes <= 30 ? 360 : 460, this::paint);
    }

    private void paint(Graphics2D graphics, Rectangle2D area) {
        Point2D[] places = GraphLayout.place(
                chart,
                new Rectangle2D.Double(
                        area.getX() + 40, area.getY() + 26, area.getWidth() - 80, area.getHeight() - 52));
        chart.arcs().stream()
                .sorted(Comparator.comparing(GraphChart.Arc::bottleneck))
                .forEach(arc -> paintArc(graphics, arc, new Line2D.Double(places[arc.from()], places[arc.to()])));
        for (int node = 0; node < places.length; node++) {
            Style style = chart.nodes().get(node).host() ? HOST : SWITCH;
            Shape mark = AffineTransform.getTranslateInstance(places[node].getX(), places[node].getY())
                    .createTransformedShape(style.shape(style.equals(HOST) ? 0.85 * radius : 1.15 * radius));
            graphics.setColor(style.colour());
            graphics.fill(mark);
            taken.add(mark.getBounds2D());
        }
        graphics.setFont(theme.font(places.length <= 30 ? 11 : 9));
        graphics.setColor(BOTTLENECK.darker());
        chart.arcs().stream()
                .filter(arc -> arc.bottleneck() && places.length <= NAMED_NODES)
                .forEach(arc -> labelArc(graphics, area, arc, new Line2D.Double(places[arc.from()], places[arc.to()])));
        graphics.setColor(Theme.INK);
        IntStream.range(0, places.length)
                .boxed()
                .filter(node ->
                        places.length <= NAMED_NODES || !chart.nodes().get(node).host())
                .sorted(Comparator.comparing(node -> chart.nodes().get(node).host()))
                .limit(NAMED_NODES)
                .forEach(node -> label(
                        graphics,
                        area,
                        chart.nodes().get(node).name(),
                        places[node],
                        1.15 * radius + 3,
                        IntStream.range(0, 16)
                                .mapToDouble(turn -> Math.PI / 2 + turn * 7 * Math.PI / 8)
                                .toArray()));
    }

    private static double direction(Line2D line) {
        return Math.atan2(line.getY2() - line.getY1(), line.getX2() - line.getX1());
    }

    /** Each direction keeps to its right of the link, and a bottleneck has half an arrowhead. */
    private void paintArc(Graphics2D graphics, GraphChart.Arc arc, Line2D line) {
        double width = mostBps > 0 ? Math.max(0.5, widest * arc.loadBps() / mostBps) : 0.5;
        double length = line.getP1().distance(line.getP2());
        double edge = 0.3 + width;
        AffineTransform along = AffineTransform.getTranslateInstance(line.getX1(), line.getY1());
        along.rotate(direction(line));
        double tip = Math.max(length / 2, length - 1.2 * radius);
        double neck = Math.max(length / 2, tip - 2.4 * widest);
        Shape band = arc.bottleneck()
                ? Style.polygon(0, 0.3, tip, 0.3, neck, edge + 0.9 * widest, neck, edge, 0, edge)
                : Style.polygon(0, 0.3, length, 0.3, length, edge, 0, edge);
        graphics.setColor(arc.bottleneck() ? BOTTLENECK : LINK);
        graphics.fill(along.createTransformedShape(band));
        links.add(line);
    }

    private void labelArc(Graphics2D graphics, Rectangle2D area, GraphChart.Arc arc, Line2D line) {
        Point2D middle = new Point2D.Double((line.getX1() + line.getX2()) / 2, (line.getY1() + line.getY2()) / 2);
        if (line.getP1().distance(line.getP2()) > 24) {
            String text = Math.round(100 * arc.utilisation()) + "%";
            label(graphics, area, text, middle, widest + 4, direction(line) + Math.PI / 2);
        }
    }

    private void label(
            Graphics2D graphics, Rectangle2D area, String name, Point2D owner, double gap, double... angles) {
        Font font = graphics.getFont();
        String text = Typeface.fit(name, font, 110);
        double width = Typeface.width(text, font) + 2;
        double height = 1.2 * font.getSize2D();
        List<Rectangle2D> spots = new ArrayList<>();
        for (double angle : angles) {
            double dx = Math.cos(angle);
            double dy = Math.sin(angle);
            double x = owner.getX() + dx * gap + Math.max(-1, Math.min(1, 1.5 * dx)) * width / 2;
            double y = owner.getY() + dy * gap + Math.max(-1, Math.min(1, 1.5 * dy)) * height / 2;
            spots.add(new Rectangle2D.Double(x - width / 2, y - height / 2, width, height));
        }
        spots.stream()
                .filter(spot -> area.contains(spot) && taken.stream().noneMatch(spot::intersects))
                .min(Comparator.comparingLong(this::crossings))
                .ifPresent(spot -> {
                    taken.add(spot);
                    Color ink = graphics.getColor();
                    graphics.setColor(Style.faded(Color.WHITE, 0.7));
                    graphics.fill(spot);
                    graphics.setColor(ink);
                    graphics.drawString(text, (float) spot.getX() + 1, (float) (spot.getY() + 0.78 * height));
                });
    }

    private long crossings(Rectangle2D spot) {
        Rectangle2D near = new Rectangle2D.Double(
                spot.getX() - widest,
                spot.getY() - widest,
                spot.getWidth() + 2 * widest,
                spot.getHeight() + 2 * widest);
        return links.stream().filter(near::intersectsLine).count();
    }
}
