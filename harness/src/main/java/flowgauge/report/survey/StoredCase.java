package flowgauge.report.survey;

import flowgauge.compare.Comparison;
import flowgauge.compare.Judge;
import flowgauge.compare.Metric;
import flowgauge.compare.Pairing;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import flowgauge.store.CaseRecord;
import flowgauge.store.RunFolder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One case in memory, for one thread. A case in which no comparison has figures has no network and no measurements.
 */
public final class StoredCase {
    private final CaseRecord record;
    private final @Nullable Network network;
    private final Map<String, Measurement> measurements;
    private final Map<Pair, Pairing> pairings = new HashMap<>();

    private StoredCase(CaseRecord record, @Nullable Network network, Map<String, Measurement> measurements) {
        this.record = record;
        this.network = network;
        this.measurements = measurements;
    }

    public static StoredCase read(RunFolder folder, CaseRecord record) {
        if (!hasFigures(record)) {
            return new StoredCase(record, null, Map.of());
        }
        StoredCase stored = new StoredCase(record, folder.network(record), folder.measurements(record));
        if (!stored.engines().stream().allMatch(stored::fits)) {
            throw new InputException(folder.path().resolve(RunFolder.CASES).resolve(record.folder())
                    + ": its scenario and its results do not belong together; restore them or run validate again");
        }
        return stored;
    }

    public static boolean hasFigures(CaseRecord record) {
        return record.comparisons().stream().anyMatch(each -> each.verdict().hasFigures());
    }

    private boolean fits(String engine) {
        Measurement found = measurements.get(engine);
        return found != null
                && found.mean().flowCount() == flowCount()
                && found.mean().portCount() == network().ports().size();
    }

    public CaseRecord record() {
        return record;
    }

    public Network network() {
        return Objects.requireNonNull(network);
    }

    public int flowCount() {
        return network == null ? 0 : network.flows().size();
    }

    public IntStream flows() {
        return IntStream.range(0, flowCount());
    }

    public String flowName(int flow) {
        return network().flows().get(flow).name();
    }

    public Measurement measurement(String engine) {
        return Objects.requireNonNull(measurements.get(engine));
    }

    /** Returns the pairs of engines whose comparison has figures. */
    public List<Pair> pairs() {
        return record.comparisons().stream()
                .filter(each -> each.verdict().hasFigures())
                .map(Pair::of)
                .toList();
    }

    List<String> references() {
        return pairs().stream().map(Pair::reference).distinct().toList();
    }

    /** Returns the engines of {@link #pairs}, references first. */
    public List<String> engines() {
        return Stream.concat(references().stream(), pairs().stream().map(Pair::model))
                .distinct()
                .toList();
    }

    public Pairing pairing(Pair pair) {
        return pairings.computeIfAbsent(
                pair, absent -> new Pairing(network(), measurement(pair.model()), measurement(pair.reference())));
    }

    /** Returns the log-error of each flow's throughput, which is NaN where a side does not give that. */
    public double[] logErrors(Pair pair) {
        return pairing(pair).logErrors(Metric.THROUGHPUT);
    }

    /** Returns the metrics that both sides give for some flow. */
    public List<Metric> metrics(Pair pair) {
        return Stream.of(Metric.values())
                .filter(metric -> gives(pair.model(), metric.figure()) && gives(pair.reference(), metric.figure()))
                .toList();
    }

    public boolean gives(String engine, FlowMetric figure) {
        Result result = measurement(engine).mean();
        return flows().anyMatch(flow -> !Double.isNaN(result.get(figure, flow)));
    }

    /** Returns one kind of remark of all engines, each after its engine's name. */
    public List<String> remarks(Remark kind) {
        return engines().stream()
                .flatMap(engine -> kind.of(measurement(engine)).stream().map(text -> engine + ": " + text))
                .toList();
    }

    public List<Comparison> betweenReferences() {
        return network == null
                ? List.of()
                : Judge.betweenReferences(
                        network, references().stream().map(this::measurement).toList());
    }
}
