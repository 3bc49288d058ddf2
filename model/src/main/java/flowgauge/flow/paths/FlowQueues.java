package flowgauge.flow.paths;

import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Traffic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each stream of data or ACKs its flow queue at every FQ-CoDel on its way, as a hash without collisions would. */
final class FlowQueues {
    /** By FIFO: the number of each stream that crosses it. */
    private final Map<Long, Map<Integer, Integer>> streams = new HashMap<>();

    FlowQueues(Network network, List<RoutedFlow> rows) {
        for (RoutedFlow row : rows) {
            for (Route route : row.routes()) {
                for (int hop = 0; hop < route.hops(); hop++) {
                    add(network, route.port(hop), row, false);
                    if (row.flow().traffic() instanceof Traffic.OverTcp) {
                        add(network, route.ackPort(hop), row, true);
                    }
                }
            }
        }
    }

    /** Numbers the stream of a flow's data or of its ACKs. */
    static int stream(RoutedFlow row, boolean acks) {
        return 2 * row.flowIndex() + (acks ? 1 : 0);
    }

    /** Returns how many flow queues a FIFO has. */
    static int buckets(Queue.Fifo fifo) {
        return switch (fifo.aqm().kind()) {
            case FQ_CODEL -> ((Aqm.FqCoDel) fifo.aqm()).flows();
            case DROP_TAIL, RED, STEP_MARKING, CODEL -> 1;
        };
    }

    private void add(Network network, int port, RoutedFlow row, boolean acks) {
        Queue tree = network.ports().get(port).queue();
        int leaf = tree.leafOf(row.flow().trafficClass());
        if (buckets(tree.leaves().get(leaf)) > 1) {
            Map<Integer, Integer> numbers = streams.computeIfAbsent(key(port, leaf), absent -> new HashMap<>());
            numbers.putIfAbsent(stream(row, acks), numbers.size());
        }
    }

    private static long key(int port, int leaf) {
        return (long) leaf << Integer.SIZE | port;
    }

    /** Returns how many of a FIFO's flow queues are in use, and at least 1. */
    int used(int port, int leaf, Queue.Fifo fifo) {
        return Math.max(
                1,
                Math.min(
                        buckets(fifo),
                        streams.getOrDefault(key(port, leaf), Map.of()).size()));
    }

    /** Returns the number of a stream among those of a FIFO. */
    int number(int port, int leaf, int stream) {
        return streams.getOrDefault(key(port, leaf), Map.of()).getOrDefault(stream, 0);
    }
}
