package flowgauge.gate;

import flowgauge.engine.FlowMetric;
import flowgauge.stats.Measurement;
import flowgauge.store.YamlNumbers;
import java.util.List;

/**
 * One figure of a model for each flow, as a baseline keeps it.
 *
 * @param noise for each flow, how far another seed could move the figure's logarithm; empty for a solver that does not sample
 */
record Snapshot(List<Double> values, List<Double> noise) {
    /** How closely simulators agree on a flow that loses nothing. */
    private static final double LOSS_FREE_NOISE = 0.05;

    /** One run of a lossy or random flow says nothing of its spread. */
    static final double UNKNOWN_NOISE = 99;

    static Snapshot of(Measurement model, FlowMetric metric, boolean randomTraffic) {
        int flows = model.mean().flowCount();
        double sampling = model.mean().counters().getOrDefault("sampling_error_max", 0.0);
        return new Snapshot(
                YamlNumbers.rounded(flows, flow -> model.mean().get(metric, flow)),
                model.simulated()
                        ? YamlNumbers.rounded(flows, flow -> noise(model, metric, flow, randomTraffic))
                        : YamlNumbers.rounded(sampling > 0 ? flows : 0, flow -> sampling));
    }

    private static double noise(Measurement model, FlowMetric metric, int flow, boolean randomTraffic) {
        if (model.replications() > 1) {
            return model.relativeHalfWidth(metric, flow);
        }
        return randomTraffic ? UNKNOWN_NOISE : LOSS_FREE_NOISE;
    }

    double noise(int flow) {
        return noise.isEmpty() ? 0 : noise.get(flow);
    }

    boolean applies() {
        return values.stream().anyMatch(value -> !value.isNaN());
    }
}
