package flowgauge.hunt;

import flowgauge.compare.LogError;
import flowgauge.engine.FlowMetric;
import flowgauge.routing.Network;
import flowgauge.scenario.Scenario;
import flowgauge.stats.Measurement;
import java.util.stream.IntStream;

/**
 * How wrong the model is on one scenario's worst flow.
 *
 * @param logError the error of the mean throughput
 * @param sureLogError what is left of it at the near end of the 95% interval
 * @param suspect whether a simulation looked unsettled or phase-locked, which says nothing about the model
 */
public record Trial(
        Scenario scenario,
        String flow,
        double modelBps,
        double referenceBps,
        double logError,
        double sureLogError,
        boolean suspect) {
    /** A factor of twenty. Past it one error is as bad as another, and a starved flow must not outrank all. */
    private static final double WORST = 3;

    static Trial of(Network network, Measurement model, Measurement reference) {
        double[] errors = LogError.ofThroughputs(network, model, reference);
        double[] sure = IntStream.range(0, errors.length)
                .mapToDouble(flow -> {
                    double noise = LogError.noise(FlowMetric.THROUGHPUT, flow, model, reference);
                    return noise < 1 ? Math.max(0, errors[flow] + Math.log(1 - noise)) : 0;
                })
                .toArray();
        int worst = IntStream.range(0, sure.length)
                .reduce((a, b) -> sure[b] > sure[a] ? b : a)
                .orElseThrow();
        return new Trial(
                network.scenario(),
                network.flows().get(worst).name(),
                model.mean().throughputBps(worst),
                reference.mean().throughputBps(worst),
                errors[worst],
                sure[worst],
                !model.warnings().isEmpty() || !reference.warnings().isEmpty());
    }

    /** Returns what the search climbs. */
    double score() {
        return suspect ? 0 : Math.min(WORST, sureLogError);
    }
}
