package flowgauge.routing;

import flowgauge.input.Limits;
import flowgauge.input.Spelling;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Link;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Scenario;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The numbered nodes and ports of a scenario, checked and with every override applied. */
final class Topology {
    private static final Queue HOST_QUEUE = Queue.fifo(Limit.UNLIMITED);

    private final Scenario scenario;
    private final List<String> nodes = new ArrayList<>();
    private final Map<String, Integer> nodeIndex = new HashMap<>();
    private final List<Port> ports = new ArrayList<>();
    private final Map<Long, Integer> portIndex = new HashMap<>();
    private final double[] weights;

    Topology(Scenario scenario) {
        this.scenario = scenario;
        if (scenario.hosts().size() + scenario.switches().size() > Limits.NODES) {
            throw new InvalidScenarioException("there are more than " + Limits.NODES + " nodes; use fewer", "hosts");
        }
        for (int i = 0; i < scenario.hosts().size(); i++) {
            addNode(scenario.hosts().get(i), "hosts", i);
        }
        for (int i = 0; i < scenario.switches().size(); i++) {
            addNode(scenario.switches().get(i).name(), "switches", i);
        }
        weights = new double[2 * scenario.links().size()];
        for (int i = 0; i < scenario.links().size(); i++) {
            addLink(scenario.links().get(i), i);
        }
        BitSet overridden = new BitSet();
        for (int i = 0; i < scenario.ports().size(); i++) {
            override(scenario.ports().get(i), i, overridden);
        }
    }

    private void addNode(String name, String section, int index) {
        if (nodeIndex.put(name, nodes.size()) != null) {
            throw new InvalidScenarioException("two nodes are called '" + name + "'; rename one", section, index);
        }
        nodes.add(name);
    }

    private void addLink(Link link, int index) {
        int a = node(link.a(), "links", index, "between", 0);
        int b = node(link.b(), "links", index, "between", 1);
        if (portBetween(a, b) >= 0) {
            throw new InvalidScenarioException(
                    "'" + link.a() + "' and '" + link.b() + "' are already linked; keep one link, or put a switch on"
                            + " the second",
                    "links",
                    index);
        }
        addPort(a, b, link);
        addPort(b, a, link);
    }

    private void addPort(int from, int to, Link link) {
        portIndex.put(pair(from, to), ports.size());
        weights[ports.size()] = link.weight();
        ports.add(new Port(
                from,
                to,
                link.settings(),
                isHost(from) ? HOST_QUEUE : scenario.defaults().queue()));
    }

    private void override(PortOverride override, int index, BitSet overridden) {
        int from = node(override.from(), "ports", index, "from");
        int port = portBetween(from, node(override.to(), "ports", index, "to"));
        if (port < 0) {
            throw new InvalidScenarioException(
                    "no link joins '" + override.from() + "' and '" + override.to() + "'; add it under links",
                    "ports",
                    index);
        }
        if (overridden.get(port)) {
            throw new InvalidScenarioException(portName(port) + " is set twice; merge the two", "ports", index);
        }
        overridden.set(port);
        Queue queue = override.queue();
        if (queue != null
                && !isHost(from)
                && scenario.switches().get(from - scenario.hosts().size()).profile() != null) {
            throw new InvalidScenarioException(
                    "the profile of '" + override.from() + "' decides its queues; remove the profile or this queue",
                    "ports",
                    index,
                    "queue");
        }
        weights[port] = Objects.requireNonNullElse(override.weight(), weights[port]);
        Port old = ports.get(port);
        ports.set(port, new Port(from, old.to(), override.over(old.link()), queue == null ? old.queue() : queue));
    }

    /** Returns a node's index, or blames the given place. */
    int node(String name, Object... place) {
        Integer index = nodeIndex.get(name);
        if (index == null) {
            throw new InvalidScenarioException(
                    "unknown node '" + name + "'; add it to hosts or switches, or " + Spelling.mend(name, nodes),
                    place);
        }
        return index;
    }

    /** Returns the port from one node to its neighbour, or -1. */
    int portBetween(int from, int to) {
        return portIndex.getOrDefault(pair(from, to), -1);
    }

    private long pair(int from, int to) {
        return (long) from * nodes.size() + to;
    }

    boolean isHost(int node) {
        return node < scenario.hosts().size();
    }

    double weight(int port) {
        return weights[port];
    }

    List<String> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    List<Port> ports() {
        return Collections.unmodifiableList(ports);
    }

    String portName(int port) {
        return nodes.get(ports.get(port).from()) + "->"
                + nodes.get(ports.get(port).to());
    }
}
