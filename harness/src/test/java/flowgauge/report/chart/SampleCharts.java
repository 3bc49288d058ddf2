package flowgauge.report.chart;

import flowgauge.report.chart.Quantity.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One seeded chart of each kind, with awkward names, sizes and values. */
final class SampleCharts {
    static final String MARKUP = "<script>alert(1)</script>";

    private static final List<String> NAMES =
            List.of(MARKUP, "a", "São Paulo", "東京", "x".repeat(200), "bell\u0007\u200d", "two words", "=1+1");
    private static final Quantity RATE = new Quantity("Throughput", "throughput_bps", Dimension.RATE);
    private static final Quantity ERROR = new Quantity("Log-error", "log_error", Dimension.NUMBER);

    private final SplittableRandom random;
    private final double size;
    private final double spread;

    SampleCharts(long seed) {
        random = new SplittableRandom(seed);
        size = Math.pow(10, random.nextDouble(-3, 11));
        spread = List.of(0.0, 1e-7, 0.1, 2.0, 25.0).get(random.nextInt(5));
    }

    List<Chart> all() {
        return List.of(scatter(), stack(), bars(), boxes(), tree(2 + random.nextInt(120)));
    }

    private String name() {
        return NAMES.get(random.nextInt(NAMES.size()));
    }

    private List<String> names() {
        return IntStream.rangeClosed(0, random.nextInt(14))
                .mapToObj(i -> name())
                .toList();
    }

    private double value() {
        return random.nextInt(30) == 0 ? 0 : size * Math.exp(spread * random.nextDouble());
    }

    private List<Series> series(boolean steps, int points) {
        return IntStream.rangeClosed(0, random.nextInt(7))
                .mapToObj(i -> new Series(
                        name() + i,
                        new Style(Style.colour(i), steps ? i : Style.NONE, i),
                        IntStream.range(0, points)
                                .mapToObj(p ->
                                        new Series.Point("", steps ? p : value(), value(), Double.NaN, value() / 9))
                                .toList()))
                .toList();
    }

    XyChart scatter() {
        Axis axis = new Axis(RATE, Axis.Kind.LOG);
        return XyChart.of(
                name(), axis, List.of(new XyChart.Panel(axis, series(false, 9), 340)), XyChart.Guide.DIAGONAL);
    }

    private XyChart stack() {
        List<String> steps = names().stream()
                .map(name -> name.substring(0, Math.min(12, name.length())))
                .toList();
        List<XyChart.Panel> panels = List.of(
                new XyChart.Panel(new Axis(RATE, Axis.Kind.LINEAR), series(true, steps.size()), 200),
                new XyChart.Panel(new Axis(ERROR, Axis.Kind.FROM_ZERO), series(true, steps.size()), 100));
        return XyChart.of(name(), new Axis(ERROR.named(name()), steps), panels, XyChart.Guide.NONE);
    }

    private BarChart bars() {
        List<String> categories = names();
        List<BarChart.Bars> series = IntStream.rangeClosed(0, random.nextInt(3))
                .mapToObj(i -> new BarChart.Bars(
                        name(),
                        Style.colour(i),
                        categories.stream()
                                .map(each -> new BarChart.Bar(value(), value() / 9, value(), value()))
                                .toList()))
                .toList();
        return new BarChart(name(), "flow", categories, RATE, series);
    }

    private BoxChart boxes() {
        List<String> categories = names();
        List<BoxChart.Boxes> series = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            List<BoxChart.Box> boxes = new ArrayList<>();
            for (int category = i % 2; category < categories.size(); category++) {
                double v = value();
                boxes.add(new BoxChart.Box(
                        category, v, 2 * v, 3 * v, 5 * v, category == 3 ? Double.POSITIVE_INFINITY : 9 * v));
            }
            series.add(new BoxChart.Boxes(name(), Style.colour(i), boxes));
        }
        return new BoxChart(name(), "scenario", categories, ERROR, series);
    }

    GraphChart tree(int count) {
        List<GraphChart.Node> nodes = new ArrayList<>();
        List<GraphChart.Arc> arcs = new ArrayList<>();
        for (int node = 0; node < count; node++) {
            nodes.add(new GraphChart.Node(node % 9 == 8 ? name() : "n" + node, node > count / 5));
            if (node > 0) {
                int parent = random.nextInt(Math.min(node, count / 5 + 1));
                arcs.add(new GraphChart.Arc(node, parent, value(), 1, random.nextInt(6) == 0));
                arcs.add(new GraphChart.Arc(parent, node, value(), 0.5, false));
            }
        }
        return new GraphChart(name(), nodes, arcs);
    }
}
