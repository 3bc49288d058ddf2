package flowgauge.format;

import flowgauge.input.Limits;
import flowgauge.input.Node;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import java.util.List;

/** Reads a queue tree. */
final class QueueReader {
    private static final List<String> AQM_KEYS = List.of("red", "mark", "codel", "fqCodel");

    private QueueReader() {}

    static Queue queue(Node node, Limit defaultLimit) {
        return queue(node, defaultLimit, 1);
    }

    private static Queue queue(Node node, Limit defaultLimit, int depth) {
        if (depth > Limits.QUEUE_DEPTH) {
            throw node.error("schedulers are nested more than " + Limits.QUEUE_DEPTH + " deep; flatten the tree");
        }
        node.allow("class", "limit", "red", "mark", "codel", "fqCodel", "weight", "shape", "scheduler", "children");
        double weight = node.get("weight", Node::number, 1.0);
        double shapeBps = node.get("shape", Node::rateBps, Queue.UNSHAPED);
        if (!node.has("scheduler") && !node.has("children")) {
            return node.blame(() -> new Queue.Fifo(
                    node.find("class", Node::integer),
                    node.get("limit", QueueReader::limit, defaultLimit),
                    aqm(node),
                    weight,
                    shapeBps));
        }
        for (String key : List.of("class", "limit", "red", "mark", "codel", "fqCodel")) {
            if (node.has(key)) {
                throw node.get(key).error("a scheduler holds no frames; move this to one of its children");
            }
        }
        return node.blame(() -> new Queue.Scheduler(
                node.get("scheduler").choice(List.of(Queue.Discipline.values())),
                node.get("children").each(child -> queue(child, defaultLimit, depth + 1)),
                weight,
                shapeBps));
    }

    static Limit limit(Node node) {
        String text = node.text();
        if (text.equalsIgnoreCase("unlimited")) {
            return Limit.UNLIMITED;
        }
        if (!text.matches("[-+.\\d].*")) {
            throw node.error("'" + text + "' is not a limit; write frames like 30, bytes like 64kB, or unlimited");
        }
        boolean hasUnit = Character.isLetter(text.charAt(text.length() - 1));
        return node.blame(() -> hasUnit ? Limit.bytes((long) node.bytes()) : Limit.frames(node.longInteger()));
    }

    private static Aqm aqm(Node queue) {
        List<String> given = AQM_KEYS.stream().filter(queue::has).toList();
        if (given.isEmpty()) {
            return Aqm.DROP_TAIL;
        }
        Node node = queue.get(given.get(given.size() - 1));
        if (given.size() > 1) {
            throw node.error("a queue has one discipline; keep " + String.join(" or ", given));
        }
        return node.blame(() -> switch (node.key()) {
            case "red" -> red(node);
            case "mark" -> new Aqm.StepMarking(node.integer());
            case "codel" -> codel(node.allow("target", "interval"));
            default ->
                new Aqm.FqCoDel(
                        codel(node.allow("target", "interval", "flows")),
                        node.get("flows", Node::integer, Aqm.FqCoDel.DEFAULT.flows()));
        });
    }

    private static Aqm.CoDel codel(Node node) {
        return new Aqm.CoDel(
                node.get("target", Node::seconds, Aqm.CoDel.DEFAULT.targetSeconds()),
                node.get("interval", Node::seconds, Aqm.CoDel.DEFAULT.intervalSeconds()));
    }

    private static Red red(Node node) {
        node.allow("min", "max", "probability", "weight");
        Red usual = new Red(node.get("min").number(), node.get("max").number());
        return new Red(
                usual.minFrames(),
                usual.maxFrames(),
                node.get("probability", Node::number, usual.maxProbability()),
                node.get("weight", Node::number, usual.averagingWeight()));
    }
}
