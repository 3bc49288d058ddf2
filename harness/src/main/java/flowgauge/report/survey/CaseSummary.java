package flowgauge.report.survey;

import flowgauge.compare.LogError;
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
import java.util.stream.IntStream;

/**
 * The little that plots across cases need of each one.
 *
 * @param flows the names of its flows, or none if there are too many to give each a colour
 * @param readings the figures of each of {@code flows} and of {@link #MEAN}; only for a case in a sweep
 * @param perSource whether some of {@code flows} are groups of sources, whose throughput is given for one source
 * @param active each engine's distribution of the number of active flows
 */
public record CaseSummary(
        CaseRecord record,
        List<String> flows,
        List<Reading> readings,
        boolean perSource,
        Map<Pair, BoxChart.Box> boxes,
        Map<String, List<Point>> active) {
    /** Stands for the mean over a case's flows. No flow has this name. */
    public static final String MEAN = "";

    static final List<FlowMetric> SWEPT = List.of(
            FlowMetric.THROUGHPUT,
            FlowMetric.TRANSFER_TIME,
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
    public record Reading(FlowMetric metric, String flow, String engine, String reference, double value, double ci) {}

    public static CaseSummary of(StoredCase stored) {
        List<String> flows = stored.flowCount() > Style.COLOURS
                ? List.of()
                : stored.flows().mapToObj(stored::flowName).toList();
        List<Reading> readings = new ArrayList<>();
        for (FlowMetric metric : stored.record().sweep().isEmpty() ? List.<FlowMetric>of() : SWEPT) {
            for (String engine : stored.engines()) {
                Measurement measured = stored.measurement(engine);
                double[] values = stored.flows()
                        .mapToDouble(flow -> measured.mean().get(metric, flow))
                        .toArray();
                for (int flow = 0; flow < flows.size(); flow++) {
                    int sources = metric == FlowMetric.THROUGHPUT ? sources(stored, flow) : 1;
                    readings.add(new Reading(
                            metric,
                            flows.get(flow),
                            engine,
                            "",
                            values[flow] / sources,
                            measured.halfWidth(metric, flow) / sources));
                }
                readings.add(new Reading(metric, MEAN, engine, "", new Sample(values).mean(), Double.NaN));
            }
            stored.pairs().forEach(pair -> addErrors(stored, pair, metric, flows, readings));
        }
        readings.removeIf(reading -> Double.isNaN(reading.value()));
        Map<Pair, BoxChart.Box> boxes = new LinkedHashMap<>();
        for (Pair pair : stored.pairs()) {
            Errors errors = new Errors();
            errors.add(stored.logErrors(pair));
            boxes.put(pair, errors.box(0));
        }
        boolean perSource = IntStream.range(0, flows.size()).anyMatch(flow -> sources(stored, flow) > 1);
        return new CaseSummary(stored.record(), flows, readings, perSource, boxes, active(stored));
    }

    private static int sources(StoredCase stored, int flow) {
        return stored.network().flows().get(flow).flow().traffic() instanceof Traffic.OnOff group ? group.count() : 1;
    }

    private static void addErrors(
            StoredCase stored, Pair pair, FlowMetric metric, List<String> flows, List<Reading> readings) {
        if (metric != FlowMetric.THROUGHPUT && metric != FlowMetric.TRANSFER_TIME) {
            return;
        }
        double[] errors = metric == FlowMetric.THROUGHPUT
                ? stored.logErrors(pair)
                : LogError.ofTransferTimes(stored.measurement(pair.model()), stored.measurement(pair.reference()));
        for (int flow = 0; flow < flows.size(); flow++) {
            readings.add(
                    new Reading(metric, flows.get(flow), pair.model(), pair.reference(), errors[flow], Double.NaN));
        }
        readings.add(new Reading(metric, MEAN, pair.model(), pair.reference(), new Sample(errors).mean(), Double.NaN));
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
