package flowgauge.report.survey;

import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.engine.FlowMetric;
import flowgauge.report.chart.BoxChart;
import flowgauge.report.chart.Series.Point;
import flowgauge.report.chart.Style;
import flowgauge.scenario.Traffic;
import flowgauge.stats.Measurement;
import flowgauge.stats.Sample;
import flowgauge.store.CaseRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The little that plots across cases need of each one.
 *
 * @param flows the names of its flows, or none if there are too many to give each a colour
 * @param figures the figures of each of {@code flows} and of {@link #MEAN}; only for a case in a sweep
 * @param perSource whether some of {@code flows} are groups of sources, whose throughput is given for one source
 * @param boxes the errors of throughput, which are NaN where a side does not give it
 * @param active each engine's distribution of the number of active flows
 */
public record CaseSummary(
        CaseRecord record,
        List<String> flows,
        List<Value> figures,
        boolean perSource,
        Map<Pair, BoxChart.Box> boxes,
        Map<String, List<Point>> active) {
    /** Stands for the mean over a case's flows. No flow has this name. */
    public static final String MEAN = "";

    static final List<FlowMetric> SWEPT = List.of(
            FlowMetric.THROUGHPUT,
            FlowMetric.TRANSFER_TIME,
            FlowMetric.TRANSFER_TIME_P99,
            FlowMetric.LOSS,
            FlowMetric.LOSS_EPISODE,
            FlowMetric.LOSS_GAP);

    private static final int MOST_COUNTS = 60;

    /** Counts that are less likely than this part of the likeliest are left off the ends of a distribution. */
    private static final double NEGLIGIBLE = 1e-3;

    /**
     * One figure of one engine.
     *
     * @param reference for a log-error, the engine that it is against; empty for the figure itself
     */
    public record Value(FlowMetric metric, String flow, String engine, String reference, double value, double ci) {}

    public static CaseSummary of(StoredCase stored) {
        List<String> flows = stored.flowCount() > Style.COLOURS
                ? List.of()
                : stored.flows().mapToObj(stored::flowName).toList();
        List<Value> figures = new ArrayList<>();
        for (FlowMetric metric : stored.record().sweep().isEmpty() ? List.<FlowMetric>of() : SWEPT) {
            for (String engine : stored.engines()) {
                Measurement measured = stored.measurement(engine);
                double[] values = stored.flows()
                        .mapToDouble(flow -> measured.mean().get(metric, flow))
                        .toArray();
                for (int flow = 0; flow < flows.size(); flow++) {
                    int sources = metric == FlowMetric.THROUGHPUT ? sources(stored, flow) : 1;
                    figures.add(new Value(
                            metric,
                            flows.get(flow),
                            engine,
                            "",
                            values[flow] / sources,
                            measured.halfWidth(metric, flow) / sources));
                }
                figures.add(new Value(metric, MEAN, engine, "", new Sample(values).mean(), Double.NaN));
            }
            for (Pair pair : stored.pairs()) {
                stored.metrics(pair).stream()
                        .filter(judged -> judged.figure() == metric)
                        .forEach(judged -> addErrors(stored, pair, judged, flows, figures));
            }
        }
        figures.removeIf(figure -> Double.isNaN(figure.value()));
        Map<Pair, BoxChart.Box> boxes = new LinkedHashMap<>();
        for (Pair pair : stored.pairs()) {
            boxes.put(pair, Errors.of(stored.logErrors(pair)).box(0));
        }
        boolean perSource = IntStream.range(0, flows.size()).anyMatch(flow -> sources(stored, flow) > 1);
        return new CaseSummary(stored.record(), flows, figures, perSource, boxes, active(stored));
    }

    private static int sources(StoredCase stored, int flow) {
        return stored.network().flows().get(flow).flow().traffic() instanceof Traffic.OnOff group ? group.count() : 1;
    }

    private static void addErrors(
            StoredCase stored, Pair pair, Metric metric, List<String> flows, List<Value> figures) {
        double[] errors = stored.pairing(pair).logErrors(metric);
        BiConsumer<String, Double> add = (flow, error) ->
                figures.add(new Value(metric.figure(), flow, pair.model(), pair.reference(), error, Double.NaN));
        for (int flow = 0; flow < flows.size(); flow++) {
            add.accept(flows.get(flow), errors[flow]);
        }
        add.accept(MEAN, LogError.mean(Arrays.stream(errors)));
    }

    /** Returns each engine's distribution over the same counts; a wide one as the mean of neighbouring counts. */
    private static Map<String, List<Point>> active(StoredCase stored) {
        Map<String, double[]> shares = new LinkedHashMap<>();
        stored.engines()
                .forEach(engine ->
                        shares.put(engine, stored.measurement(engine).mean().activeDistribution()));
        shares.values().removeIf(each -> each.length == 0);
        int[] likely = shares.values().stream()
                .flatMapToInt(CaseSummary::likelyCounts)
                .sorted()
                .toArray();
        Map<String, List<Point>> points = new LinkedHashMap<>();
        if (likely.length > 0) {
            int first = likely[0];
            int width = (likely[likely.length - 1] - first) / MOST_COUNTS + 1;
            shares.forEach((engine, each) -> points.put(
                    engine,
                    IntStream.iterate(first, from -> from <= likely[likely.length - 1], from -> from + width)
                            .mapToObj(from -> new Point(
                                    stored.record().name(),
                                    from + (width - 1) / 2.0,
                                    Arrays.stream(each).skip(from).limit(width).sum() / width))
                            .toList()));
        }
        return points;
    }

    private static IntStream likelyCounts(double[] shares) {
        double least = NEGLIGIBLE * Arrays.stream(shares).max().orElse(0);
        return IntStream.range(0, shares.length).filter(count -> shares[count] > least);
    }
}
