package flowgauge.external;

import flowgauge.routing.Network;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Collects what a simulator refuses or approximates in a network, each with the first place where it occurs. */
public final class Limitations {
    private final Network network;
    private final List<String> found;

    public Limitations(Network network, List<String> before) {
        this.network = network;
        found = new ArrayList<>(before);
    }

    public Limitations flow(String what, Predicate<Flow> test) {
        network.scenario().flows().stream()
                .filter(test)
                .findFirst()
                .ifPresent(flow -> found.add(what + " (flow '" + flow.name() + "')"));
        return this;
    }

    public Limitations tcp(String what, Predicate<TcpSettings> test) {
        return flow(what, flow -> flow.traffic() instanceof Traffic.OverTcp over && test.test(over.tcp()));
    }

    /** Tests the root of each port's queue tree. */
    public Limitations queue(String what, Predicate<Queue> test) {
        IntStream.range(0, network.ports().size())
                .filter(port -> test.test(network.ports().get(port).queue()))
                .findFirst()
                .ifPresent(port -> found.add(what + " (port " + network.portName(port) + ")"));
        return this;
    }

    public List<String> list() {
        return List.copyOf(found);
    }
}
