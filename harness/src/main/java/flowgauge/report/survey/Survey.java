package flowgauge.report.survey;

import flowgauge.compare.Comparison;
import flowgauge.engine.FlowMetric;
import flowgauge.report.chart.Series.Point;
import flowgauge.stats.Measurement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the overview needs of all cases, gathered one case at a time: a few bytes a flow. */
public final class Survey {
    static final List<FlowMetric> SCATTERED = List.of(FlowMetric.THROUGHPUT, FlowMetric.TRANSFER_TIME);

    private final Map<Pair, Errors> errors = new LinkedHashMap<>();
    private final Map<Pair, Errors> referenceErrors = new LinkedHashMap<>();
    private final Map<String, Map<Pair, Errors>> groupErrors = new LinkedHashMap<>();
    private final Map<Scatter, Cloud> clouds = new LinkedHashMap<>();
    private final List<Comparison> betweenReferences = new ArrayList<>();
    private final List<CaseSummary> summaries = new ArrayList<>();
    private final Map<String, List<String>> warnings = new LinkedHashMap<>();
    private final Map<String, List<String>> notes = new LinkedHashMap<>();

    /** One series of a scatter plot. */
    public record Scatter(FlowMetric metric, Pair pair) {}

    /** One case's part, which any thread can work out. */
    public record Part(
            CaseSummary summary,
            Map<Pair, double[]> errors,
            Map<Pair, double[]> referenceErrors,
            Map<Scatter, List<Point>> points,
            List<Comparison> betweenReferences,
            List<String> warnings,
            List<String> notes) {}

    public static Part part(StoredCase stored) {
        Map<Pair, double[]> errors = new LinkedHashMap<>();
        Map<Scatter, List<Point>> points = new LinkedHashMap<>();
        for (Pair pair : stored.pairs()) {
            errors.put(pair, stored.logErrors(pair));
            SCATTERED.forEach(metric -> points.put(new Scatter(metric, pair), points(stored, metric, pair)));
        }
        List<Comparison> between = stored.betweenReferences();
        Map<Pair, double[]> referenceErrors = new LinkedHashMap<>();
        between.forEach(each -> referenceErrors.put(Pair.of(each), stored.logErrors(Pair.of(each))));
        return new Part(
                CaseSummary.of(stored), errors, referenceErrors, points, between, warnings(stored), notes(stored));
    }

    public static List<String> warnings(StoredCase stored) {
        return stored.engines().stream()
                .flatMap(
                        engine -> stored.measurement(engine).warnings().stream().map(text -> engine + ": " + text))
                .toList();
    }

    public static List<String> notes(StoredCase stored) {
        return stored.engines().stream()
                .flatMap(engine ->
                        stored.measurement(engine).mean().notes().stream().map(text -> engine + ": " + text))
                .toList();
    }

    private static List<Point> points(StoredCase stored, FlowMetric metric, Pair pair) {
        Measurement model = stored.measurement(pair.model());
        Measurement reference = stored.measurement(pair.reference());
        Cloud cloud = new Cloud();
        stored.flows()
                .filter(flow -> !Double.isNaN(
                        model.mean().get(metric, flow) + reference.mean().get(metric, flow)))
                .forEach(flow -> cloud.add(new Point(
                        stored.record().name() + ": " + stored.flowName(flow),
                        reference.mean().get(metric, flow),
                        model.mean().get(metric, flow),
                        reference.halfWidth(metric, flow),
                        model.halfWidth(metric, flow))));
        return cloud.points();
    }

    public void add(Part part) {
        String name = part.summary().record().name();
        addAll(part.errors(), errors);
        addAll(
                part.errors(),
                groupErrors.computeIfAbsent(part.summary().record().group(), absent -> new LinkedHashMap<>()));
        addAll(part.referenceErrors(), referenceErrors);
        part.points()
                .forEach((scatter, points) -> points.forEach(point ->
                        clouds.computeIfAbsent(scatter, absent -> new Cloud()).add(point)));
        betweenReferences.addAll(part.betweenReferences());
        summaries.add(part.summary());
        if (!part.warnings().isEmpty()) {
            warnings.put(name, part.warnings());
        }
        part.notes()
                .forEach(note ->
                        notes.computeIfAbsent(note, absent -> new ArrayList<>()).add(name));
    }

    private static void addAll(Map<Pair, double[]> more, Map<Pair, Errors> all) {
        more.forEach((pair, values) ->
                all.computeIfAbsent(pair, absent -> new Errors()).add(values));
    }

    public Map<Pair, Errors> errors() {
        return errors;
    }

    /** Returns the errors of each reference against those before it. */
    public Map<Pair, Errors> referenceErrors() {
        return referenceErrors;
    }

    public Map<String, Map<Pair, Errors>> groupErrors() {
        return groupErrors;
    }

    public Map<Scatter, Cloud> clouds() {
        return clouds;
    }

    public List<Comparison> betweenReferences() {
        return betweenReferences;
    }

    public List<CaseSummary> summaries() {
        return summaries;
    }

    /** Returns the warnings of each case that has any. */
    public Map<String, List<String>> caseWarnings() {
        return warnings;
    }

    /** Returns the cases to which each note applies. */
    public Map<String, List<String>> caseNotes() {
        return notes;
    }
}
