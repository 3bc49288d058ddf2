package flowgauge.campaign;

import flowgauge.compare.Budget;
import flowgauge.engine.Run;
import flowgauge.scenario.RunSettings;
import flowgauge.suite.Terms;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the command line asks of every case, over what its suite and its scenario say.
 *
 * @param models empty to leave the choice to the suite; likewise {@code references}
 * @param traceSeconds the step of traces, or 0 to leave it to the suite
 * @param precision the relative half-width to add replications for, or infinity
 */
public record CampaignOptions(
        List<String> models,
        List<String> references,
        @Nullable Double maxLogError,
        double traceSeconds,
        UnaryOperator<RunSettings> settings,
        double precision,
        int maxReplications,
        UnaryOperator<Run> limits,
        int threads) {
    Terms over(Terms terms) {
        return new Terms(
                models.isEmpty() ? terms.models() : models,
                references.isEmpty() ? terms.references() : references,
                terms.prefer(),
                terms.budget(),
                traceSeconds > 0 ? traceSeconds : terms.traceSeconds());
    }

    Budget budget(Terms terms, String model) {
        Budget budget = terms.budget().forModel(model);
        return maxLogError == null ? budget : budget.withMax(maxLogError);
    }
}
