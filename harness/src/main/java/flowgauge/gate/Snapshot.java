package flowgauge.gate;

import flowgauge.compare.Metric;
import flowgauge.compare.Pairing;
import flowgauge.compare.Reading;
import flowgauge.engine.FlowMetric;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Traffic;
import flowgauge.stats.Completion;
import flowgauge.stats.Measurement;
import flowgauge.store.YamlNumbers;
import java.util.Collections;
import java.util.List;

/**
 * One {@link Series} of a model, as a baseline keeps it.
 *
 * @param noise for each value, how far another seed could move its logarithm; empty where the seed does not matter
 */
record Snapshot(List<Double> values, List<Double> noise) {
    /** How closely simulators agree on a flow that loses nothing. */
    static final double LOSS_FREE_NOISE = 0.05;

    /** One run of a lossy or random flow says nothing of its spread. */
    static final double UNKNOWN_NOISE = 99;

    /** A case has dozens of skewed figures, and one of them would often leave its 95% interval by chance. */
    private static final double WIDENING = 2;

    /** A sampling solver states the error of its means. Loss and tails come from its rarest states, and vary more. */
    private static final double RARE_STATES = 8;

    static Snapshot of(Pairing pairing, Series series) {
        Measurement model = pairing.model();
        List<Reading> readings = series.readings(pairing);
        List<Double> values = YamlNumbers.rounded(
                readings.size(),
                row -> !series.bySize() && pairing.isPooled(series.metric(), row)
                        ? Double.NaN
                        : readings.get(row).model());
        boolean listed = Completion.areListedIn(pairing.network());
        if (!model.simulated() && !listed) {
            double sampling = model.mean().counters().getOrDefault("sampling_error_max", 0.0);
            double noise =
                    sampling * (series.metric().isPercentile() || series.metric() == Metric.LOSS ? RARE_STATES : 1);
            return new Snapshot(values, YamlNumbers.rounded(noise > 0 ? values.size() : 0, row -> noise));
        }
        if (model.replications() == 1) {
            boolean steady =
                    !isRandom(pairing) && (series.metric() == Metric.THROUGHPUT || series.metric() == Metric.RTT);
            return new Snapshot(values, Collections.nCopies(values.size(), steady ? LOSS_FREE_NOISE : UNKNOWN_NOISE));
        }
        double widening = series.metric() == Metric.THROUGHPUT && !listed ? 1 : WIDENING;
        return new Snapshot(values, YamlNumbers.rounded(values.size(), row -> {
            Reading reading = readings.get(row);
            double noise = Math.max(
                    widening * reading.modelNoise(), series.metric() == Metric.LOSS ? countingNoise(pairing, row) : 0);
            return reading.enoughSamples() ? noise : UNKNOWN_NOISE;
        }));
    }

    private static boolean isRandom(Pairing pairing) {
        return pairing.flows(Metric.LOSS).stream().anyMatch(loss -> loss.model() > 0)
                || pairing.network().scenario().flows().stream()
                        .map(Flow::traffic)
                        .anyMatch(traffic -> switch (traffic.kind()) {
                            case BULK -> false;
                            case UDP -> ((Traffic.Udp) traffic).bursts() != null;
                            case ON_OFF, TRANSFER, ARRIVALS -> true;
                        });
    }

    /** Replications that all lost nothing have no spread, so the Poisson bound on the count of losses is a floor. */
    private static double countingNoise(Pairing pairing, int flow) {
        Measurement model = pairing.model();
        double frames = 1
                + model.replications()
                        * model.mean().throughputBps(flow)
                        * pairing.network().scenario().run().durationSeconds()
                        / (8.0
                                * pairing.network()
                                        .flows()
                                        .get(flow)
                                        .flow()
                                        .traffic()
                                        .frameBytes());
        double loss = model.mean().get(FlowMetric.LOSS, flow);
        return Double.isNaN(loss) ? 0 : Metric.LOSS.logError(loss + (3 + 2 * Math.sqrt(loss * frames)) / frames, loss);
    }

    Snapshot withoutNoise() {
        return new Snapshot(values, List.of());
    }

    double noise(int row) {
        return noise.isEmpty() ? 0 : noise.get(row);
    }

    boolean applies() {
        return values.stream().anyMatch(value -> !value.isNaN());
    }
}
