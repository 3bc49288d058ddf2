package flowgauge.allocation;

import flowgauge.allocation.Allocation.Pair;
import flowgauge.routing.InvalidScenarioException;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.scenario.Flow;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The source allocation of Below and Killat (2002), section 2.1, in time linear in the demands' hops. */
public final class Allocator {
    /** The paper simulates for at least this many idle periods. */
    private static final int MEASURED_IDLE_PERIODS = 10;

    private static final int WARMUP_TRANSFERS = 20;
    private static final double LONGEST_RUN_SECONDS = 1e7;

    private Allocator() {}

    /**
     * Sizes a group of sources for each demand. Flows of the topology stay, except those of an earlier allocation.
     *
     * @throws flowgauge.input.InputException naming a demand that has no path or cannot fit it
     */
    public static Allocation allocate(Network topology, List<Demand> demands, WebSource source) {
        Scenario background = topology.scenario()
                .withFlows(topology.scenario().flows().stream()
                        .filter(flow -> !(flow.traffic() instanceof Traffic.OnOff old && old.targetBps() != null))
                        .toList());
        List<Flow> flows = flows(topology, background, demands, source);
        Network routed = route(background, flows, demands);
        PathCapacity.require(routed, demands);
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < demands.size(); i++) {
            double rtt =
                    propagationRttSeconds(routed, routed.flows().get(i).routes().get(0));
            double sourceBps = source.rateBps(rtt);
            int sources = Pair.sourcesFor(demands.get(i), sourceBps);
            pairs.add(new Pair(demands.get(i), flows.get(i), sources, rtt, source.onSeconds(rtt), sourceBps));
        }
        return new Allocation(background.withRun(runSettings(background.run(), pairs, source)), source, pairs);
    }

    private static List<Flow> flows(Network topology, Scenario background, List<Demand> demands, WebSource source) {
        Endpoints endpoints = new Endpoints(topology);
        Set<String> names = new HashSet<>();
        background.flows().forEach(flow -> names.add(flow.name()));
        Map<List<String>, Demand> seen = new HashMap<>();
        List<Flow> flows = new ArrayList<>();
        for (Demand demand : demands) {
            String from = endpoints.host(demand.from(), demand);
            String to = endpoints.host(demand.to(), demand);
            Demand earlier = seen.put(List.of(from, to), demand);
            if (earlier != null) {
                throw demand.error("'" + demand.from() + "' to '" + demand.to() + "' is also given at "
                        + earlier.place() + "; keep one, or add them up");
            }
            String name = demand.from() + "-" + demand.to();
            for (int copy = 2; !names.add(name); copy++) {
                name = demand.from() + "-" + demand.to() + "-" + copy;
            }
            try {
                flows.add(Flow.of(
                        name, from, to, source.traffic(background.defaults().tcp(), 1, demand.rateBps())));
            } catch (IllegalArgumentException e) {
                throw demand.error(String.valueOf(e.getMessage()));
            }
        }
        return flows;
    }

    private static Network route(Scenario background, List<Flow> flows, List<Demand> demands) {
        try {
            return Network.of(background.withFlows(flows));
        } catch (InvalidScenarioException e) {
            if (e.place().size() < 2) {
                throw e;
            }
            throw demands.get(Integer.parseInt(e.place().get(1))).error(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the paper's lower bound of the round trip: the sum of the link delays. */
    private static double propagationRttSeconds(Network network, Route route) {
        double seconds = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            seconds += network.ports().get(route.port(hop)).link().delaySeconds()
                    + network.ports().get(route.ackPort(hop)).link().delaySeconds();
        }
        return seconds;
    }

    /** The built-in five seconds would see few of the sources, so times that the topology leaves alone are raised. */
    private static RunSettings runSettings(RunSettings given, List<Pair> pairs, WebSource source) {
        RunSettings builtIn = RunSettings.DEFAULT;
        if (given.warmupSeconds() != builtIn.warmupSeconds() || given.durationSeconds() != builtIn.durationSeconds()) {
            return given;
        }
        double onSeconds = pairs.stream().mapToDouble(Pair::onSeconds).max().orElse(0);
        return given.withTimes(
                wholeSeconds(WARMUP_TRANSFERS * onSeconds, builtIn.warmupSeconds()),
                wholeSeconds(
                        MEASURED_IDLE_PERIODS
                                * Math.max(onSeconds, source.idle().mean()),
                        builtIn.durationSeconds()));
    }

    private static double wholeSeconds(double wanted, double least) {
        return Math.min(LONGEST_RUN_SECONDS, Math.max(least, Math.ceil(wanted)));
    }
}
