package flowgauge.report;

import flowgauge.compare.Comparison;
import flowgauge.compare.Totals;
import flowgauge.report.chart.Axis;
import flowgauge.report.chart.Quantity;
import flowgauge.report.chart.Series;
import flowgauge.report.chart.Series.Point;
import flowgauge.report.chart.Style;
import flowgauge.report.chart.XyChart;
import flowgauge.store.RunRecord;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Accuracy and run time over several runs, and the run in which each case changed. */
final class History {
    /** A case has changed once its mean log-error is this far from where it last changed, so slow drift shows too. */
    static final double CHANGE = 0.01;

    private static final Style CHANGED = new Style(Color.BLACK, Style.NONE, 3);

    private final List<RunRecord> runs;
    private final List<List<Totals>> totals;
    private final List<List<Step>> steps = new ArrayList<>();

    /** One comparison as it was, and as it became. */
    record Step(Comparison before, Comparison after) {
        double size() {
            double moved = Math.abs(after.meanLogError() - before.meanLogError());
            return Double.isNaN(moved) ? 0 : moved;
        }

        boolean isChange() {
            return before.verdict() != after.verdict() || size() > CHANGE;
        }
    }

    /** Takes the runs, oldest first. */
    History(List<RunRecord> runs) {
        this.runs = runs;
        totals = runs.stream().map(run -> Totals.of(run.comparisons())).toList();
        Map<List<Object>, Comparison> settled = new HashMap<>();
        for (RunRecord run : runs) {
            List<Step> changed = new ArrayList<>();
            for (Comparison now : run.comparisons()) {
                List<Object> key = List.of(now.scenario(), Pair.of(now));
                Step step = new Step(settled.computeIfAbsent(key, absent -> now), now);
                if (step.isChange()) {
                    changed.add(step);
                    settled.put(key, now);
                }
            }
            changed.sort(Comparator.comparingDouble(Step::size).reversed());
            steps.add(changed);
        }
    }

    List<RunRecord> runs() {
        return runs;
    }

    /** Returns the comparisons that changed in the run with an index, the largest change first. */
    List<Step> steps(int run) {
        return steps.get(run);
    }

    List<Totals> totals(int run) {
        return totals.get(run);
    }

    List<Figure> figures() {
        if (runs.size() < 2) {
            return List.of();
        }
        List<XyChart.Panel> accuracy = List.of(
                errors("Mean log-error", "mean_log_error", Totals::mean, 200),
                errors("Worst log-error", "max_log_error", Totals::max, 130));
        return List.of(
                new Figure(
                        "history-accuracy",
                        "One step a run. A diamond marks a run in which a case changed; the table below names it.",
                        XyChart.of("Accuracy over time", x(), accuracy, XyChart.Guide.NONE)),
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
                        : Cells.instant(run.started()).replaceFirst("^\\d{4}-", ""))
                .toList();
        return new Axis(new Quantity("Start of the run (UTC)", "run", Quantity.Dimension.NUMBER), labels);
    }

    private XyChart.Panel errors(String name, String column, ToDoubleFunction<Totals> figure, int height) {
        Map<String, List<Point>> lines = new LinkedHashMap<>();
        List<Point> changed = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            for (Totals each : totals.get(run)) {
                Pair pair = new Pair(each.model(), each.reference());
                Point point = new Point(runs.get(run).started(), run, figure.applyAsDouble(each));
                lines.computeIfAbsent(pair.toString(), absent -> new ArrayList<>())
                        .add(point);
                if (steps.get(run).stream()
                        .anyMatch(step -> Pair.of(step.after()).equals(pair))) {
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
