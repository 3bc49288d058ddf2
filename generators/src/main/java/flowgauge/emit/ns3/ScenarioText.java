package flowgauge.emit.ns3;

import flowgauge.emit.TemplateValues;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a scenario as the words that the driver reads, in its order. Users' names appear only in comments. */
final class ScenarioText {
    private static final int FORMAT = 2;

    private final Network network;
    private final Run run;
    private final boolean mended;
    private final Writer out;

    ScenarioText(Network network, Run run, boolean mended, Writer out) {
        this.network = network;
        this.run = run;
        this.mended = mended;
        this.out = out;
    }

    void write() throws IOException {
        line(0, "flowgauge-ns3", FORMAT, comment("in seconds, bytes and bits a second on the wire"));
        line(0, "warmup", run.warmupSeconds(), "duration", run.durationSeconds(), "seed", run.seed());
        line(0, "trace", run.traceSeconds(), "samples", run.traceSamples());
        line(0, "nodes", network.nodes().size(), "ports", network.ports().size());
        line(0, "host-jitter", network.scenario().defaults().hostJitterSeconds());
        out.write('\n');
        for (int port : TemplateValues.usedPorts(network).stream().toArray()) {
            port(port);
        }
        List<RoutedFlow> rows = network.flows();
        for (int row = 0; row < rows.size(); row += rows.get(row).flow().to().size()) {
            flow(rows.get(row).flow(), row);
        }
        for (Transfers.Transfer transfer : Transfers.of(network, run)) {
            String start = words("start", transfer.startSeconds());
            line(0, "transfer", transfer.flow(), "route", transfer.route(), start, "size", transfer.sizeBytes());
        }
        out.write("\nend\n");
    }

    private void port(int index) throws IOException {
        Port port = network.ports().get(index);
        line(0, "port", index, "from", port.from(), "to", port.to(), comment(network.portName(index)));
        String times = words("delay", port.link().delaySeconds(), "processing", network.processingSeconds(port.to()));
        line(1, "rate", port.link().rateBps(), times, "loss", port.link().loss());
        queue(port.queue(), 1);
    }

    private void queue(Queue queue, int depth) throws IOException {
        String share = words(
                "weight", queue.weight(), queue.shapeBps() == Queue.UNSHAPED ? "" : words("shape", queue.shapeBps()));
        if (queue instanceof Queue.Scheduler scheduler) {
            line(
                    depth,
                    scheduler.discipline(),
                    share,
                    "children",
                    scheduler.children().size());
            for (Queue child : scheduler.children()) {
                queue(child, depth + 1);
            }
        } else if (queue instanceof Queue.Fifo fifo) {
            Integer taken = fifo.trafficClass();
            String limit = words(
                    fifo.limit().inBytes() ? "bytes" : "frames", fifo.limit().amount());
            line(
                    depth,
                    "fifo",
                    share,
                    taken == null ? "" : words("class", taken),
                    fifo.limit().isUnlimited() ? "" : limit);
            String aqm = aqm(fifo.aqm());
            if (!aqm.isEmpty()) {
                line(depth + 1, aqm);
            }
        }
    }

    /** Returns the words for a queue discipline, which are none for drop-tail. */
    private static String aqm(Aqm aqm) {
        return switch (aqm.kind()) {
            case DROP_TAIL -> "";
            case RED -> {
                Red red = (Red) aqm;
                String thresholds = words("min", red.minFrames(), "max", red.maxFrames());
                yield words("red", thresholds, "probability", red.maxProbability(), "weight", red.averagingWeight());
            }
            case STEP_MARKING -> words("mark", ((Aqm.StepMarking) aqm).thresholdFrames());
            case CODEL -> words("codel", times((Aqm.CoDel) aqm));
            case FQ_CODEL -> words("fq-codel flows", ((Aqm.FqCoDel) aqm).flows(), times(((Aqm.FqCoDel) aqm).codel()));
        };
    }

    private static String times(Aqm.CoDel codel) {
        return words("target", codel.targetSeconds(), "interval", codel.intervalSeconds());
    }

