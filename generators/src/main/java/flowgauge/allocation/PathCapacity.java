package flowgauge.allocation;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.scenario.Queue;
import flowgauge.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Refuses demands that no number of sources could meet. */
final class PathCapacity {
    private static final int MOST_NAMED = 5;

    /** Lets demands that add up to exactly a port's rate pass in spite of rounding. */
    private static final double SLACK = 1 + 1e-9;

    private PathCapacity() {}

    /** Checks a network that has one flow of class 0 for each demand, in their order. */
    static void require(Network network, List<Demand> demands) {
        Map<Integer, List<Demand>> byPort = new TreeMap<>();
        for (int i = 0; i < demands.size(); i++) {
            Demand demand = demands.get(i);
            Route route = network.flows().get(i).routes().get(0);
            for (int hop = 0; hop < route.hops(); hop++) {
                int port = route.port(hop);
                if (demand.rateBps() > capacityBps(network, port) * SLACK) {
                    throw demand.error("the demand from " + demand.words() + " cannot fit its path: "
                            + limit(network, port) + "; lower the demand or raise the rate");
                }
                byPort.computeIfAbsent(port, unused -> new ArrayList<>()).add(demand);
            }
        }
        byPort.forEach((port, sharing) -> requireSum(network, port, sharing));
    }

    private static void requireSum(Network network, int port, List<Demand> sharing) {
        double sumBps = sharing.stream().mapToDouble(Demand::rateBps).sum();
        if (sumBps > capacityBps(network, port) * SLACK) {
            sharing.sort(Comparator.comparingDouble(Demand::rateBps).reversed());
            String named = sharing.stream().limit(MOST_NAMED).map(Demand::words).collect(Collectors.joining(", "));
            String others = sharing.size() > MOST_NAMED ? " and " + (sharing.size() - MOST_NAMED) + " more" : "";
            throw sharing.get(0)
                    .error("the demands from " + named + others + " cannot fit together: they add up to "
                            + Unit.RATE.show(sumBps) + " and " + limit(network, port)
                            + "; lower them, for instance with --scale, or raise the rate");
        }
    }

    private static String limit(Network network, int port) {
        return network.portName(port) + " carries " + Unit.RATE.show(capacityBps(network, port));
    }

    private static double capacityBps(Network network, int index) {
        Port port = network.ports().get(index);
        Queue.Fifo leaf = port.queue().leaves().get(port.queue().leafOf(0));
        return Math.min(port.link().rateBps(), shapeBps(port.queue(), leaf));
    }

    /** Returns the tightest shaper from a node down to one of its leaves. */
    private static double shapeBps(Queue node, Queue.Fifo leaf) {
        double least = node.shapeBps();
        if (node instanceof Queue.Scheduler scheduler) {
            for (Queue child : scheduler.children()) {
                if (child.leaves().contains(leaf)) {
                    least = Math.min(least, shapeBps(child, leaf));
                }
            }
        }
        return least;
    }
}
