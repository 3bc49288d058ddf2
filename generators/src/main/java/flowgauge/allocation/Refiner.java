package flowgauge.allocation;

import flowgauge.allocation.Allocation.Pair;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.onoff.TransferSizes;
import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Corrects an allocation with an engine: measures what one source of each pair achieves, divides the demand by that,
 * and repeats until the counts stand still.
 */
public final class Refiner {
    private static final int MOST_SOLVES = 12;
    private static final int MOST_SIMULATIONS = 4;

    /** A change in a count that is too small to be worth another round. */
    private static final double SETTLED = 0.005;

    /** On a full path more sources only slow each other down, so a count may not run away. */
    private static final int MOST_GROWTH = 2;

    private final Function<Network, Result> engine;
    private final boolean simulates;

    /**
     * Makes a refiner.
     *
     * @param engine solves or simulates a scenario
     * @param simulates whether its results are noisy and costly
     */
    public Refiner(Function<Network, Result> engine, boolean simulates) {
        this.engine = engine;
        this.simulates = simulates;
    }

    /** Returns the corrected allocation, or the nearest one that was tried if the counts do not settle. */
    public Allocation refine(Allocation start) {
        Allocation best = start;
        double leastMiss = Double.POSITIVE_INFINITY;
        Allocation trial = start;
        for (int round = 0; round < (simulates ? MOST_SIMULATIONS : MOST_SOLVES); round++) {
            Allocation measured = measure(trial);
            trial = withPairs(
                    measured, measured.pairs().stream().map(Refiner::corrected).toList());
            if (settled(measured.pairs(), trial.pairs())) {
                return trial;
            }
            // A later round must earn its extra sources.
            if (miss(measured) < 0.9 * leastMiss) {
                best = measured;
                leastMiss = miss(measured);
            }
        }
        return best;
    }

    private Allocation measure(Allocation trial) {
        Network network = Network.of(trial.scenario());
        Result result = engine.apply(network);
        int row = network.flows().size()
                - (int) trial.pairs().stream()
                        .filter(pair -> pair.sources() > 0)
                        .count();
        List<Pair> pairs = new ArrayList<>();
        for (Pair pair : trial.pairs()) {
            pairs.add(pair.sources() > 0 ? measured(pair, result, row++) : pair);
        }
        return withPairs(trial, pairs);
    }

    private Pair measured(Pair pair, Result result, int row) {
        Traffic.OnOff sources = (Traffic.OnOff) pair.flow().traffic();
        double onSeconds = result.get(FlowMetric.TRANSFER_TIME, row);
        // Most of a simulated throughput's noise is in the idle times and sizes drawn, whose means are known.
        double sourceBps = simulates && Double.isFinite(onSeconds)
                ? new TransferSizes(sources).meanWireBits()
                        / (onSeconds + sources.idle().mean())
                : result.throughputBps(row) / pair.sources();
        if (simulates && sourceBps == 0) {
            return pair;
        }
        double rttSeconds = result.get(FlowMetric.RTT, row);
        return new Pair(pair.demand(), pair.flow(), pair.sources(), rttSeconds, onSeconds, sourceBps);
    }

    private static Pair corrected(Pair pair) {
        double leastBps = pair.demand().rateBps() / Math.max(1, (double) MOST_GROWTH * pair.sources());
        int sources = Pair.sourcesFor(pair.demand(), Math.max(pair.sourceBps(), leastBps));
        return new Pair(pair.demand(), pair.flow(), sources, pair.rttSeconds(), pair.onSeconds(), pair.sourceBps());
    }

    private static boolean settled(List<Pair> before, List<Pair> after) {
        for (int i = 0; i < before.size(); i++) {
            int sources = before.get(i).sources();
            if (Math.abs(after.get(i).sources() - sources) > SETTLED * sources) {
                return false;
            }
        }
        return true;
    }

    private static double miss(Allocation allocation) {
        return allocation.pairs().stream()
                .mapToDouble(pair -> Math.abs(pair.expectedBps() - pair.demand().rateBps()))
                .sum();
    }

    private static Allocation withPairs(Allocation allocation, List<Pair> pairs) {
        return new Allocation(allocation.background(), allocation.source(), pairs);
    }
}
