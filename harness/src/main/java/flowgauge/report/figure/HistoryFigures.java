package flowgauge.report.figure;

import flowgauge.compare.Comparison;
import flowgauge.compare.Metric;
import flowgauge.compare.Totals;
import flowgauge.report.chart.Axis;
import flowgauge.report.chart.Quantity;
import flowgauge.report.chart.Series;
import flowgauge.report.chart.Series.Point;
import flowgauge.report.chart.Style;
import flowgauge.report.chart.XyChart;
import flowgauge.report.survey.History;
import flowgauge.report.survey.Pair;
import flowgauge.store.RunRecord;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Log-error and run time, run by run. */
public final class HistoryFigures {
    private static final Style CHANGED = new Style(Color.BLACK, Style.NONE, 3);

    private final History history;
    private final List<RunRecord> runs;

    public HistoryFigures(History history) {
        this.history = history;
        runs = history.runs();
    }

    public List<Figure> all() {
        if (runs.size() < 2) {
            return List.of();
        }
        List<XyChart.Panel> accuracy = new ArrayList<>(List.of(
                errors("Throughput, mean", "mean_log_error", Totals::mean, 130),
                errors("Worst flow", "max_log_error", Totals::max, 90)));
        for (Metric metric : Metric.values()) {
            if (metric != Metric.THROUGHPUT
                    && history.totals(runs.size() - 1).stream().anyMatch(each -> each.logError(metric) > 0)) {
                String name = Quantities.of(metric.figure()).name();
                accuracy.add(errors(name, metric.errorColumn(), each -> each.logError(metric), 90));
            }
        }
        return List.of(
                new Figure(
                        "history-accuracy",
                        "One step a run. A diamond marks a run in which a case changed; the table below names it.",
                        XyChart.of("Log-error over time", x(), accuracy, XyChart.Guide.NONE)),
                new Figure(
                        "history-time",
                        "An engine's time is its own, for one replication of every case, even where the cache spared the run.",
                        XyChart.of("Run time over time", x(), List.of(times()), XyChart.Guide.NONE)));
    }

    private Axis x() {
        boolean oneADay = runs.stream()
                        .map(run -> run.started().split("T", 2)[0])
                        .distinct()
                        .count()
                == runs.size();
        List<String> labels = runs.stream()
                .map(run -> oneADay
                        ? run.started().split("T", 2)[0]
                        : History.minute(run.started()).replaceFirst("^\\d{4}-", ""))
                .toList();
        return new Axis(new Quantity("Start of the run (UTC)", "run", Quantity.Dimension.NUMBER), labels);
    }

    private XyChart.Panel errors(String name, String column, ToDoubleFunction<Totals> figure, int height) {
        Map<String, List<Point>> lines = new LinkedHashMap<>();
        List<Point> changed = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            for (Totals each : history.totals(run)) {
                Pair pair = Pair.of(each);
                Point point = new Point(runs.get(run).started(), run, figure.applyAsDouble(each));
                lines.computeIfAbsent(pair.toString(), absent -> new ArrayList<>())
                        .add(point);
                if (history.steps(run).stream()
                        .anyMatch(step -> Pair.of(step.after().comparison()).equals(pair))) {
                    changed.add(point);
                }
            }
        }
        List<Series> series = series(lines);
        if (!changed.isEmpty()) {
            series.add(new Series("a case changed", CHANGED, changed));
        }
        return new XyChart.Panel(
                new Axis(new Quantity(name, column, Quantity.Dimension.NUMBER), Axis.Kind.FROM_ZERO), series, height);
    }

    private XyChart.Panel times() {
        Map<String, List<Point>> lines = new LinkedHashMap<>();
        for (int run = 0; run < runs.size(); run++) {
            Map<String, Map<String, Double>> byEngine = new LinkedHashMap<>();
            for (Comparison each : runs.get(run).comparisons()) {
                if (each.verdict().hasFigures()) {
                    byEngine.computeIfAbsent(each.model(), absent -> new HashMap<>())
                            .put(each.scenario(), each.modelSeconds());
                    byEngine.computeIfAbsent(each.reference(), absent -> new HashMap<>())
                            .put(each.scenario(), each.referenceSeconds());
                }
            }
            for (Map.Entry<String, Map<String, Double>> engine : byEngine.entrySet()) {
                double seconds = engine.getValue().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
                lines.computeIfAbsent(engine.getKey(), absent -> new ArrayList<>())
                        .add(new Point(runs.get(run).started(), run, seconds));
            }
        }
        lines.put(
                "the whole run, on the clock",
                IntStream.range(0, runs.size())
                        .mapToObj(run -> new Point(
                                runs.get(run).started(), run, runs.get(run).seconds()))
                        .toList());
        return new XyChart.Panel(new Axis(Quantities.SECONDS, Axis.Kind.LOG), series(lines), 346);
    }

    private static List<Series> series(Map<String, List<Point>> lines) {
        List<Series> series = new ArrayList<>();
        lines.forEach((name, points) ->
                series.add(new Series(name, new Style(Style.colour(series.size()), series.size(), 0), points)));
        return series;
    }
}
