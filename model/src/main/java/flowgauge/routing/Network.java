package flowgauge.routing;

import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Switch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A valid, routed, immutable scenario: what every engine takes. Nodes are numbered hosts first, then switches. */
public final class Network {
    private final Scenario scenario;
    private final Topology topology;
    private final List<RoutedFlow> flows;
    private volatile @Nullable Map<String, Integer> rows;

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

    /**
     * Returns the row of the flow with a name.
     *
     * @throws InputException if there is none
     */
    public int flowIndex(String name) {
        Map<String, Integer> known = rows;
        if (known == null) {
            known = new HashMap<>();
            for (int row = 0; row < flows.size(); row++) {
                known.put(flows.get(row).name(), row);
            }
            rows = known;
        }
        Integer row = known.get(name);
        if (row == null) {
            throw new InputException("there is no flow '" + name + "'; "
                    + Spelling.mend(name, flows.stream().map(RoutedFlow::name).toList()));
        }
        return row;
    }
}
