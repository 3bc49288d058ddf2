package flowgauge.format;

import flowgauge.input.Node;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Requirement;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.threads.Blocks;
import flowgauge.units.Wire;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Reads the flows of a scenario. */
final class FlowReader {
    private static final List<Traffic.Kind> TYPES = List.of(Traffic.Kind.values());
    private static final List<List<String>> KEYS =
            TYPES.stream().map(FlowReader::keys).toList();
    private static final List<String> ANY_KEYS =
            KEYS.stream().flatMap(List::stream).distinct().toList();

    private FlowReader() {}

    private static List<String> keys(Traffic.Kind type) {
        Stream<String> common =
                Stream.of("name", "type", "from", "to", "class", "path", "paths", "start", "stop", "require");
        Stream<String> own =
                switch (type) {
                    case BULK -> Stream.of("tcp");
                    case UDP -> Stream.of("rate", "frame", "burst", "idle");
                    case ON_OFF -> Stream.of("tcp", "count", "size", "idle", "target");
                    case TRANSFER -> Stream.of("tcp", "size");
                    case ARRIVALS -> Stream.of("tcp", "load", "size");
                };
        return Stream.concat(common, own).toList();
    }

    static List<Flow> flows(Node list, TcpSettings defaults) {
        List<Node> items = list.items();
        Flow[] flows = new Flow[items.size()];
        Blocks.each(flows.length, (first, end) -> {
            for (int i = first; i < end; i++) {
                flows[i] = flow(items.get(i).allow(ANY_KEYS), i + 1, defaults);
            }
        });
        return Arrays.asList(flows);
    }

    private static Flow flow(Node node, int number, TcpSettings defaults) {
        return node.blame(() -> new Flow(
                node.has("name") ? node.get("name").text() : "f" + number,
                node.get("from").text(),
                node.get("to").texts(),
                traffic(node, defaults),
                node.get("class", Node::integer, 0),
                paths(node),
                node.find("start", Node::seconds),
                node.get("stop", Node::seconds, Double.POSITIVE_INFINITY),
                node.get("require", FlowReader::requirements, List.of())));
    }

    private static Traffic traffic(Node node, TcpSettings defaults) {
        Traffic.Kind type = node.get("type", value -> value.choice(TYPES), Traffic.Kind.BULK);
        List<String> keys = KEYS.get(type.ordinal());
        for (Node entry : node.entries()) {
            if (!keys.contains(entry.key())) {
                throw entry.error("a flow of type " + type + " has no such setting; remove it or change the type");
            }
        }
        TcpSettings tcp = node.get("tcp", settings -> tcp(settings, defaults), defaults);
        return switch (type) {
            case UDP ->
                new Traffic.Udp(
                        node.get("rate").rateBps(),
                        node.get("frame", FlowReader::packetBytes, Wire.FULL_FRAME_BYTES),
                        node.has("burst") || node.has("idle")
                                ? new Traffic.Bursts(
                                        DistributionReader.time(node.get("burst")),
                                        DistributionReader.time(node.get("idle")))
                                : null);
            case ON_OFF ->
                new Traffic.OnOff(
                        tcp,
                        node.get("count", Node::integer, 1),
                        DistributionReader.size(node.get("size"), tcp),
                        DistributionReader.time(node.get("idle")),
                        node.find("target", Node::rateBps));
            case BULK -> new Traffic.Bulk(tcp);
            case TRANSFER -> new Traffic.Transfer(tcp, wholeBytes(node.get("size")));
            case ARRIVALS ->
                new Traffic.Arrivals(tcp, node.get("load").rateBps(), DistributionReader.size(node.get("size"), tcp));
        };
    }

    static TcpSettings tcp(Node node, TcpSettings base) {
        node.allow("variant", "window", "mss", "rto", "ackEvery", "initialWindow", "ecn");
        TcpSettings tcp = node.blame(() -> new TcpSettings(
                node.get("variant", value -> value.choice(List.of(TcpSettings.Variant.values())), base.variant()),
                node.get("window", Node::integer, base.window()),
                node.get("mss", FlowReader::packetBytes, base.mssBytes()),
                node.get("rto", Node::seconds, base.rtoSeconds()),
                node.get("ackEvery", Node::integer, base.ackEvery()),
                node.get("initialWindow", Node::integer, base.initialWindow()),
                node.get("ecn", Node::flag, base.ecn())));
        if (node.has("ecn") && !tcp.ecn() && tcp.isEcnCapable()) {
            throw node.get("ecn").error(tcp.variant() + " always uses ECN; remove this or change the variant");
        }
        return tcp;
    }

    private static int packetBytes(Node node) {
        return (int) Math.min(Integer.MAX_VALUE, wholeBytes(node));
    }

    static long wholeBytes(Node node) {
        double bytes = node.bytes();
        if (bytes != Math.rint(bytes)) {
            throw node.error("must be a whole number of bytes");
        }
        return (long) bytes;
    }

    private static List<Requirement> requirements(Node node) {
        List<Requirement.Figure> figures = List.of(Requirement.Figure.values());
        node.allow(figures.stream().map(String::valueOf).toList());
        return figures.stream()
                .filter(figure -> node.has(figure.toString()))
                .map(figure -> requirement(figure, node.get(figure.toString())))
                .toList();
    }

    private static Requirement requirement(Requirement.Figure figure, Node node) {
        double bound =
                switch (figure) {
                    case THROUGHPUT -> node.rateBps();
                    case LOSS -> node.number();
                    case RTT, DELAY, TRANSFER_TIME, TRANSFER_TIME_P99 -> node.seconds();
                };
        return node.blame(() -> new Requirement(figure, bound));
    }

    private static List<Flow.Path> paths(Node flow) {
        if (!flow.has("paths")) {
            return flow.get("path", path -> List.of(new Flow.Path(path.each(Node::text), 1)), List.of());
        } else if (flow.has("path")) {
            throw flow.get("paths").error("a flow has either path or paths; remove one");
        }
        return flow.get("paths")
                .each(node -> node.allow("path", "weight")
                        .blame(() -> new Flow.Path(
                                node.get("path").each(Node::text), node.get("weight", Node::number, 1.0))));
    }
}
