package flowgauge.emit;

import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The parts of a scenario as maps for templates. What does not apply is left out, so a template can ask for it. */
public final class TemplateValues {
    /** A limit from here up cannot be reached in memory, and would overflow a simulator's integers. */
    private static final long UNREACHABLE_LIMIT = 2_000_000_000;

    private TemplateValues() {}

    /** Returns what concerns the run as a whole, and its flows. */
    public static Map<String, Object> of(Network network, Run run) {
        Map<String, Object> values = new HashMap<>();
        values.put("name", network.scenario().name());
        values.put("run", run);
        values.put("traceSamples", run.traceSamples());
        values.put("portCount", network.ports().size());
        values.put("jitterSeconds", network.scenario().defaults().hostJitterSeconds());
        values.put(
                "flows",
                IntStream.range(0, network.flows().size())
                        .mapToObj(row -> flow(network, run, row))
                        .toList());
        return values;
    }

    /** Returns the ports that carry data or ACKs. */
    public static BitSet usedPorts(Network network) {
        BitSet used = new BitSet();
        for (RoutedFlow row : network.flows()) {
            for (Route route : row.routes()) {
                for (int port : ports(route)) {
                    used.set(port);
                    if (row.flow().traffic() instanceof Traffic.OverTcp) {
                        used.set(Port.reverse(port));
                    }
                }
            }
        }
        return used;
    }

    /** Returns a port. Its delay includes the processing time of the switch that it leads to. */
    public static Map<String, Object> port(Network network, int index) {
        Port port = network.ports().get(index);
        Map<String, Object> values = new HashMap<>();
        values.put("index", index);
        values.put("name", network.portName(index));
        values.put("rateBps", port.link().rateBps());
        values.put("delaySeconds", port.link().delaySeconds() + network.processingSeconds(port.to()));
        values.put("loss", port.link().loss());
        values.put("queue", queue(port.queue()));
        return values;
    }

    private static Map<String, Object> queue(Queue queue) {
        Map<String, Object> values = new HashMap<>();
        values.put("weight", queue.weight());
        if (queue.shapeBps() != Queue.UNSHAPED) {
            values.put("shapeBps", queue.shapeBps());
        }
        if (queue instanceof Queue.Scheduler scheduler) {
            values.put("scheduler", scheduler.discipline().toString());
            values.put(
                    "children",
                    scheduler.children().stream().map(TemplateValues::queue).toList());
        } else if (queue instanceof Queue.Fifo fifo) {
            if (fifo.trafficClass() != null) {
                values.put("trafficClass", fifo.trafficClass());
            }
            if (fifo.limit().amount() < UNREACHABLE_LIMIT) {
                values.put(
                        fifo.limit().inBytes() ? "bytes" : "frames",
                        fifo.limit().amount());
            }
            if (fifo.red() != null) {
                values.put("red", fifo.red());
            }
        }
        return values;
    }

    private static Map<String, Object> flow(Network network, Run run, int index) {
        RoutedFlow row = network.flows().get(index);
        Flow flow = row.flow();
        Map<String, Object> values = new HashMap<>();
        values.put("index", index);
        values.put("name", row.name());
        values.put("from", row.from());
        values.put("to", row.to());
        values.put("trafficClass", flow.trafficClass());
        values.put("frameBytes", flow.traffic().frameBytes());
        values.put("startSeconds", run.startSeconds(flow));
        if (Double.isFinite(flow.stopSeconds())) {
            values.put("stopSeconds", flow.stopSeconds());
        }
        values.put(
                "routes",
                row.routes().stream()
                        .map(route -> Map.of("share", route.share(), "ports", ports(route)))
                        .toList());
        if (flow.traffic() instanceof Traffic.OverTcp over) {
            values.put("tcp", over.tcp());
        }
        if (flow.traffic() instanceof Traffic.OnOff sources) {
            values.put("count", sources.count());
            values.put("fileSize", distribution(sources.size()));
            values.put("idle", distribution(sources.idle()));
        }
        if (flow.traffic() instanceof Traffic.Udp udp) {
            int first = index - flow.to().indexOf(network.nodes().get(row.to()));
            values.put(
                    "receivers",
                    IntStream.range(first, first + flow.to().size()).boxed().toList());
            values.put("rateBps", udp.rateBps());
            Traffic.Bursts bursts = udp.bursts();
            if (bursts != null) {
                values.put("burst", distribution(bursts.burst()));
                values.put("idle", distribution(bursts.idle()));
            }
        }
        return values;
    }

    private static List<Integer> ports(Route route) {
        return IntStream.range(0, route.hops()).mapToObj(route::port).toList();
    }

    /** A mixture's parameters are the probability and the mean of each of its exponentials in turn. */
    private static Map<String, Object> distribution(Distribution distribution) {
        if (distribution instanceof Distribution.Pareto pareto) {
            return Map.of("kind", "pareto", "parameters", List.of(pareto.scale(), pareto.shape()));
        }
        if (distribution instanceof Distribution.PowerTail tail) {
            List<Double> phases = new ArrayList<>();
            for (int phase = 0; phase < tail.phases(); phase++) {
                phases.add(tail.probability(phase));
                phases.add(tail.phaseMean(phase));
            }
            return Map.of("kind", "mixture", "parameters", phases);
        }
        String kind = distribution instanceof Distribution.Constant ? "constant" : "exponential";
        return Map.of("kind", kind, "parameters", List.of(distribution.mean()));
    }
}
