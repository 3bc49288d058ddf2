package flowgauge.stats;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Looks for the two ways in which a simulation commonly misleads: it had not settled, or timing locked a flow out. */
final class Symptoms {
    /** The difference between the halves of a run, as a part of the mean, from which a flow counts as unsettled. */
    private static final double DRIFT = 0.1;

    /** How many times less data in flight than a rival's marks a flow as locked out. */
    private static final double LOCKOUT = 20;

    private record Contest(int port, int leaf) {}

    private final Network network;
    private final RunSettings settings;

    private Symptoms(Network network) {
        this.network = network;
        this.settings = network.scenario().run();
    }

    static List<String> of(Network network, List<Result> runs) {
        Symptoms symptoms = new Symptoms(network);
        List<String> warnings = new ArrayList<>();
        symptoms.unsettled(runs).ifPresent(warnings::add);
        runs.stream()
                .flatMap(run -> symptoms.lockedOut(run).stream())
                .findFirst()
                .ifPresent(warnings::add);
        return warnings;
    }

    private Optional<String> unsettled(List<Result> runs) {
        if (network.scenario().flows().stream().anyMatch(this::changesWhileMeasured)) {
            return Optional.empty();
        }
        for (int index = 0; index < network.flows().size(); index++) {
            int flow = index;
            Sample drift = Measurement.sample(
                    runs, run -> 2 * (run.throughputBps(flow) - run.get(FlowMetric.FIRST_HALF_THROUGHPUT, flow)));
            double mean =
                    Measurement.sample(runs, run -> run.throughputBps(flow)).mean();
            // A window arrives as one burst, and so may fall wholly into either half.
            double bursts = 4
                    * mean
                    * Measurement.sample(runs, run -> run.get(FlowMetric.RTT, flow))
                            .mean()
                    / settings.durationSeconds();
            double noise = runs.size() > 1 ? drift.halfWidth() : bursts;
            if (isSteadyTcp(network.flows().get(flow).flow()) && Math.abs(drift.mean()) - noise > DRIFT * mean) {
                return Optional.of("flow '" + network.flows().get(flow).name() + "' had not settled: "
                        + Unit.RATE.show(mean - drift.mean() / 2) + " in the first half, "
                        + Unit.RATE.show(mean + drift.mean() / 2) + " in the second; raise --warmup and --duration");
            }
        }
        return Optional.empty();
    }

    private Optional<String> lockedOut(Result run) {
        Map<Contest, Integer> winners = new HashMap<>();
        for (int flow = 0; flow < run.flowCount(); flow++) {
            for (Contest contest : contests(run, flow)) {
                winners.merge(contest, flow, (a, b) -> run.throughputBps(a) >= run.throughputBps(b) ? a : b);
            }
        }
        for (int flow = 0; flow < run.flowCount(); flow++) {
            for (Contest contest : contests(run, flow)) {
                int winner = winners.getOrDefault(contest, flow);
                if (LOCKOUT * windowUsed(run, flow) < windowUsed(run, winner)
                        && LOCKOUT * run.throughputBps(flow) < run.throughputBps(winner)) {
                    return Optional.of(lockout(run, flow, winner, contest.port()));
                }
            }
        }
        return Optional.empty();
    }

    private String lockout(Result run, int flow, int winner, int port) {
        RoutedFlow loser = network.flows().get(flow);
        double frameSeconds = 8.0
                * loser.flow().traffic().frameBytes()
                / network.ports().get(port).link().rateBps();
        boolean jittered = network.scenario().defaults().hostJitterSeconds() >= 0.9 * frameSeconds;
        return "flow '" + loser.name() + "' looks locked out by phase effects at " + network.portName(port) + ": "
                + Unit.RATE.show(run.throughputBps(flow)) + " beside " + Unit.RATE.show(run.throughputBps(winner))
                + " for '" + network.flows().get(winner).name() + "'; "
                + (jittered ? "raise the queue's limit" : "set defaults.hostJitter: " + Unit.TIME.show(frameSeconds))
                + " and use --replications";
    }

    /** Returns the queues that drop frames on the path of a long-lived TCP flow. */
    private List<Contest> contests(Result run, int flow) {
        RoutedFlow routed = network.flows().get(flow);
        List<Contest> contests = new ArrayList<>();
        Route route = routed.routes().get(0);
        for (int hop = 0; hop < route.hops() && isSteadyTcp(routed.flow()); hop++) {
            int port = route.port(hop);
            if (run.get(PortMetric.LOSS, port) > 0 || run.get(PortMetric.UTILISATION, port) > 0.95) {
                contests.add(new Contest(
                        port,
                        network.ports().get(port).queue().leafOf(routed.flow().trafficClass())));
            }
        }
        return contests;
    }

    /** Returns the mean part of its window that a flow had in flight, which allows for unequal round trips. */
    private double windowUsed(Result run, int flow) {
        Traffic.OverTcp traffic =
                (Traffic.OverTcp) network.flows().get(flow).flow().traffic();
        double segments = run.throughputBps(flow) * run.get(FlowMetric.RTT, flow) / (8.0 * traffic.frameBytes());
        return Double.isNaN(segments) ? 0 : segments / traffic.tcp().window();
    }

    private boolean isSteadyTcp(Flow flow) {
        return flow.traffic() instanceof Traffic.Bulk && !changesWhileMeasured(flow);
    }

    private boolean changesWhileMeasured(Flow flow) {
        Double start = flow.startSeconds();
        return (start != null && start > settings.warmupSeconds())
                || flow.stopSeconds() < settings.warmupSeconds() + settings.durationSeconds();
    }
}
