package flowgauge.report.survey;

import flowgauge.compare.Comparison;
import flowgauge.compare.Metric;
import flowgauge.compare.Reading;
import flowgauge.report.chart.Series.Point;
import flowgauge.store.CaseRecord;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the overview needs of all cases, gathered one case at a time: a few bytes for each flow and metric. */
public final class Survey {
    private final Map<Metric, Map<Pair, Errors>> errors = new EnumMap<>(Metric.class);
    private final Map<Metric, Map<Pair, Errors>> referenceErrors = new EnumMap<>(Metric.class);
    private final Map<Metric, Map<Pair, Cloud>> clouds = new EnumMap<>(Metric.class);
    private final Map<String, Map<Pair, Errors>> groupErrors = new LinkedHashMap<>();
    private final List<Comparison> betweenReferences = new ArrayList<>();
    private final List<CaseSummary> summaries = new ArrayList<>();
    private final Map<Remark, Map<String, List<String>>> remarks = new EnumMap<>(Remark.class);

    /** One metric of one case's flows, between two engines. */
    private record Compared(Metric metric, Pair pair, Errors errors, List<Point> points) {}

    /** One case's part, which any thread can work out. */
    public static final class Part {
        private final CaseSummary summary;
        private final List<Compared> models = new ArrayList<>();
        private final List<Compared> references = new ArrayList<>();
        private final List<Comparison> betweenReferences;
        private final Map<Remark, List<String>> remarks = new EnumMap<>(Remark.class);

        public Part(StoredCase stored) {
            summary = CaseSummary.of(stored);
            betweenReferences = stored.betweenReferences();
            stored.pairs().forEach(pair -> compare(stored, pair, models));
            betweenReferences.forEach(each -> compare(stored, Pair.of(each), references));
            Stream.of(Remark.values()).forEach(kind -> remarks.put(kind, stored.remarks(kind)));
        }

        private static void compare(StoredCase stored, Pair pair, List<Compared> all) {
            for (Metric metric : stored.metrics(pair)) {
                List<Reading> readings = stored.pairing(pair).flows(metric);
                Cloud cloud = new Cloud();
                for (int flow = 0; flow < readings.size(); flow++) {
                    Reading reading = readings.get(flow);
                    double x = reading.reference() + metric.floor();
                    double y = reading.model() + metric.floor();
                    if (!Double.isNaN(reading.logError())) {
                        cloud.add(new Point(
                                stored.record().name() + ": " + stored.flowName(flow),
                                x,
                                y,
                                halfWidth(x, reading.referenceNoise()),
                                halfWidth(y, reading.modelNoise())));
                    }
                }
                all.add(new Compared(
                        metric, pair, Errors.of(stored.pairing(pair).logErrors(metric)), cloud.points()));
            }
        }

        private static double halfWidth(double value, double noise) {
            return noise > 0 ? value * noise : Double.NaN;
        }
    }

    public void add(Part part) {
        CaseRecord record = part.summary.record();
        for (Compared each : part.models) {
            entry(errors, each.metric, each.pair, Errors::new).add(each.errors);
            each.points.forEach(entry(clouds, each.metric, each.pair, Cloud::new)::add);
            if (each.metric == Metric.THROUGHPUT) {
                entry(groupErrors, record.group(), each.pair, Errors::new).add(each.errors);
            }
        }
        part.references.forEach(each ->
                entry(referenceErrors, each.metric, each.pair, Errors::new).add(each.errors));
        betweenReferences.addAll(part.betweenReferences);
        summaries.add(part.summary);
        part.remarks.forEach((kind, texts) ->
                texts.forEach(text -> entry(remarks, kind, text, ArrayList::new).add(record.name())));
    }

    private static <A, B, V> V entry(Map<A, Map<B, V>> table, A row, B column, Supplier<V> empty) {
        return table.computeIfAbsent(row, absent -> new LinkedHashMap<>())
                .computeIfAbsent(column, absent -> empty.get());
    }

    public Map<Pair, Errors> errors(Metric metric) {
        return errors.getOrDefault(metric, Map.of());
    }

    /** Returns the errors of each reference against those before it. */
    public Map<Pair, Errors> referenceErrors(Metric metric) {
        return referenceErrors.getOrDefault(metric, Map.of());
    }

    /** Returns the errors of throughput in each group. */
    public Map<String, Map<Pair, Errors>> groupErrors() {
        return groupErrors;
    }

    /** Returns each flow's figure in the model against that in the reference, with the metric's floor added to both. */
    public Map<Pair, Cloud> clouds(Metric metric) {
        return clouds.getOrDefault(metric, Map.of());
    }

    public List<Comparison> betweenReferences() {
        return betweenReferences;
    }

    public List<CaseSummary> summaries() {
        return summaries;
    }

    /** Returns the cases to which each remark of a kind applies. */
    public Map<String, List<String>> remarks(Remark kind) {
        return remarks.getOrDefault(kind, Map.of());
    }
}
