package flowgauge.emit;

import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Distribution.Empirical.Point;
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
        values.put("ecn", usesEcn(network));
        values.put("portCount", network.ports().size());
        values.put("jitterSeconds", network.scenario().defaults().hostJitterSeconds());
        values.put(
                "flows",
                IntStream.range(0, network.flows().size())
                        .mapToObj(row -> flow(network, run, row))
                        .toList());
        return values;
    }

    /** Tells whether any flow is ECN-capable. Without one, no queue has anything to mark. */
    public static boolean usesEcn(Network network) {
        return network.scenario().flows().stream()
                .anyMatch(flow -> flow.traffic() instanceof Traffic.OverTcp over
                        && over.tcp().isEcnCapable());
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
            values.putAll(aqm(fifo.aqm()));
        }
        return values;
    }

    /** Every FIFO names its discipline, so that a template can stop at one that it does not know. */
    private static Map<String, Object> aqm(Aqm aqm) {
        return switch (aqm.kind()) {
            case DROP_TAIL -> Map.of("aqm", "drop-tail");
            case RED -> Map.of("aqm", "red", "red", aqm);
            case STEP_MARKING -> Map.of("aqm", "mark", "markFrames", ((Aqm.StepMarking) aqm).thresholdFrames());
            case CODEL -> Map.of("aqm", "codel");
            case FQ_CODEL -> Map.of("aqm", "fq-codel");
        };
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
        Traffic traffic = flow.traffic();
        values.put("type", traffic.kind().toString());
        if (traffic instanceof Traffic.OverTcp over) {
            values.put("tcp", over.tcp());
        }
        values.putAll(
                switch (traffic.kind()) {
                    case BULK, TRANSFER, ARRIVALS -> Map.of();
                    case ON_OFF -> onOff((Traffic.OnOff) traffic);
                    case UDP -> udp(network, index, (Traffic.Udp) traffic);
                });
        return values;
    }

    private static Map<String, Object> onOff(Traffic.OnOff sources) {
        return Map.of(
                "count",
                sources.count(),
                "fileSize",
                distribution(sources.size()),
                "idle",
                distribution(sources.idle()));
    }

    private static Map<String, Object> udp(Network network, int index, Traffic.Udp udp) {
        RoutedFlow row = network.flows().get(index);
        List<String> to = row.flow().to();
        int first = index - to.indexOf(network.nodes().get(row.to()));
        Map<String, Object> values = new HashMap<>();
        values.put(
                "receivers", IntStream.range(first, first + to.size()).boxed().toList());
        values.put("rateBps", udp.rateBps());
        Traffic.Bursts bursts = udp.bursts();
        if (bursts != null) {
            values.put("burst", distribution(bursts.burst()));
            values.put("idle", distribution(bursts.idle()));
        }
        return values;
    }

    private static List<Integer> ports(Route route) {
        return IntStream.range(0, route.hops()).mapToObj(route::port).toList();
    }

    private static Map<String, Object> distribution(Distribution distribution) {
        List<Double> parameters =
                switch (distribution.kind()) {
                    case CONSTANT, EXPONENTIAL -> List.of(distribution.mean());
                    case PARETO ->
                        List.of(
                                ((Distribution.Pareto) distribution).scale(),
                                ((Distribution.Pareto) distribution).shape());
                    case POWER_TAIL -> phases((Distribution.PowerTail) distribution);
                    case EMPIRICAL -> pieces((Distribution.Empirical) distribution);
                };
        return Map.of("kind", distribution.kind().toString(), "parameters", parameters);
    }

    /** Returns the probability and the mean of each exponential in turn. */
    private static List<Double> phases(Distribution.PowerTail tail) {
        List<Double> phases = new ArrayList<>();
        for (int phase = 0; phase < tail.phases(); phase++) {
            phases.add(tail.probability(phase));
            phases.add(tail.phaseMean(phase));
        }
        return phases;
    }

    /** Returns for each uniform piece in turn the cumulative probability at its end, and its least and greatest value. */
    private static List<Double> pieces(Distribution.Empirical cdf) {
        List<Double> pieces = new ArrayList<>();
        Point low = new Point(cdf.points().get(0).value(), 0);
        for (Point high : cdf.points()) {
            if (high.probability() > low.probability()) {
                pieces.addAll(List.of(high.probability(), low.value(), high.value()));
            }
            low = high;
        }
        return pieces;
    }
}
