package flowgauge.routing;

import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A valid, routed, immutable scenario: what every engine takes. Nodes are numbered hosts first, then switches. */
public final class Network {
    private final Scenario scenario;
    private final Topology topology;
    private final List<RoutedFlow> flows;

    private Network(Scenario scenario, Topology topology, List<RoutedFlow> flows) {
        this.scenario = scenario;
        this.topology = topology;
        this.flows = flows;
    }

    /**
     * Checks and routes a scenario.
     *
     * @throws InvalidScenarioException if its parts do not fit together
     */
    public static Network of(Scenario scenario) {
        Topology topology = new Topology(scenario);
        return new Network(scenario, topology, FlowRouter.route(scenario.flows(), topology));
    }

    /** Returns the same network under another name and with other run settings, without routing it again. */
    public Network relabelled(String name, RunSettings run) {
        return new Network(scenario.withName(name).withRun(run), topology, flows);
    }

    public Scenario scenario() {
        return scenario;
    }

    /** Returns the names of the nodes, by index. */
    public List<String> nodes() {
        return topology.nodes();
    }

    public boolean isHost(int node) {
        return topology.isHost(node);
    }

    /** Returns the switch with a node's index, or null for a host. */
    public @Nullable Switch switchAt(int node) {
        return isHost(node)
                ? null
                : scenario.switches().get(node - scenario.hosts().size());
    }

    /** Returns the time for which a node holds a frame before queueing it: zero for a host. */
    public double processingSeconds(int node) {
        Switch at = switchAt(node);
        return at == null ? 0 : at.processingSeconds();
    }

    public List<Port> ports() {
        return topology.ports();
    }

    /** Returns a port's name for people, such as {@code s1->s2}. */
    public String portName(int port) {
        return topology.portName(port);
    }

    /** Returns the flows in the order of a result's rows. */
    public List<RoutedFlow> flows() {
        return flows;
    }
}
