package flowgauge.routing;

import flowgauge.input.Limits;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks each flow against the topology and gives it its routes. */
final class FlowRouter {
    private final Topology topology;
    private final List<Port> ports;
    private final boolean anyClasses;
    private final ShortestPaths shortest;

    private FlowRouter(Topology topology) {
        this.topology = topology;
        this.ports = topology.ports();
        this.anyClasses = !ports.stream().allMatch(port -> takesAll(port.queue()));
        this.shortest = new ShortestPaths(topology);
    }

    static List<RoutedFlow> route(List<Flow> flows, Topology topology) {
        return new FlowRouter(topology).routeAll(flows);
    }

    private List<RoutedFlow> routeAll(List<Flow> flows) {
        int[] firstRow = new int[flows.size() + 1];
        long[] bySource = new long[flows.size()];
        for (int i = 0; i < flows.size(); i++) {
            firstRow[i + 1] = firstRow[i] + flows.get(i).to().size();
            if (firstRow[i + 1] > Limits.FLOWS) {
                throw new InvalidScenarioException(
                        "there are more than " + Limits.FLOWS + " flows; use fewer", "flows");
            }
            bySource[i] = (long) shortest.root(host(flows.get(i).from(), i, "from")) << 32 | i;
        }
        Arrays.sort(bySource);
        RoutedFlow[] rows = new RoutedFlow[firstRow[flows.size()]];
        InvalidScenarioException fault = null;
        int faulty = flows.size();
        for (long key : bySource) {
            int index = (int) key;
            Flow flow = flows.get(index);
            try {
                for (int receiver = 0; receiver < flow.to().size() && index < faulty; receiver++) {
                    rows[firstRow[index] + receiver] =
                            routeOne(flow, index, flow.to().get(receiver));
                }
            } catch (InvalidScenarioException e) {
                // Flows are routed out of order, but users expect to hear of the first fault in their file.
                fault = e;
                faulty = index;
            }
        }
        if (fault != null) {
            throw fault;
        }
        Set<String> names = new HashSet<>(2 * rows.length);
        for (RoutedFlow row : rows) {
            if (!names.add(row.name())) {
                throw new InvalidScenarioException(
                        "two flows are called '" + row.name() + "'; rename one", "flows", row.flowIndex(), "name");
            }
        }
        return List.of(rows);
    }

    private RoutedFlow routeOne(Flow flow, int index, String receiver) {
        int from = host(flow.from(), index, "from");
        int to = host(receiver, index, "to");
        if (from == to) {
            throw new InvalidScenarioException(
                    "flow '" + flow.name() + "' ends where it starts; name another host", "flows", index, "to");
        }
        List<Route> routes = new ArrayList<>(1);
        if (flow.paths().isEmpty()) {
            int[] path = shortest.between(from, to);
            if (path == null) {
                throw new InvalidScenarioException(
                        "'" + receiver + "' cannot be reached from '" + flow.from()
                                + "'; add a link, and mind that hosts do not forward",
                        "flows",
                        index,
                        "to");
            }
            routes.add(new Route(path, 1));
        } else {
            double total = flow.paths().stream().mapToDouble(Flow.Path::weight).sum();
            flow.paths().forEach(path -> routes.add(new Route(pinned(path, flow, index), path.weight() / total)));
        }
        for (int i = 0; anyClasses && i < routes.size(); i++) {
            checkClass(routes.get(i), flow, index);
        }
        String name = flow.to().size() == 1 ? flow.name() : flow.name() + "@" + receiver;
        return new RoutedFlow(name, flow, index, from, to, routes);
    }

    private int host(String name, int index, String key) {
        int node = topology.node(name, "flows", index, key);
        if (!topology.isHost(node)) {
            throw new InvalidScenarioException(
                    "'" + name + "' is a switch; flows run between hosts, so attach one to it", "flows", index, key);
        }
        return node;
    }

    private int[] pinned(Flow.Path path, Flow flow, int index) {
        Object[] place = {"flows", index, flow.paths().size() == 1 ? "path" : "paths"};
        List<String> names = path.nodes();
        int hops = names.size() - 1;
        if (hops < 1
                || !names.get(0).equals(flow.from())
                || !names.get(hops).equals(flow.to().get(0))) {
            throw new InvalidScenarioException(
                    "the path must start at '" + flow.from() + "' and end at '"
                            + flow.to().get(0) + "'",
                    place);
        }
        if (new HashSet<>(names).size() < names.size()) {
            throw new InvalidScenarioException("the path visits a node twice; remove the loop", place);
        }
        int[] route = new int[hops];
        for (int hop = 0; hop < hops; hop++) {
            int node = topology.node(names.get(hop), place);
            if (hop > 0 && topology.isHost(node)) {
                throw new InvalidScenarioException(
                        "'" + names.get(hop) + "' is a host, and hosts do not forward; go through switches", place);
            }
            route[hop] = topology.portBetween(node, topology.node(names.get(hop + 1), place));
            if (route[hop] < 0) {
                throw new InvalidScenarioException(
                        "no link joins '" + names.get(hop) + "' and '" + names.get(hop + 1) + "'; add it under links",
                        place);
            }
        }
        return route;
    }

    private void checkClass(Route route, Flow flow, int index) {
        for (int hop = 0; hop < route.hops(); hop++) {
            checkClass(route.port(hop), flow, index, "frames");
            if (flow.traffic() instanceof Traffic.OverTcp) {
                checkClass(route.ackPort(hop), flow, index, "ACKs");
            }
        }
    }

    private void checkClass(int port, Flow flow, int index, String what) {
        Queue queue = ports.get(port).queue();
        if (!takesAll(queue) && queue.leafOf(flow.trafficClass()) < 0) {
            throw new InvalidScenarioException(
                    "port " + topology.portName(port) + " has no queue for the " + what + " of flow '" + flow.name()
                            + "'; add one with class: " + flow.trafficClass() + ", or one without a class",
                    "flows",
                    index,
                    "class");
        }
    }

    private static boolean takesAll(Queue queue) {
        return queue instanceof Queue.Fifo fifo && fifo.trafficClass() == null;
    }
}
