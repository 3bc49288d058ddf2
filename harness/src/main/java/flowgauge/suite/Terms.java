package flowgauge.suite;

import flowgauge.compare.Budget;
import flowgauge.compare.Metric;
import flowgauge.engine.Engines;
import flowgauge.input.Node;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a case is validated with and held to. A group inherits these from its suite.
 *
 * @param references the references to run; empty for the default one
 * @param prefer the engines to try first when choosing the default reference
 * @param traceSeconds the step of the traces to record, or 0
 */
public record Terms(
        List<String> models, List<String> references, List<String> prefer, Budget budget, double traceSeconds) {
    public static final Terms DEFAULT = new Terms(List.of(Engines.DEFAULT_MODEL), List.of(), List.of(), Budget.NONE, 0);

    static final List<String> KEYS = List.of("models", "references", "prefer", "budget", "trace");

    /** Returns these terms with those of a suite or a group laid over them. */
    Terms under(Node node) {
        return new Terms(
                node.get("models", Terms::engines, models),
                node.get("references", Terms::engines, references),
                node.get("prefer", Terms::engines, prefer),
                node.get("budget", Terms::budget, budget),
                node.get("trace", Node::seconds, traceSeconds));
    }

    private static List<String> engines(Node node) {
        List<String> names = node.texts();
        if (names.isEmpty()) {
            throw node.error("names no engine; add one or remove the key");
        }
        Source.blame(node, () -> names.stream().map(Engines::named).toList());
        return names;
    }

    private static Budget budget(Node node) {
        node.allow(Stream.concat(Stream.of(Metric.values()).map(Budget::key), Stream.of("max", "trace", "models"))
                .toList());
        Map<Metric, Double> means = Stream.of(Metric.values())
                .filter(metric -> node.has(Budget.key(metric)))
                .collect(Collectors.toMap(
                        metric -> metric, metric -> node.get(Budget.key(metric)).number()));
        return node.blame(() -> new Budget(
                means,
                node.get("max", Node::number, Budget.NO_LIMIT),
                node.get("trace", Node::number, Budget.NO_LIMIT),
                node.get("models", Terms::engines, List.of())));
    }
}
