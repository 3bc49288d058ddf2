package flowgauge.onoff;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Switch;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** Flows that share no port with any flow outside, with their sources collapsed into classes. */
public final class Group {
    private static final int NO_SOURCES = -1;

    public final Network network;

    /** The index in the network of each of its flows. */
    public final int[] rows;

    public final List<SourceClass> classes = new ArrayList<>();

    /** The flows that are not ON/OFF, by their index in the group. */
    public final int[] steadyFlows;

    /** The ports that its flows cross. Twins, which take each other's place as their sources do, share an entry. */
    public final List<int[]> ports = new ArrayList<>();

    private final List<RoutedFlow> flows;
    private final Map<Integer, Integer> entryOfPort = new HashMap<>();
    private final Map<Integer, Integer> flowsOnLink = new HashMap<>();
    private final BitSet longLivedPorts = new BitSet();

    private Group(Network network, List<Integer> members, boolean merges) {
        this.network = network;
        rows = members.stream().mapToInt(Integer::intValue).toArray();
        flows = members.stream().map(network.flows()::get).toList();
        steadyFlows = IntStream.range(0, rows.length)
                .filter(flow -> !hasSources(flows.get(flow)))
                .toArray();
        flows.forEach(flow -> crossed(flow).forEach(port -> flowsOnLink.merge(port / 2, 1, Integer::sum)));
        flows.stream()
                .filter(flow -> flow.flow().traffic() instanceof Traffic.Bulk)
                .flatMapToInt(Group::dataPorts)
                .forEach(longLivedPorts::set);
        Map<Object, List<Integer>> alike = new LinkedHashMap<>();
        for (int flow = 0; flow < rows.length; flow++) {
            if (flows.get(flow).flow().traffic() instanceof Traffic.OnOff traffic) {
                Object likeness = merges ? likeness(flows.get(flow), traffic) : flow;
                alike.computeIfAbsent(likeness, unused -> new ArrayList<>()).add(flow);
            }
        }
        alike.values().forEach(this::addClass);
        flows.forEach(flow -> crossed(flow).forEach(port -> addPort(new int[] {port})));
    }

    /** Splits flows by union-find over their ports. Those that meet no ON/OFF source stay together. */
    public static List<Group> split(Network network, List<Integer> rows, boolean merges) {
        Set<Integer> used = new HashSet<>();
        rows.forEach(row -> crossed(network.flows().get(row)).forEach(used::add));
        UnionFind<Integer> joined = new UnionFind<>(used);
        for (int row : rows) {
            RoutedFlow flow = network.flows().get(row);
            crossed(flow).forEach(port -> joined.union(firstPort(flow), port));
        }
        Set<Integer> withSources = new HashSet<>();
        rows.stream()
                .map(network.flows()::get)
                .filter(Group::hasSources)
                .forEach(flow -> withSources.add(joined.find(firstPort(flow))));
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int row : rows) {
            int root = joined.find(firstPort(network.flows().get(row)));
            members.computeIfAbsent(
                            merges && withSources.contains(root) ? root : NO_SOURCES, unused -> new ArrayList<>())
                    .add(row);
        }
        return members.values().stream()
                .map(each -> new Group(network, each, merges))
                .toList();
    }

    public List<RoutedFlow> flows() {
        return flows;
    }

    /** Returns the sum of its flows' hops. */
    public long size() {
        return flows.stream()
                .flatMap(flow -> flow.routes().stream())
                .mapToLong(Route::hops)
                .sum();
    }

    public boolean hasLongLivedTcp(int port) {
        return longLivedPorts.get(port);
    }

    /** Returns the index in {@link #ports} of a port that the group crosses. */
    public int entry(int port) {
        return entryOfPort.getOrDefault(port, -1);
    }

    /**
     * Returns a value that is equal for flows whose sources can take each other's place: they have the same settings
     * and cross the same links, except that a lone source may have links of its own that are like the other's.
     */
    private Object likeness(RoutedFlow flow, Traffic.OnOff traffic) {
        List<Object> likeness = new ArrayList<>(List.of(
                traffic.tcp(),
                traffic.size(),
                traffic.idle().mean(),
                flow.flow().trafficClass()));
        boolean lone = traffic.count() == 1 && flow.routes().size() == 1;
        for (Route route : flow.routes()) {
            likeness.add(route.share());
            for (int hop = 0; hop < route.hops(); hop++) {
                int port = route.port(hop);
                // The flow's own data and ACKs count as two.
                boolean own = lone && flowsOnLink.getOrDefault(port / 2, 0) == 2;
                likeness.add(own ? List.of(settings(port), settings(Port.reverse(port))) : port);
            }
        }
        return likeness;
    }

    private List<Object> settings(int index) {
        Port port = network.ports().get(index);
        Switch node = network.switchAt(port.from());
        return List.of(
                port.link(),
                port.queue(),
                node == null ? "host" : new Switch("any", node.processingSeconds(), node.profile()));
    }

    private void addClass(List<Integer> members) {
        List<RoutedFlow> twins = members.stream().map(flows::get).toList();
        classes.add(new SourceClass(
                network, members.stream().mapToInt(Integer::intValue).toArray(), twins));
        List<int[]> paths = twins.stream().map(flow -> crossed(flow).toArray()).toList();
        for (int hop = 0; hop < paths.get(0).length; hop++) {
            int at = hop;
            addPort(paths.stream().mapToInt(path -> path[at]).distinct().toArray());
        }
    }

    private void addPort(int[] twins) {
        if (!entryOfPort.containsKey(twins[0])) {
            Arrays.stream(twins).forEach(port -> entryOfPort.put(port, ports.size()));
            ports.add(twins);
        }
    }

    private static boolean hasSources(RoutedFlow flow) {
        return flow.flow().traffic() instanceof Traffic.OnOff;
    }

    private static int firstPort(RoutedFlow flow) {
        return flow.routes().get(0).port(0);
    }

    public static IntStream dataPorts(RoutedFlow flow) {
        return flow.routes().stream()
                .flatMapToInt(route -> IntStream.range(0, route.hops()).map(route::port));
    }

    /** Returns the ports of a flow's data and of its ACKs. */
    private static IntStream crossed(RoutedFlow flow) {
        IntStream data = dataPorts(flow);
        return flow.flow().traffic() instanceof Traffic.OverTcp
                ? data.flatMap(port -> IntStream.of(port, Port.reverse(port)))
                : data;
    }
}
