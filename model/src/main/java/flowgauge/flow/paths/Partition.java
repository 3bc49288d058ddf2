package flowgauge.flow.paths;

import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import java.util.Arrays;

/** Finds a network's independent parts by union-find over its ports, and numbers them by their first flows. */
public final class Partition {
    public final Paths paths;

    /** By flow: the number of its part. */
    public final int[] ofFlow;

    private final Servers servers;

    // By port.
    private final int[] parent;
    private final int[] numberOfRoot;

    /** The sets of ports in use. Most networks are soon one. */
    private int sets;

    private int count;
    private boolean inOrder = true;

    private Partition(Servers servers, Paths paths) {
        this.servers = servers;
        this.paths = paths;
        parent = new int[servers.portBps.length];
        numberOfRoot = new int[parent.length];
        for (int port = 0; port < parent.length; port++) {
            parent[port] = port;
            numberOfRoot[port] = -1;
        }
        boolean[] used = new boolean[parent.length];
        for (int leg = 1; leg < paths.legs.count; leg++) {
            int port = servers.port[paths.legs.server[leg]];
            sets += used[port] ? 0 : 1;
            used[port] = true;
            join(rootOf(leg), paths.legs.parent[leg]);
        }
        ofFlow = new int[paths.flowCount];
        for (int way = 0; sets > 1 && way < paths.head.length; way++) {
            join(join(rootOfFlow(paths.flowOf[way / 2]), paths.head[way]), paths.tail[way]);
        }
        for (int flow = 0; flow < (sets == 1 ? 1 : ofFlow.length); flow++) {
            ofFlow[flow] = number(rootOfFlow(flow));
        }
    }

    /** Lays out the paths of some flows. It first sorts the array by parts, so that each has a run of flows and of legs. */
    public static Partition of(Network network, RoutedFlow[] flows, Servers servers, boolean withAcks) {
        Partition first = new Partition(servers, new Paths(network, flows, servers, withAcks));
        if (first.inOrder) {
            return first;
        }
        RoutedFlow[] before = flows.clone();
        int at = 0;
        for (int[] part : first.group(first.ofFlow)) {
            for (int flow : part) {
                flows[at++] = before[flow];
            }
        }
        return new Partition(servers, new Paths(network, flows, servers, withAcks));
    }

    public Component[] components() {
        int[] ofServer = new int[servers.count];
        int[] ofScheduledPort = new int[parent.length];
        for (int port = 0; port < parent.length; port++) {
            int part = numberOfRoot[root(port)];
            Arrays.fill(ofServer, servers.first[port], servers.first[port + 1], part);
            ofScheduledPort[port] = servers.schedulers[port] == null ? -1 : part;
        }
        int[][] members = group(ofServer);
        int[][] scheduled = group(ofScheduledPort);
        Component[] components = new Component[count];
        int endFlow = ofFlow.length;
        int endLeg = paths.legs.count;
        for (int part = count - 1; part >= 0; part--) {
            int flow = part == 0 ? 0 : endFlow;
            int leg = part == 0 ? Legs.EMPTY + 1 : endLeg;
            while (flow > 0 && ofFlow[flow - 1] == part) {
                flow--;
            }
            while (leg > Legs.EMPTY + 1 && ofServer[paths.legs.server[leg - 1]] == part) {
                leg--;
            }
            components[part] = new Component(flow, endFlow, leg, endLeg, members[part], scheduled[part]);
            endFlow = flow;
            endLeg = leg;
        }
        return components;
    }

    /** Lists the items of each part in their order. An item whose part is negative is left out. */
    private int[][] group(int[] partOf) {
        int[] sizes = new int[count];
        for (int part : partOf) {
            if (part >= 0) {
                sizes[part]++;
            }
        }
        int[][] groups = new int[count][];
        for (int part = 0; part < count; part++) {
            groups[part] = new int[sizes[part]];
        }
        for (int item = partOf.length - 1; item >= 0; item--) {
            if (partOf[item] >= 0) {
                groups[partOf[item]][--sizes[partOf[item]]] = item;
            }
        }
        return groups;
    }

    /** Joins a set with that of a leg's own hop, and returns the root of both. */
    private int join(int root, int leg) {
        int other = leg == Legs.EMPTY ? root : rootOf(leg);
        sets -= root == other ? 0 : 1;
        parent[Math.max(root, other)] = Math.min(root, other);
        return Math.min(root, other);
    }

    private int number(int root) {
        if (numberOfRoot[root] < 0) {
            numberOfRoot[root] = count++;
        }
        inOrder &= numberOfRoot[root] == count - 1;
        return numberOfRoot[root];
    }

    private int rootOfFlow(int flow) {
        return rootOf(paths.head[Paths.dataWay(paths.firstPath[flow])]);
    }

    private int rootOf(int leg) {
        return root(servers.port[paths.legs.server[leg]]);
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
