package flowgauge.allocation;

import flowgauge.engine.Result;
import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How far a result is from the traffic matrix that its scenario was sized for, by the three measures of Below and
 * Killat (2002), section 4. Each is a fraction, and is positive where there is too much traffic.
 *
 * @param pairs the flows that have a target, in the network's order; never empty
 */
public record TargetErrors(List<Pair> pairs) {
    public TargetErrors {
        pairs = List.copyOf(pairs);
        if (pairs.isEmpty()) {
            throw new IllegalArgumentException("there must be a pair with a target");
        }
    }

    /** Compares a result with its flows' targets, or returns nothing if no flow has one. */
    public static Optional<TargetErrors> of(Network network, Result result) {
        List<Pair> pairs = new ArrayList<>();
        for (int row = 0; row < network.flows().size(); row++) {
            if (network.flows().get(row).flow().traffic() instanceof Traffic.OnOff sources
                    && sources.targetBps() != null) {
                pairs.add(
                        new Pair(row, network.flows().get(row).name(), sources.targetBps(), result.throughputBps(row)));
            }
        }
        return pairs.isEmpty() ? Optional.empty() : Optional.of(new TargetErrors(pairs));
    }

    /** Returns the sum of the differences over the sum of the targets: the paper's &Delta;TP<sub>s</sub>. */
    public double total() {
        return pairs.stream().mapToDouble(Pair::excessBps).sum() / totalTargetBps();
    }

    /** Returns the sum of the absolute differences over the sum of the targets: &Delta;TP<sub>sa</sub>. */
    public double absolute() {
        return pairs.stream().mapToDouble(pair -> Math.abs(pair.excessBps())).sum() / totalTargetBps();
    }

    /** Returns the pair that is furthest from its target, whose error is &Delta;tp<sub>ij,m</sub>. */
    public Pair worst() {
        return pairs.stream()
                .max(Comparator.comparingDouble(pair -> Math.abs(pair.error())))
                .orElseThrow();
    }

    private double totalTargetBps() {
        return pairs.stream().mapToDouble(Pair::targetBps).sum();
    }

    /**
     * One entry of the matrix.
     *
     * @param row the flow's index in the network and in the result
     */
    public record Pair(int row, String flow, double targetBps, double achievedBps) {
        /** Returns the difference from the target, as a fraction of it. */
        public double error() {
            return excessBps() / targetBps;
        }

        private double excessBps() {
            return achievedBps - targetBps;
        }
    }
}
