package flowgauge.hunt;

import flowgauge.compare.Metric;
import flowgauge.compare.Pairing;
import flowgauge.compare.Reading;
import flowgauge.routing.Network;
import flowgauge.scenario.Scenario;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How wrong the model is on one scenario's worst flow.
 *
 * @param throughput the flow's throughput on both sides
 * @param reading its figures of the hunted metric
 * @param logError the error of those, or the distance from the model's range
 * @param sureLogError what is left of it at the near end of the 95% interval
 * @param suspect whether a simulation looked unsettled or phase-locked, or ran into a known defect of the reference,
 *     which says nothing about the model
 */
public record Trial(
        Scenario scenario,
        String flow,
        Reading throughput,
        Reading reading,
        double logError,
        double sureLogError,
        boolean suspect) {
    /** A factor of twenty. Past it one error is as bad as another, and a starved flow must not outrank all. */
    private static final double WORST = 3;

    /** Returns nothing if no flow has the target's figure on both sides. */
    static Optional<Trial> of(Pairing pairing, Target target) {
        boolean suspect = !pairing.model().warnings().isEmpty()
                || !pairing.reference().warnings().isEmpty()
                || !pairing.reference().defects().isEmpty();
        Network network = pairing.network();
        return IntStream.range(0, network.flows().size())
                .mapToObj(flow -> {
                    Reading reading = pairing.flows(target.metric()).get(flow);
                    double error = target.logError(pairing, flow);
                    boolean telling = reading.enoughSamples() && reading.noise() < 1;
                    return new Trial(
                            network.scenario(),
                            network.flows().get(flow).name(),
                            pairing.flows(Metric.THROUGHPUT).get(flow),
                            reading,
                            error,
                            telling ? Math.max(0, error + Math.log(1 - reading.noise())) : 0,
                            suspect);
                })
                .filter(trial -> !Double.isNaN(trial.logError))
                .max(Comparator.comparingDouble(Trial::sureLogError));
    }

    /** Returns what the search climbs. */
    double score() {
        return suspect ? 0 : Math.min(WORST, sureLogError);
    }
}
