package flowgauge.flow;

import java.util.Arrays;

/** Flows and the servers of the ports that they cross, which share no port with any other flow. */
final class Component {
    final int[] flows;
    final int[] servers;
    final int[] scheduledPorts;

    /** Whether its state is not yet the fixed point of its present flows. */
    boolean stale = true;

    /** Whether the laws' corrections would not settle, so that its state is the fixed point with them held still. */
    boolean held;

    private Component(int[] flows, int[] servers, int[] scheduledPorts) {
        this.flows = flows;
        this.servers = servers;
        this.scheduledPorts = scheduledPorts;
    }

    /** Splits a network by union-find, and fills in the index of each flow's component. */
    static Component[] split(Servers servers, Paths paths, int[] ofFlow) {
        int portCount = servers.portBps.length;
        int[] parent = new int[portCount];
        for (int port = 0; port < portCount; port++) {
            parent[port] = port;
        }
        for (int flow = 0; flow < paths.flowCount; flow++) {
            ofFlow[flow] = join(flow, servers, paths, parent);
        }
        int[] ofRoot = new int[portCount];
        Arrays.fill(ofRoot, -1);
        int count = 0;
        for (int flow = 0; flow < paths.flowCount; flow++) {
            int root = root(parent, ofFlow[flow]);
            if (ofRoot[root] < 0) {
                ofRoot[root] = count++;
            }
            ofFlow[flow] = ofRoot[root];
        }
        int[] ofServer = new int[servers.count];
        int[] ofScheduledPort = new int[portCount];
        for (int port = 0; port < portCount; port++) {
            int index = ofRoot[root(parent, port)];
            Arrays.fill(ofServer, servers.first[port], servers.first[port + 1], index);
            ofScheduledPort[port] = servers.schedulers[port] == null ? -1 : index;
        }
        int[][] flows = group(ofFlow, count);
        int[][] members = group(ofServer, count);
        int[][] scheduled = group(ofScheduledPort, count);
        Component[] components = new Component[count];
        for (int i = 0; i < count; i++) {
            components[i] = new Component(flows[i], members[i], scheduled[i]);
        }
        return components;
    }

    private static int join(int flow, Servers servers, Paths paths, int[] parent) {
        int from = paths.firstHopOf(flow);
        int root = root(parent, servers.port[paths.server[from]]);
        for (int hop = from + 1, end = paths.firstHopOf(flow + 1); hop < end; hop++) {
            int port = servers.port[paths.server[hop]];
            if (parent[port] != root) {
                int other = root(parent, port);
                parent[Math.max(root, other)] = Math.min(root, other);
                root = Math.min(root, other);
            }
        }
        return root;
    }

    private static int root(int[] parent, int port) {
        int at = port;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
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
}
