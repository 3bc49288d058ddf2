package flowgauge.format;

import flowgauge.input.Node;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.TcpSettings;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Reads a random size or time. */
final class DistributionReader {
    private DistributionReader() {}

    /** Reads a payload in bytes. A file that counts packets means full segments of the given connection. */
    static Distribution size(Node node, TcpSettings tcp) {
        if (node.isMap() && node.has("file")) {
            node.allow("distribution", "file").get("distribution").choice(List.of(Distribution.Kind.EMPIRICAL));
            return SizeFile.read(node.get("file"), tcp.mssBytes());
        }
        return read(node, Node::bytes, "file");
    }

    static Distribution time(Node node) {
        return read(node, Node::seconds);
    }

    private static Distribution read(Node node, ToDoubleFunction<Node> quantity, String... moreKeys) {
        if (!node.isMap()) {
            return node.blame(() -> new Distribution.Constant(quantity.applyAsDouble(node)));
        }
        node.allow(Stream.concat(Stream.of("distribution", "mean", "shape", "phases", "points"), Stream.of(moreKeys))
                .toList());
        Distribution.Kind kind = node.get("distribution").choice(List.of(Distribution.Kind.values()));
        return node.blame(() -> switch (kind) {
            case CONSTANT -> new Distribution.Constant(mean(node.allow("distribution", "mean"), quantity));
            case EXPONENTIAL -> new Distribution.Exponential(mean(node.allow("distribution", "mean"), quantity));
            case PARETO ->
                new Distribution.Pareto(
                        mean(node.allow("distribution", "mean", "shape"), quantity),
                        node.get("shape").number());
            case POWER_TAIL ->
                new Distribution.PowerTail(
                        mean(node.allow("distribution", "mean", "shape", "phases"), quantity),
                        node.get("shape").number(),
                        node.get("phases", Node::integer, 10));
            case EMPIRICAL ->
                new Distribution.Empirical(
                        node.allow("distribution", "points").get("points").each(pair -> point(pair, quantity)));
        });
    }

    private static double mean(Node node, ToDoubleFunction<Node> quantity) {
        return quantity.applyAsDouble(node.get("mean"));
    }

    private static Distribution.Empirical.Point point(Node pair, ToDoubleFunction<Node> quantity) {
        if (!pair.isList() || pair.items().size() != 2) {
            throw pair.error("a point is a value and its cumulative probability, like [10kB, 0.5]");
        }
        return pair.blame(() -> new Distribution.Empirical.Point(
                quantity.applyAsDouble(pair.items().get(0)), pair.items().get(1).number()));
    }
}
