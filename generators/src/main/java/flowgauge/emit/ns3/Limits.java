package flowgauge.emit.ns3;

import flowgauge.engine.Feature;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Collects the parts of a scenario that a program for ns-3 cannot express, each with its first place. */
final class Limits {
    /** The receive window must be twice this, and TCP's window scaling ends just short of 1 GiB. */
    private static final long LARGEST_WINDOW_BYTES = 500_000_000;

    private final Network network;
    private final List<String> parts;

    Limits(Network network, Set<Feature> supported) {
        this.network = network;
        parts = new ArrayList<>(Feature.beyond(network, supported));
        flows(
                "a window above 500MB",
                row -> row.flow().traffic() instanceof Traffic.OverTcp over
                        && (long) over.tcp().window() * over.tcp().mssBytes() > LARGEST_WINDOW_BYTES);
    }

    Limits flows(String what, Predicate<RoutedFlow> refused) {
        network.flows().stream()
                .filter(refused)
                .findFirst()
                .ifPresent(row -> parts.add(what + " (flow '" + row.flow().name() + "')"));
        return this;
    }

    Limits ports(String what, Predicate<Port> refused) {
        IntStream.range(0, network.ports().size())
                .filter(port -> refused.test(network.ports().get(port)))
                .findFirst()
                .ifPresent(port -> parts.add(what + " (port " + network.portName(port) + ")"));
        return this;
    }

    Limits fifos(String what, Predicate<Queue.Fifo> refused) {
        return ports(what, port -> port.queue().leaves().stream().anyMatch(refused));
    }

    List<String> parts() {
        return parts;
    }
}
