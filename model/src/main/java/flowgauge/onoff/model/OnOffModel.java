package flowgauge.onoff.model;

import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.fluid.Phases;
import flowgauge.onoff.Group;
import flowgauge.onoff.Sharing;
import flowgauge.onoff.SourceClass;
import flowgauge.onoff.averaging.Combinations;
import flowgauge.onoff.averaging.Effort;
import flowgauge.onoff.averaging.Enumeration;
import flowgauge.onoff.averaging.Estimate;
import flowgauge.onoff.averaging.Sampling;
import flowgauge.onoff.transfer.Opening;
import flowgauge.onoff.transfer.PublishedSlowStart;
import flowgauge.onoff.transfer.WholeTransfer;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A model of sources that idle and transfer in turn, after Geyer, Schneele and Carle, "Towards Stochastic Flow-Level
 * Network Modeling: Performance Evaluation of Short TCP Flows". Its cost is bounded by {@link Effort}, not by the
 * number of combinations of sources.
 */
public enum OnOffModel {
    /** As published: independent sources, which transfer at the rate of a long-lived connection. */
    TWO_STATE,
    /** As published: independent sources, with a state for the handshake and slow start. */
    THREE_STATE,
    /** Sources that slow each other down, and transfer at the rate of a long-lived connection. */
    COUPLED_TWO_STATE,
    /** Sources that slow each other down, with handshake, slow start and recovery averaged over their sizes. */
    COUPLED_THREE_STATE;

    /** Each phase costs a whole average over the combinations, so there are fewer than for long-lived flows. */
    private static final int MOST_PHASES = 64;

    /**
     * Solves a network that has ON/OFF flows, and any others.
     *
     * @param solvers makes a solver for some of the network's flows, as if there were no others
     */
    public Result.Builder solve(Network network, Run run, Function<List<RoutedFlow>, Sharing> solvers) {
        return solve(network, run, solvers, Effort.USUAL);
    }

    Result.Builder solve(Network network, Run run, Function<List<RoutedFlow>, Sharing> solvers, Effort effort) {
        Totals totals = new Totals(network);
        Phases phases = new Phases(network, run, MOST_PHASES);
        for (int phase = 0; phase < phases.count(); phase++) {
            double weight = phases.seconds(phase) / (run.endSeconds() - run.warmupSeconds());
            List<Group> groups = Group.split(network, running(network, phases, phase), effort.merges());
            long size = groups.stream().mapToLong(Group::size).sum() * phases.count();
            for (Group group : groups) {
                Combinations combinations =
                        new Combinations(group, this::opening, this == THREE_STATE, solvers.apply(group.flows()));
                totals.add(average(combinations, effort, size, run.seed()), combinations, weight);
            }
            totals.endPhase(weight);
        }
        Result.Builder result = totals.result();
        if (phases.count() > 1) {
            result.note(Phases.NOTE);
        }
        return result;
    }

    private static List<Integer> running(Network network, Phases phases, int phase) {
        return IntStream.range(0, network.flows().size())
                .filter(row -> phases.runsInMiddle(network.flows().get(row).flow(), phase))
                .boxed()
                .toList();
    }

    private Estimate average(Combinations combinations, Effort effort, long size, long seed) {
        if (combinations.count() <= effort.mostEnumerated(size)) {
            Estimate exact = new Enumeration(combinations).average(isCoupled());
            if (exact != null) {
                return exact;
            }
        }
        return new Sampling(combinations, effort, size, seed).average(isCoupled());
    }

    private boolean isCoupled() {
        return this == COUPLED_TWO_STATE || this == COUPLED_THREE_STATE;
    }

    /** Returns how the sources of a class begin their transfers. */
    private Opening opening(SourceClass sources) {
        return switch (this) {
            case TWO_STATE, COUPLED_TWO_STATE ->
                path -> new Opening.Pace(sources.wireBits(), sources.wireBits() / path.longLivedBps());
            case THREE_STATE -> new PublishedSlowStart(sources);
            case COUPLED_THREE_STATE -> new WholeTransfer(sources);
        };
    }
}
