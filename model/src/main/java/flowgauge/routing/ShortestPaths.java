package flowgauge.routing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jspecify.annotations.Nullable;

/**
 * Least-weight paths on which only switches forward. The trees that hang off the graph have only one path, so they are
 * peeled away and Dijkstra's algorithm runs on the core that remains. Ties follow the order of the links.
 */
final class ShortestPaths {
    private final Topology topology;
    private final List<Port> ports;

    /** For a peeled node, its port towards the core; -1 in the core. */
    private final int[] up;

    private final int[] above;
    private final int[] depth;
    private final int[] root;
    private @Nullable Graph<Integer, Integer> core;
    private @Nullable SingleSourcePaths<Integer, Integer> lastSearch;

    ShortestPaths(Topology topology) {
        this.topology = topology;
        this.ports = topology.ports();
        int count = topology.nodes().size();
        up = new int[count];
        above = new int[count];
        depth = new int[count];
        root = new int[count];
        Arrays.fill(up, -1);
        Arrays.setAll(root, node -> node);
        for (int node : peel(count)) {
            above[node] = ports.get(up[node]).to();
            depth[node] = depth[above[node]] + 1;
            root[node] = root[above[node]];
        }
    }

    /** Removes leaves until none is left, and returns them parents first. */
    private Deque<Integer> peel(int count) {
        int[] degree = new int[count];
        // The exclusive-or of a node's remaining ports is its last port once only one remains.
        int[] remaining = new int[count];
        for (int port = 0; port < ports.size(); port++) {
            degree[ports.get(port).from()]++;
            remaining[ports.get(port).from()] ^= port;
        }
        Deque<Integer> peeled = new ArrayDeque<>();
        for (int start = 0; start < count; start++) {
            int node = start;
            while (degree[node] == 1
                    && !topology.isHost(ports.get(remaining[node]).to())) {
                up[node] = remaining[node];
                degree[node] = 0;
                peeled.push(node);
                int parent = ports.get(up[node]).to();
                degree[parent]--;
                remaining[parent] ^= Port.reverse(up[node]);
                node = parent;
            }
        }
        return peeled;
    }

    /** Paths from nodes with the same root share one search when they are asked for in a row. */
    int root(int node) {
        return root[node];
    }

    /** Returns the ports from one host to another, or null if there is no way. */
    int @Nullable [] between(int from, int to) {
        int top = from;
        int bottom = to;
        List<Integer> across = List.of();
        if (root[from] == root[to]) {
            while (top != bottom) {
                if (depth[top] >= depth[bottom]) {
                    top = above[top];
                } else {
                    bottom = above[bottom];
                }
            }
        } else {
            top = root[from];
            bottom = root[to];
            GraphPath<Integer, Integer> path = searchFrom(top).getPath(entrance(bottom));
            if (path == null) {
                return null;
            }
            across = path.getEdgeList();
        }
        int[] path = new int[depth[from] - depth[top] + across.size() + depth[to] - depth[bottom]];
        int hop = 0;
        for (int node = from; node != top; node = above[node]) {
            path[hop++] = up[node];
        }
        for (int port : across) {
            path[hop++] = port;
        }
        hop = path.length;
        for (int node = to; node != bottom; node = above[node]) {
            path[--hop] = Port.reverse(up[node]);
        }
        return path;
    }

    private SingleSourcePaths<Integer, Integer> searchFrom(int node) {
        if (core == null) {
            core = coreGraph();
        }
        if (lastSearch == null || lastSearch.getSourceVertex() != node) {
            lastSearch = new DijkstraShortestPath<>(core).getPaths(node);
        }
        return lastSearch;
    }

    private Graph<Integer, Integer> coreGraph() {
        Graph<Integer, Integer> graph = new SimpleDirectedGraph<>(null, null, false);
        for (int node = 0; node < up.length; node++) {
            if (up[node] < 0) {
                graph.addVertex(node);
                graph.addVertex(entrance(node));
            }
        }
        for (int index = 0; index < ports.size(); index++) {
            Port port = ports.get(index);
            if (up[port.from()] < 0 && up[port.to()] < 0) {
                graph.addEdge(port.from(), entrance(port.to()), index);
            }
        }
        return new AsWeightedGraph<>(graph, topology::weight, false, false);
    }

    /** A host is entered at a second vertex that has no way out, so it never forwards. */
    private int entrance(int node) {
        return topology.isHost(node) ? ~node : node;
    }
}
