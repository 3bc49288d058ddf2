package flowgauge.report.figure;

import flowgauge.engine.FlowMetric;
import flowgauge.input.InputException;
import flowgauge.report.chart.Axis;
import flowgauge.report.chart.Quantity;
import flowgauge.report.chart.Series;
import flowgauge.report.chart.Series.Point;
import flowgauge.report.chart.Style;
import flowgauge.report.chart.XyChart;
import flowgauge.report.drawing.Format;
import flowgauge.report.drawing.Typeface;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import flowgauge.store.SweepPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One engine's figure against a suite's swept parameter: a line for each flow, and a panel for each sweep. */
public final class SweepPlot {
    private static final int MOST_LINES = 12;
    private static final int MOST_PANELS = 8;

    private final Path file;
    private final Format format;
    private final FlowMetric metric;
    private final Map<String, List<Swept>> groups = new LinkedHashMap<>();
    private String engine = "";

    /** A case's point on each line, without its place on the x axis. */
    private record Swept(List<SweepPoint> sweep, List<Value> values) {}

    private record Value(String line, String scenario, double value, double ci) {}

    /**
     * Starts a plot, which is best done before anything runs.
     *
     * @throws InputException unless the file's name ends in that of a {@link Format}, and Java can draw here
     */
    public SweepPlot(Path file, FlowMetric metric) {
        this.file = file;
        this.metric = metric;
        format = Stream.of(Format.values())
                .filter(each -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + each))
                .findFirst()
                .orElseThrow(() -> new InputException(file + ": end a plot's name in .svg, .pdf or .png"));
        Typeface.problem().ifPresent(problem -> {
            throw new InputException(file + ": " + problem);
        });
    }

    /** Keeps a few numbers of a case. Of one with many flows, those are the least, the mean and the greatest. */
    public void add(String group, List<SweepPoint> sweep, Network network, Measurement measured) {
        engine = measured.engine();
        String scenario = network.scenario().name();
        List<Value> values = IntStream.range(0, network.flows().size())
                .mapToObj(flow -> new Value(
                        network.flows().get(flow).name(),
                        scenario,
                        measured.mean().get(metric, flow),
                        measured.halfWidth(metric, flow)))
                .filter(each -> !Double.isNaN(each.value))
                .toList();
        if (values.size() > MOST_LINES) {
            var all = values.stream().mapToDouble(Value::value).summaryStatistics();
            values = List.of(
                    new Value("greatest of the flows", scenario, all.getMax(), Double.NaN),
                    new Value("mean of the flows", scenario, all.getAverage(), Double.NaN),
                    new Value("least of the flows", scenario, all.getMin(), Double.NaN));
        }
        groups.computeIfAbsent(group, absent -> new ArrayList<>()).add(new Swept(sweep, values));
    }

    /**
     * Writes the file, against the parameter of the first group that sweeps one.
     *
     * @return what the user should know, such as the groups that are left out
     * @throws InputException if there is nothing to plot
     */
    public List<String> write() throws IOException {
        Map<String, List<Swept>> panels = new LinkedHashMap<>();
        List<String> leftOut = new ArrayList<>();
        SweptParameter first = null;
        for (Map.Entry<String, List<Swept>> group : groups.entrySet()) {
            SweptParameter parameter = parameter(group.getValue());
            first = first == null ? parameter : first;
            if (parameter == null || first == null || !parameter.name().equals(first.name())) {
                leftOut.add(group.getKey());
                continue;
            }
            for (Swept each : group.getValue()) {
                String others = parameter.others(each.sweep);
                String title = others.isEmpty()
                        ? group.getKey()
                        : groups.size() == 1 ? others : group.getKey() + ", " + others;
                panels.computeIfAbsent(title, absent -> new ArrayList<>()).add(each);
            }
        }
        if (first == null) {
            throw new InputException(
                    file + ": nothing to plot; give a group of the suite a sweep of two values or more");
        }
        panels.keySet().stream().skip(MOST_PANELS).toList().forEach(title -> {
            leftOut.add(title);
            panels.remove(title);
        });
        format.write(chart(first, panels).draw(), file);
        return leftOut.isEmpty()
                ? List.of()
                : List.of("the plot holds at most " + MOST_PANELS + " sweeps of " + first.name() + ", and leaves out "
                        + String.join("; ", leftOut));
    }

    private static @Nullable SweptParameter parameter(List<Swept> cases) {
        List<List<SweepPoint>> sweeps = cases.stream().map(Swept::sweep).toList();
        return SweptParameter.numeric(sweeps)
                .or(() -> SweptParameter.widest(sweeps, point -> true))
                .orElse(null);
    }

    private XyChart chart(SweptParameter parameter, Map<String, List<Swept>> slices) {
        List<Swept> cases = slices.values().stream().flatMap(List::stream).toList();
        List<SweepPoint> points = cases.stream()
                .map(each -> parameter.point(each.sweep))
                .distinct()
                .toList();
        boolean numeric = points.stream().allMatch(point -> Double.isFinite(point.value()));
        Axis x = numeric
                ? SweptParameter.axis(points)
                : new Axis(
                        Quantities.of(points.get(0)),
                        points.stream().map(SweepPoint::text).toList());
        ToDoubleFunction<Swept> place =
                each -> numeric ? parameter.point(each.sweep).value() : points.indexOf(parameter.point(each.sweep));
        List<String> names = cases.stream()
                .flatMap(each -> each.values.stream())
                .map(Value::line)
                .distinct()
                .toList();
        if (names.isEmpty()) {
            throw new InputException(
                    file + ": " + engine + " gives no " + metric.column() + " for these flows; plot another figure");
        }
        Quantity quantity = Quantities.of(metric);
        List<XyChart.Panel> panels = new ArrayList<>();
        slices.forEach((title, slice) -> {
            List<Series> lines = lines(slice, place, names);
            boolean wide = SweptParameter.isWide(lines.stream()
                    .flatMap(each -> each.points().stream())
                    .map(Point::y)
                    .toList());
            Axis y = new Axis(
                    slices.size() == 1 ? quantity : quantity.named(title), wide ? Axis.Kind.LOG : Axis.Kind.FROM_ZERO);
            panels.add(new XyChart.Panel(y, lines, Math.max(170, 300 / slices.size())));
        });
        String subject = slices.size() == 1 ? ": " + slices.keySet().iterator().next() : "";
        return XyChart.of(quantity.name() + " in " + engine + subject, x, panels, XyChart.Guide.NONE);
    }

    private static List<Series> lines(List<Swept> cases, ToDoubleFunction<Swept> place, List<String> names) {
        Map<String, List<Point>> lines = new LinkedHashMap<>();
        cases.stream()
                .sorted(Comparator.comparingDouble(place))
                .forEach(each -> each.values.forEach(value -> lines.computeIfAbsent(
                                value.line, absent -> new ArrayList<>())
                        .add(new Point(value.scenario, place.applyAsDouble(each), value.value, Double.NaN, value.ci))));
        List<Series> series = new ArrayList<>();
        lines.forEach((name, points) -> {
            int index = names.indexOf(name);
            series.add(new Series(name, new Style(Style.colour(index), index / Style.COLOURS, index), points));
        });
        return series;
    }
}
