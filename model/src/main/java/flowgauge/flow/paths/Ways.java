package flowgauge.flow.paths;

import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Aqm;
import java.util.Arrays;
import java.util.List;

/** Lays routes on {@link Legs}. {@link Paths} says what the arrays hold. */
final class Ways {
    /** So many flows show well enough which nodes are busy. */
    private static final int SAMPLED_FLOWS = 2000;

    /** {@link Legs#reverse} recurses. */
    private static final int MOST_REVERSED_HOPS = 500;

    final Inputs inputs;
    final Legs legs;
    final int[] firstPath;
    final int[] head;
    final int[] tail;
    final int[] entry;
    final int[] junction;
    final boolean[] branches;

    private final Servers servers;

    /** By port: the number of sampled routes that enter the node that it leads to. */
    private final int[] visits;

    /** By port: the last multicast flow that was seen on it. */
    private final int[] multicastSeen;

    Ways(Network network, RoutedFlow[] flows, Servers servers) {
        this.servers = servers;
        inputs = new Inputs(servers);
        legs = new Legs(servers, inputs);
        firstPath = new int[flows.length + 1];
        for (int flow = 0; flow < flows.length; flow++) {
            firstPath[flow + 1] = firstPath[flow] + flows[flow].routes().size();
        }
        int[] byNode = new int[network.nodes().size()];
        for (int flow = 0; flow < flows.length; flow += 1 + flows.length / SAMPLED_FLOWS) {
            visit(flows[flow].routes(), byNode);
        }
        visits = new int[servers.portBps.length];
        for (int port = 0; port < visits.length; port++) {
            visits[port] = byNode[servers.nextNode[port]];
        }
        branches = new boolean[firstPath[flows.length]];
        head = new int[2 * branches.length];
        tail = new int[head.length];
        entry = new int[head.length];
        junction = new int[head.length];
        multicastSeen = new int[visits.length];
        Arrays.fill(multicastSeen, -1);
    }

    private void visit(List<Route> routes, int[] byNode) {
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            for (int hop = 0; hop < route.hops(); hop++) {
                byNode[servers.nextNode[route.port(hop)]]++;
            }
        }
    }

    /** Lays one of a flow's routes, and with {@code acks} the way back too. */
    void lay(int path, Route route, RoutedFlow row, boolean ect, boolean acks) {
        int shared = row.flow().to().size() > 1 ? sharedHops(route, row.flowIndex()) : 0;
        branches[path] = shared > 0;
        int split = shared > 0 ? shared : hopsToBusiestNode(route);
        int way = Paths.dataWay(path);
        walk(way, route, row, split, ect);
        if (acks && (servers.anyScheduler || split == route.hops() || route.hops() > MOST_REVERSED_HOPS)) {
            walk(way + 1, route, row, Math.max(1, route.hops() - split), false);
        } else if (acks) {
            int first = servers.first[route.ackPort(0)];
            finish(way + 1, legs.reverse(tail[way]), legs.reverse(head[way]), first);
        }
    }

    private int sharedHops(Route route, int flowIndex) {
        int shared = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            if (multicastSeen[route.port(hop)] == flowIndex) {
                shared = hop + 1;
            }
            multicastSeen[route.port(hop)] = flowIndex;
        }
        return shared;
    }

    private int hopsToBusiestNode(Route route) {
        // The visits are in the upper half, so that the greatest of these numbers is found without a branch.
        long most = 0;
        for (int hop = 0, end = route.hops() - 1; hop < end; hop++) {
            most = Math.max(most, ((long) visits[route.port(hop)] << Integer.SIZE) - hop);
        }
        return 1 - (int) most;
    }

    /** Lays a way with so many hops in its first leg. */
    private void walk(int way, Route route, RoutedFlow row, int split, boolean ect) {
        boolean acks = way % 2 == 1;
        int out = Legs.EMPTY;
        int in = Legs.EMPTY;
        for (int hop = 0; hop < split; hop++) {
            out = legs.extend(out, lane(route, row, acks, hop, ect), true);
        }
        for (int hop = route.hops() - 1; hop >= split; hop--) {
            in = legs.extend(in, lane(route, row, acks, hop, ect), false);
        }
        finish(way, out, in, lane(route, row, acks, 0, false));
    }

    private int lane(Route route, RoutedFlow row, boolean acks, int hop, boolean ect) {
        int port = acks ? route.ackPort(hop) : route.port(hop);
        int server = servers.first[port];
        if (servers.anyScheduler) {
            int previous = hop == 0 ? -1 : acks ? route.ackPort(hop - 1) : route.port(hop - 1);
            server = servers.at(port, previous, row.flow().trafficClass(), FlowQueues.stream(row, acks));
        }
        return ect && servers.fifo[server].aqm().kind() != Aqm.Kind.DROP_TAIL ? servers.ectLane(server) : server;
    }

    private void finish(int way, int out, int in, int firstServer) {
        head[way] = out;
        tail[way] = in;
        entry[way] = inputs.own(firstServer, way % 2 == 1);
        junction[way] = in == Legs.EMPTY ? Inputs.NONE : inputs.of(legs.server[in], servers.port[legs.server[out]]);
    }
}