    private void flow(Flow flow, int firstRow) throws IOException {
        Traffic traffic = flow.traffic();
        String stop = Double.isFinite(flow.stopSeconds()) ? words("stop", flow.stopSeconds()) : "";
        out.write('\n');
        line(
                0,
                "flow",
                traffic.kind(),
                "start",
                run.startSeconds(flow),
                stop,
                "class",
                flow.trafficClass(),
                comment(flow.name()));
        for (int row = firstRow; row < firstRow + flow.to().size(); row++) {
            RoutedFlow routed = network.flows().get(row);
            line(1, "receiver", row, comment(network.nodes().get(routed.to())));
            for (Route route : routed.routes()) {
                String back =
                        traffic instanceof Traffic.OverTcp ? words("back ports", ports(route, route::ackPort)) : "";
                line(2, "route share", route.share(), "ports", ports(route, route::port), back);
            }
        }
        traffic(traffic);
    }

    private void traffic(Traffic traffic) throws IOException {
        if (traffic instanceof Traffic.OverTcp over) {
            TcpSettings tcp = over.tcp();
            String options = words(tcp.variant().usesSack() ? "sack" : "", tcp.isEcnCapable() ? "ecn" : "");
            line(1, "congestion", congestionControl(tcp.variant()), options, mended ? "mended" : "");
            String acks = words("ack-every", tcp.ackEvery(), "ack-delay", TcpSettings.DELAYED_ACK_SECONDS);
            String window = words("window", tcp.window(), "mss", tcp.mssBytes());
            line(1, window, "rto", tcp.rtoSeconds(), acks, "initial-window", tcp.initialWindow());
        }
        String source =
                switch (traffic.kind()) {
                    case BULK, TRANSFER, ARRIVALS -> "";
                    case ON_OFF -> sources((Traffic.OnOff) traffic);
                    case UDP -> datagrams((Traffic.Udp) traffic);
                };
        if (!source.isEmpty()) {
            line(1, source);
        }
    }

    /** Returns the name of ns-3's class for a variant. */
    static String congestionControl(TcpSettings.Variant variant) {
        return switch (variant) {
            case NEWRENO, SACK -> "ns3::TcpNewReno";
            case CUBIC -> "ns3::TcpCubic";
            case BBR -> "ns3::TcpBbr";
            case DCTCP -> "ns3::TcpDctcp";
            case RENO -> throw new IllegalArgumentException("ns-3 has no recovery for " + variant);
        };
    }

    private static String sources(Traffic.OnOff sources) {
        return words("count", sources.count(), "size", random(sources.size()), "idle", random(sources.idle()));
    }

    private static String datagrams(Traffic.Udp udp) {
        Traffic.Bursts bursts = udp.bursts();
        String periods =
                bursts == null ? "" : words("bursts burst", random(bursts.burst()), "idle", random(bursts.idle()));
        return words("frame", udp.frameBytes(), "rate", udp.rateBps(), periods);
    }

    /** Returns the number of a route's hops, and then their ports. */
    static String ports(Route route, IntUnaryOperator port) {
        return route.hops() + "  "
                + words(IntStream.range(0, route.hops()).map(port).boxed().toArray());
    }

    private static String random(Distribution distribution) {
        return switch (distribution.kind()) {
            case CONSTANT -> words("constant", distribution.mean());
            case EXPONENTIAL -> words("exponential", distribution.mean(), "probability 1");
            case PARETO -> {
                Distribution.Pareto pareto = (Distribution.Pareto) distribution;
                yield words("pareto scale", pareto.scale(), "shape", pareto.shape());
            }
            case POWER_TAIL -> {
                Distribution.PowerTail tail = (Distribution.PowerTail) distribution;
                yield IntStream.range(0, tail.phases())
                        .mapToObj(phase ->
                                words("exponential", tail.phaseMean(phase), "probability", tail.probability(phase)))
                        .collect(Collectors.joining(" or "));
            }
            case EMPIRICAL ->
                ((Distribution.Empirical) distribution)
                        .points().stream()
                                .map(point -> words("value", point.value(), "cdf", point.probability()))
                                .collect(Collectors.joining(" ", "empirical ", ""));
        };
    }

    /** A quotation mark could end the C++ string that holds the text. */
    static String comment(String text) {
        return " # " + text.replaceAll("[\\p{Cntrl}\"]", " ");
    }

    private void line(int depth, Object... words) throws IOException {
        out.write("  ".repeat(depth) + words(words) + "\n");
    }

    static String words(Object... words) {
        return Stream.of(words)
                .map(word -> word instanceof Double number
                        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                        : word.toString())
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
