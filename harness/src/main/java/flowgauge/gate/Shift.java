package flowgauge.gate;

import flowgauge.campaign.Outcome;
import flowgauge.compare.LogError;
import flowgauge.engine.FlowMetric;
import flowgauge.stats.Measurement;
import java.util.ArrayList;
import java.util.List;

/**
 * How one flow's error moved from the baseline's model to today's. Both are held against today's reference, so new
 * seeds or another simulator cannot by themselves move it.
 *
 * @param certain the part of the move that the noise of neither side can explain; positive is worse
 */
record Shift(String flow, double before, double after, double certain) {
    /** Returns the shift of each flow that has the figure on every side. */
    static List<Shift> of(Outcome outcome, FlowMetric metric, Snapshot before, Snapshot after, Measurement reference) {
        List<Shift> shifts = new ArrayList<>();
        for (int flow = 0; flow < after.values().size(); flow++) {
            double old = before.values().get(flow);
            double now = after.values().get(flow);
            double truth = reference.mean().get(metric, flow);
            if (!Double.isNaN(old + now + truth)) {
                // The move is monotonic in the reference, so the ends of its interval bound it.
                double doubt = Math.exp(reference.relativeHalfWidth(metric, flow));
                double low = move(
                        error(outcome, metric, flow, old, truth / doubt),
                        error(outcome, metric, flow, now, truth / doubt));
                double high = move(
                        error(outcome, metric, flow, old, truth * doubt),
                        error(outcome, metric, flow, now, truth * doubt));
                double noise = before.noise(flow) + after.noise(flow);
                shifts.add(new Shift(
                        outcome.network().flows().get(flow).name(),
                        error(outcome, metric, flow, old, truth),
                        error(outcome, metric, flow, now, truth),
                        Math.max(0, Math.min(low, high) - noise) + Math.min(0, Math.max(low, high) + noise)));
            }
        }
        return shifts;
    }

    private static double error(Outcome outcome, FlowMetric metric, int flow, double model, double reference) {
        return metric == FlowMetric.THROUGHPUT
                ? LogError.ofThroughput(outcome.network(), flow, model, reference)
                : LogError.of(model, reference);
    }

    /** Starving counts as a large but finite move, so that it can be weighed against noise. */
    private static double move(double before, double after) {
        double largest = Snapshot.UNKNOWN_NOISE / 2;
        return Math.min(after, largest) - Math.min(before, largest);
    }
}
