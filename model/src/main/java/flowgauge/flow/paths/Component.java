package flowgauge.flow.paths;

import java.util.Arrays;

/** Flows, their legs and the servers of the ports that they cross, which share no port with any other flow. */
public final class Component {
    public final int[] flows;
    public final int[] legs;
    public final int[] servers;
    public final int[] scheduledPorts;

    /** Whether it has never been solved. */
    public boolean untouched = true;

    /** Whether its state is not yet the fixed point of its present flows. */
    public boolean stale = true;

    /** Whether the laws' corrections would not settle, so that its state is the fixed point with them held still. */
    public boolean held;

    /** What is added to every RTT: nothing, except on the way to a solution. */
    public double throttleSeconds;

    /** Whether priorities use the small backlog demand, as they must if the laws let a congested queue run empty. */
    public boolean gentlePriorities;

    private Component(int[] flows, int[] legs, int[] servers, int[] scheduledPorts) {
        this.flows = flows;
        this.legs = legs;
        this.servers = servers;
        this.scheduledPorts = scheduledPorts;
    }

    /** Splits a network by union-find, and fills in the index of each flow's component. */
    public static Component[] split(Servers servers, Paths paths, int[] ofFlow) {
        Legs all = paths.legs;
        PortSets sets = new PortSets(servers, all);
        for (int leg = 1; leg < all.count; leg++) {
            sets.join(leg, all.parent[leg]);
        }
        for (int flow = 0; flow < paths.flowCount; flow++) {
            ofFlow[flow] = sets.joinWays(paths, flow);
        }
        for (int flow = 0; flow < paths.flowCount; flow++) {
            ofFlow[flow] = sets.number(ofFlow[flow]);
        }
        int[] ofLeg = new int[all.count];
        ofLeg[Legs.EMPTY] = -1;
        for (int leg = 1; leg < all.count; leg++) {
            ofLeg[leg] = sets.number(leg);
        }
        int[] ofServer = new int[servers.count];
        int[] ofScheduledPort = new int[servers.portBps.length];
        for (int port = 0; port < ofScheduledPort.length; port++) {
            int index = sets.numberOfPort(port);
            Arrays.fill(ofServer, servers.first[port], servers.first[port + 1], index);
            ofScheduledPort[port] = servers.schedulers[port] == null ? -1 : index;
        }
        int[][] flows = group(ofFlow, sets.count);
        int[][] legs = group(ofLeg, sets.count);
        int[][] members = group(ofServer, sets.count);
        int[][] scheduled = group(ofScheduledPort, sets.count);
        Component[] components = new Component[sets.count];
        for (int i = 0; i < components.length; i++) {
            components[i] = new Component(flows[i], legs[i], members[i], scheduled[i]);
        }
        return components;
    }

    /** Lists the items of each group in their order. An item whose group is negative is left out. */
    private static int[][] group(int[] groupOf, int count) {
        int[] sizes = new int[count];
        for (int group : groupOf) {
            if (group >= 0) {
                sizes[group]++;
            }
        }
        int[][] groups = new int[count][];
        for (int group = 0; group < count; group++) {
            groups[group] = new int[sizes[group]];
        }
        for (int item = groupOf.length - 1; item >= 0; item--) {
            if (groupOf[item] >= 0) {
                groups[groupOf[item]][--sizes[groupOf[item]]] = item;
            }
        }
        return groups;
    }

    /** Disjoint sets of ports. A leg stands for the port of the hop that it adds. */
    private static final class PortSets {
        private final Servers servers;
        private final Legs legs;
        private final int[] parent;
        private final int[] numberOfRoot;
        int count;

        PortSets(Servers servers, Legs legs) {
            this.servers = servers;
            this.legs = legs;
            parent = new int[servers.portBps.length];
            numberOfRoot = new int[parent.length];
            for (int port = 0; port < parent.length; port++) {
                parent[port] = port;
                numberOfRoot[port] = -1;
            }
        }

        void join(int leg, int other) {
            if (other != Legs.EMPTY) {
                int one = root(servers.port[legs.server[leg]]);
                int two = root(servers.port[legs.server[other]]);
                parent[Math.max(one, two)] = Math.min(one, two);
            }
        }

        /** Joins all legs of a flow, and returns one of them. */
        int joinWays(Paths paths, int flow) {
            int first = Paths.dataWay(paths.firstPath[flow]);
            for (int way = first, end = Paths.dataWay(paths.firstPath[flow + 1]); way < end; way++) {
                join(paths.head[first], paths.head[way]);
                join(paths.head[first], paths.tail[way]);
            }
            return paths.head[first];
        }

        /** Returns the number of a leg's set, and numbers it if it is the first to ask. */
        int number(int leg) {
            int root = root(servers.port[legs.server[leg]]);
            if (numberOfRoot[root] < 0) {
                numberOfRoot[root] = count++;
            }
            return numberOfRoot[root];
        }

        /** Returns -1 for a port that no flow crosses. */
        int numberOfPort(int port) {
            return numberOfRoot[root(port)];
        }

        private int root(int port) {
            int at = port;
            while (parent[at] != at) {
                parent[at] = parent[parent[at]];
                at = parent[at];
            }
            return at;
        }
    }
}
