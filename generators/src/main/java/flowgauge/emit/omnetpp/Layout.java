package flowgauge.emit.omnetpp;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which modules of the NED network stand for a scenario's nodes, ports and flows. */
public final class Layout {
    /** The highest class that fits in a MAC address. */
    public static final int HIGHEST_CLASS = 0xffff;

    private static final Set<Double> STANDARD_RATES_BPS = Set.of(1e7, 1e8, 1e9, 1e10, 4e10, 1e11, 2e11, 4e11);
    private static final long LOCAL_MAC = 0x0aL << 40;
    private static final long MULTICAST_MAC = 0x01005eL << 24;

    private final Network network;
    private final List<String> identifiers;
    private final int[] gateOfPort;
    private final List<List<Integer>> portsOfNode;
    private final List<List<Stack>> stacksOfNode;
    private final List<Map<String, SortedSet<Integer>>> tableOfNode;
    private final List<String> senders = new ArrayList<>();
    private final List<String> receivers = new ArrayList<>();

    public Layout(Network network) {
        this.network = network;
        int nodes = network.nodes().size();
        identifiers = NedNames.of(network.nodes());
        portsOfNode =
                Stream.<List<Integer>>generate(ArrayList::new).limit(nodes).toList();
        stacksOfNode = Stream.<List<Stack>>generate(ArrayList::new).limit(nodes).toList();
        tableOfNode = Stream.<Map<String, SortedSet<Integer>>>generate(LinkedHashMap::new)
                .limit(nodes)
                .toList();
        gateOfPort = new int[network.ports().size()];
        for (int port = 0; port < gateOfPort.length; port++) {
            List<Integer> siblings = portsOfNode.get(network.ports().get(port).from());
            gateOfPort[port] = siblings.size();
            siblings.add(port);
        }
        for (int row = 0; row < network.flows().size(); row++) {
            place(row);
        }
    }

    private void place(int row) {
        RoutedFlow flow = network.flows().get(row);
        Route route = flow.routes().get(0);
        long prefix = LOCAL_MAC | (long) flow.flow().trafficClass() << 24;
        String senderAddress = mac(prefix | 2L * row);
        String receiverAddress = mac(prefix | 2L * row + 1);
        int index = flow.flowIndex();
        boolean multicast = flow.flow().to().size() > 1;
        String group = multicast ? "225." + (index >> 16) + "." + (index >> 8 & 0xff) + "." + (index & 0xff) : null;
        boolean firstReceiver = row == 0 || network.flows().get(row - 1).flowIndex() != index;

        senders.add(firstReceiver ? nextStack(flow.from()) : senders.get(row - 1));
        receivers.add(nextStack(flow.to()));
        String destination = multicast ? mac(MULTICAST_MAC | index) : receiverAddress;
        for (int hop = 0; hop < route.hops(); hop++) {
            lead(destination, route.port(hop));
        }
        attach(flow.to(), destination, new Stack(row, false, receiverAddress, senders.get(row), group));
        if (firstReceiver) {
            attach(flow.from(), senderAddress, new Stack(row, true, senderAddress, receivers.get(row), group));
        }
        if (flow.flow().traffic() instanceof Traffic.OverTcp) {
            for (int hop = 0; hop < route.hops(); hop++) {
                lead(senderAddress, route.ackPort(hop));
            }
        }
    }

    private String nextStack(int host) {
        return "Scenario." + identifiers.get(host) + ".stack["
                + stacksOfNode.get(host).size() + "]";
    }

    /** A host's stacks take the gates after those of its links. */
    private void attach(int host, String address, Stack stack) {
        enter(
                host,
                address,
                portsOfNode.get(host).size() + stacksOfNode.get(host).size());
        stacksOfNode.get(host).add(stack);
    }

    private void lead(String address, int port) {
        enter(network.ports().get(port).from(), address, gateOfPort[port]);
    }

    private void enter(int node, String address, int gate) {
        tableOfNode
                .get(node)
                .computeIfAbsent(address, absent -> new TreeSet<>())
                .add(gate);
    }

    private static String mac(long bits) {
        String digits = HexFormat.of().toHexDigits(bits, 12);
        return HexFormat.ofDelimiter(":").formatHex(HexFormat.of().parseHex(digits));
    }

    /** Returns the path of the {@code StandardHost} that sends a flow. */
    public String sender(int flow) {
        return senders.get(flow);
    }

    /** Returns the path of the {@code StandardHost} that receives a flow. */
    public String receiver(int flow) {
        return receivers.get(flow);
    }

    /** Returns the path of the interface that sends on a port, and receives from its reverse. */
    public String networkInterface(int port) {
        int node = network.ports().get(port).from();
        return "Scenario." + identifiers.get(node) + (network.isHost(node) ? ".ports" : "") + ".eth[" + gateOfPort[port]
                + "]";
    }

    /** Returns the path of a port's queue. */
    public String queue(int port) {
        return networkInterface(port) + (isStandard(port) ? ".queue" : ".macLayer.queue");
    }

    /** INET's plain MAC takes only the rates of real Ethernet, and the same one in both directions. */
    boolean isStandard(int port) {
        double rateBps = network.ports().get(port).link().rateBps();
        return STANDARD_RATES_BPS.contains(rateBps)
                && network.ports().get(Port.reverse(port)).link().rateBps() == rateBps;
    }

    String identifier(int node) {
        return identifiers.get(node);
    }

    int gate(int port) {
        return gateOfPort[port];
    }

    List<Integer> ports(int node) {
        return portsOfNode.get(node);
    }

    List<Stack> stacks(int node) {
        return stacksOfNode.get(node);
    }

    /** Returns the gates that each MAC address leaves a node by. */
    Map<String, SortedSet<Integer>> table(int node) {
        return tableOfNode.get(node);
    }

    /**
     * One end of a flow.
     *
     * @param peer the path of the other end
     * @param group the IP address of a multicast flow
     */
    record Stack(
            int row,
            boolean sends,
            String address,
            String peer,
            @Nullable String group) {}
}
