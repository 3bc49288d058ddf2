package flowgauge.fct;

import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Every port of a network as fluid queues, and the ways through them. */
final class FluidNetwork {
    private record Turn(int from, int port, int leaf) {}

    private final Network network;
    private final FluidPort[] ports;
    private final Map<Turn, Inlet> inlets = new HashMap<>();

    FluidNetwork(Network network) {
        this.network = network;
        ports = network.ports().stream().map(FluidPort::new).toArray(FluidPort[]::new);
    }

    Inlet[] dataPath(Route route, int trafficClass) {
        return path(route.hops(), route::port, trafficClass);
    }

    Inlet[] ackPath(Route route, int trafficClass) {
        return path(route.hops(), route::ackPort, trafficClass);
    }

    private Inlet[] path(int hops, IntUnaryOperator portAt, int trafficClass) {
        Inlet[] path = new Inlet[hops];
        for (int hop = 0; hop < hops; hop++) {
            FluidPort port = ports[portAt.applyAsInt(hop)];
            int leaf = port.queues.length == 1 ? 0 : port.port.queue().leafOf(trafficClass);
            path[hop] = inlets.computeIfAbsent(
                    new Turn(hop == 0 ? -1 : portAt.applyAsInt(hop - 1), portAt.applyAsInt(hop), leaf), this::inlet);
        }
        return path;
    }

    private Inlet inlet(Turn turn) {
        FluidPort port = ports[turn.port()];
        double mostBps = turn.from() < 0
                ? Double.POSITIVE_INFINITY
                : ports[turn.from()].port.link().rateBps();
        return new Inlet(port, port.queues[turn.leaf()], mostBps, latencySeconds(network, port.port));
    }

    /** Returns the time from a frame's leaving a port until it is offered to the next, or taken by its host. */
    static double latencySeconds(Network network, Port port) {
        double jitter =
                network.isHost(port.to()) ? network.scenario().defaults().hostJitterSeconds() / 2 : 0;
        return port.link().delaySeconds() + network.processingSeconds(port.to()) + jitter;
    }

    /** Returns each port's totals so far: bits arrived, dropped and waiting, and frame-seconds of queue. */
    double[][] totals(double now) {
        double[][] totals = new double[ports.length][4];
        for (int i = 0; i < ports.length; i++) {
            ports[i].advanceTo(now);
            for (FluidQueue queue : ports[i].queues) {
                totals[i][0] += queue.arrivedBits;
                totals[i][1] += queue.droppedBits;
                totals[i][2] += queue.bits;
                totals[i][3] += queue.frameSeconds;
            }
        }
        return totals;
    }

    /** Reports the ports between two readings of {@link #totals}. */
    void report(double[][] before, double[][] after, double seconds, Result.Builder result) {
        double[] utilisation = new double[ports.length];
        double[] queue = new double[ports.length];
        double[] loss = new double[ports.length];
        for (int i = 0; i < ports.length; i++) {
            double[] from = before[i];
            double[] to = after[i];
            double[] change = new double[4];
            Arrays.setAll(change, k -> to[k] - from[k]);
            utilisation[i] = Math.min(
                    1,
                    Math.max(0, change[0] - change[1] - change[2])
                            / seconds
                            / ports[i].port.link().rateBps());
            queue[i] = change[3] / seconds;
            loss[i] = change[0] < 1
                    ? 0
                    : 1
                            - (1 - change[1] / change[0])
                                    * (1 - ports[i].port.link().loss());
        }
        result.put(PortMetric.UTILISATION, utilisation)
                .put(PortMetric.QUEUE, queue)
                .put(PortMetric.LOSS, loss);
    }
}
