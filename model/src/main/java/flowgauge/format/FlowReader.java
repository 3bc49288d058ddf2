package flowgauge.format;

import flowgauge.input.Node;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Flow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Reads the flows of a scenario. */
final class FlowReader {
    private static final List<String> TYPES = List.of("tcp", "udp", "onoff");
    private static final List<String> TCP_KEYS = keys("tcp");
    private static final List<String> UDP_KEYS = keys("rate", "frame", "burst", "idle");
    private static final List<String> ON_OFF_KEYS = keys("tcp", "count", "size", "idle", "target");
    private static final List<String> ANY_KEYS =
            Stream.of(UDP_KEYS, ON_OFF_KEYS).flatMap(List::stream).distinct().toList();

    private FlowReader() {}

    private static List<String> keys(String... own) {
        Stream<String> common = Stream.of("name", "type", "from", "to", "class", "path", "paths", "start", "stop");
        return Stream.concat(common, Stream.of(own)).toList();
    }

    static List<Flow> flows(Node list, TcpSettings defaults) {
        List<Flow> flows = new ArrayList<>();
        for (Node node : list.items()) {
            node.allow(ANY_KEYS);
            flows.add(node.blame(() -> new Flow(
                    node.get("name", Node::text, "f" + (flows.size() + 1)),
                    node.get("from").text(),
                    node.get("to").texts(),
                    traffic(node, defaults),
                    node.get("class", Node::integer, 0),
                    paths(node),
                    node.find("start", Node::seconds),
                    node.get("stop", Node::seconds, Double.POSITIVE_INFINITY))));
        }
        return flows;
    }

    private static Traffic traffic(Node node, TcpSettings defaults) {
        String type = node.get("type", value -> value.choice(TYPES), "tcp");
        List<String> keys = type.equals("udp") ? UDP_KEYS : type.equals("onoff") ? ON_OFF_KEYS : TCP_KEYS;
        for (Node entry : node.entries()) {
            if (!keys.contains(entry.key())) {
                throw entry.error("a flow of type " + type + " has no such setting; remove it or change the type");
            }
        }
        TcpSettings tcp = node.get("tcp", settings -> tcp(settings, defaults), defaults);
        return switch (type) {
            case "udp" ->
                new Traffic.Udp(
                        node.get("rate").rateBps(),
                        node.get("frame", FlowReader::wholeBytes, Wire.FULL_FRAME_BYTES),
                        node.has("burst") || node.has("idle")
                                ? new Traffic.Bursts(
                                        distribution(node.get("burst"), Node::seconds),
                                        distribution(node.get("idle"), Node::seconds))
                                : null);
            case "onoff" ->
                new Traffic.OnOff(
                        tcp,
                        node.get("count", Node::integer, 1),
                        distribution(node.get("size"), Node::bytes),
                        distribution(node.get("idle"), Node::seconds),
                        node.find("target", Node::rateBps));
            default -> new Traffic.Bulk(tcp);
        };
    }

    static TcpSettings tcp(Node node, TcpSettings base) {
        node.allow("variant", "window", "mss", "rto", "ackEvery", "initialWindow");
        return node.blame(() -> new TcpSettings(
                node.get("variant", value -> value.choice(List.of(TcpSettings.Variant.values())), base.variant()),
                node.get("window", Node::integer, base.window()),
                node.get("mss", FlowReader::wholeBytes, base.mssBytes()),
                node.get("rto", Node::seconds, base.rtoSeconds()),
                node.get("ackEvery", Node::integer, base.ackEvery()),
                node.get("initialWindow", Node::integer, base.initialWindow())));
    }

    private static int wholeBytes(Node node) {
        double bytes = node.bytes();
        if (bytes != Math.rint(bytes)) {
            throw node.error("must be a whole number of bytes");
        }
        return (int) bytes;
    }

    private static Distribution distribution(Node node, ToDoubleFunction<Node> quantity) {
        if (!node.isMap()) {
            return node.blame(() -> new Distribution.Constant(quantity.applyAsDouble(node)));
        }
        node.allow("distribution", "mean", "shape", "phases");
        String kind = node.get("distribution").choice(List.of("constant", "exponential", "pareto", "power-tail"));
        double mean = quantity.applyAsDouble(node.get("mean"));
        return node.blame(() -> switch (kind) {
            case "pareto" ->
                new Distribution.Pareto(
                        mean,
                        node.allow("distribution", "mean", "shape").get("shape").number());
            case "power-tail" ->
                new Distribution.PowerTail(mean, node.get("shape").number(), node.get("phases", Node::integer, 10));
            default -> {
                node.allow("distribution", "mean");
                yield kind.equals("constant") ? new Distribution.Constant(mean) : new Distribution.Exponential(mean);
            }
        });
    }

    private static List<Flow.Path> paths(Node flow) {
        if (flow.has("path") && flow.has("paths")) {
            throw flow.get("paths").error("a flow has either path or paths; remove one");
        }
        if (flow.has("path")) {
            return List.of(new Flow.Path(flow.get("path").each(Node::text), 1));
        }
        return flow.section("paths")
                .each(node -> node.allow("path", "weight")
                        .blame(() -> new Flow.Path(
                                node.get("path").each(Node::text), node.get("weight", Node::number, 1.0))));
    }
}
