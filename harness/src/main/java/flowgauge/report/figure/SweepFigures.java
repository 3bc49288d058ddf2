package flowgauge.report.figure;

import flowgauge.compare.Comparison;
import flowgauge.compare.Metric;
import flowgauge.engine.FlowMetric;
import flowgauge.report.chart.Axis;
import flowgauge.report.chart.Quantity;
import flowgauge.report.chart.Series;
import flowgauge.report.chart.Series.Point;
import flowgauge.report.chart.Style;
import flowgauge.report.chart.XyChart;
import flowgauge.report.survey.CaseSummary;
import flowgauge.report.survey.CaseSummary.Value;
import flowgauge.report.survey.Pair;
import flowgauge.store.SweepPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cases that differ in one numeric parameter alone, plotted against it. */
final class SweepFigures {
    /** The error axis reaches at least this far, so that rounding noise does not look like a finding. */
    private static final double SMALL_ERROR = 0.01;

    private static final int MOST_CASES = 120;

    private final int every;
    private final String title;
    private final List<CaseSummary> cases;
    private final SweptParameter parameter;
    private final Overlay overlay;

    SweepFigures(String title, List<CaseSummary> cases, SweptParameter parameter, Palette palette) {
        this.title = title;
        this.parameter = parameter;
        List<CaseSummary> sorted = cases.stream()
                .sorted(Comparator.comparingDouble(each -> point(each).value()))
                .toList();
        every = (sorted.size() - 1) / MOST_CASES + 1;
        this.cases = IntStream.range(0, sorted.size())
                .filter(i -> i % every == 0)
                .mapToObj(sorted::get)
                .toList();
        List<String> flows =
                cases.stream().flatMap(each -> each.flows().stream()).distinct().toList();
        boolean few = flows.size() <= Style.COLOURS
                && cases.stream().noneMatch(each -> each.flows().isEmpty());
        List<Pair> pairs = cases.stream()
                .flatMap(each -> each.boxes().keySet().stream())
                .distinct()
                .toList();
        List<String> references = pairs.stream().map(Pair::reference).distinct().toList();
        List<String> engines = Stream.concat(pairs.stream().map(Pair::model), references.stream())
                .distinct()
                .toList();
        overlay = new Overlay(few ? flows : List.of(CaseSummary.MEAN), engines, references, palette);
    }

    private SweepPoint point(CaseSummary summary) {
        return parameter.point(summary.record().sweep());
    }

    /** Returns a plot of throughput and of transfer times where both sides give them, and of loss if half of the cases have some. */
    List<Figure> figures(String name) {
        List<Figure> figures = new ArrayList<>();
        for (Metric metric : List.of(Metric.THROUGHPUT, Metric.TRANSFER_TIME, Metric.TRANSFER_TIME_P99)) {
            if (!series(metric.figure(), true).isEmpty()) {
                figures.add(withError("sweep-" + Quantities.stem(metric) + "-" + name, metric.figure()));
            }
        }
        if (2 * count(FlowMetric.LOSS) >= cases.size()) {
            List<XyChart.Panel> panels = Stream.of(FlowMetric.LOSS, FlowMetric.LOSS_EPISODE, FlowMetric.LOSS_GAP)
                    .filter(this::has)
                    .map(metric -> values(metric, 125))
                    .toList();
            String more = panels.size() == 1
                    ? ""
                    : " An episode is a run of frames lost in a row, and a gap is the time from one to the next.";
            figures.add(figure(
                    "sweep-loss-" + name,
                    "Loss",
                    panels.size() == 1 ? List.of(values(FlowMetric.LOSS, 280)) : panels,
                    more));
        }
        return figures;
    }

    private boolean has(FlowMetric metric) {
        return count(metric) > 0;
    }

    private long count(FlowMetric metric) {
        return cases.stream()
                .filter(each ->
                        each.figures().stream().anyMatch(value -> value.metric() == metric && value.value() > 0))
                .count();
    }

    private Figure withError(String name, FlowMetric metric) {
        // With several references, each case's error is against its first: more lines would be unreadable.
        List<Series> errors = series(metric, true);
        List<String> against =
                cases.stream().map(SweepFigures::firstReference).distinct().toList();
        XyChart.Panel below = new XyChart.Panel(
                new Axis(Quantities.LOG_ERROR, Axis.Kind.FROM_ZERO).reaching(SMALL_ERROR), errors, 110);
        boolean starved =
                errors.stream().flatMap(each -> each.points().stream()).anyMatch(p -> Double.isInfinite(p.y()));
        String more = " Below is the log-error against " + String.join(" or ", against)
                + (starved ? ", with starved flows at the top edge." : ".");
        return figure(name, Quantities.of(metric).name(), List.of(values(metric, 230), below), more);
    }

    private static String firstReference(CaseSummary summary) {
        return summary.record().comparisons().stream()
                .filter(each -> each.verdict().hasFigures())
                .map(Comparison::reference)
                .findFirst()
                .orElseThrow();
    }

    private XyChart.Panel values(FlowMetric metric, int height) {
        List<Series> series = series(metric, false);
        boolean wide = SweptParameter.isWide(series.stream()
                .flatMap(each -> each.points().stream())
                .map(Point::y)
                .toList());
        boolean log =
                wide && metric != FlowMetric.LOSS && (metric != FlowMetric.THROUGHPUT || x().kind() == Axis.Kind.LOG);
        boolean perSource = metric == FlowMetric.THROUGHPUT
                && !overlay.subjects().contains(CaseSummary.MEAN)
                && cases.stream().anyMatch(CaseSummary::perSource);
        Quantity quantity = perSource
                ? new Quantity("Throughput per source", "source_throughput_bps", Quantity.Dimension.RATE)
                : Quantities.of(metric);
        return new XyChart.Panel(new Axis(quantity, log ? Axis.Kind.LOG : Axis.Kind.FROM_ZERO), series, height);
    }

    private List<Series> series(FlowMetric metric, boolean errors) {
        Map<List<String>, List<Point>> lines = new LinkedHashMap<>();
        for (CaseSummary each : cases) {
            String reference = errors ? firstReference(each) : "";
            Predicate<Value> wanted = value -> value.metric() == metric
                    && value.reference().equals(reference)
                    && overlay.subjects().contains(value.flow());
            each.figures().stream()
                    .filter(wanted)
                    .forEach(value -> lines.computeIfAbsent(
                                    List.of(value.flow(), value.engine()), absent -> new ArrayList<>())
                            .add(new Point(
                                    each.record().name(), point(each).value(), value.value(), Double.NaN, value.ci())));
        }
        return lines.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        line -> overlay.engines().indexOf(line.getKey().get(1))))
                .map(line -> overlay.series(line.getKey().get(0), line.getKey().get(1), line.getValue()))
                .toList();
    }

    private Axis x() {
        return SweptParameter.axis(cases.stream().map(this::point).toList());
    }

    private Figure figure(String name, String what, List<XyChart.Panel> panels, String more) {
        String caption = (overlay.subjects().contains(CaseSummary.MEAN) ? "The mean over each case's flows. " : "")
                + "Lines are models; marks are references." + more
                + (every > 1 ? " One case in " + every + " is shown." : "");
        return new Figure(
                name, caption, new XyChart(what + ": " + title, x(), panels, overlay.legend(), XyChart.Guide.NONE));
    }
}
