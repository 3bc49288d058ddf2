package flowgauge.campaign;

import flowgauge.compare.Comparison;
import flowgauge.compare.Pairing;
import flowgauge.engine.Result;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import flowgauge.store.CaseRecord;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * All that is known of one case, for as long as its observers need it.
 *
 * @param digest the scenario's {@link flowgauge.cache.Digest#ofScenario}
 * @param results the replications of each engine that ran
 * @param pairings by the names of model and reference
 * @param refusing the engines that cannot express the case
 */
public record Outcome(
        CaseRecord stored,
        Network network,
        String digest,
        Map<String, List<Result>> results,
        Map<String, Measurement> measurements,
        Map<List<String>, Pairing> pairings,
        Set<String> refusing) {
    /** Takes each case's outcome, in the plan's order and on one thread. */
    @FunctionalInterface
    public interface Observer {
        void observe(Outcome outcome) throws IOException;
    }

    /** Returns the comparisons in which both engines gave results. */
    public List<Comparison> compared() {
        return stored.comparisons().stream()
                .filter(each -> each.verdict().hasFigures())
                .toList();
    }

    /** Returns the figures behind one of the {@link #compared}. */
    public Pairing pairing(Comparison comparison) {
        return Objects.requireNonNull(pairings.get(List.of(comparison.model(), comparison.reference())));
    }

    /** Returns the measurement of an engine that gave results. */
    public Measurement of(String engine) {
        return Objects.requireNonNull(measurements.get(engine));
    }
}
