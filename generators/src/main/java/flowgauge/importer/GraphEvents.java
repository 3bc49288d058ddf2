package flowgauge.importer;

import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.input.TextFiles;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.ImportException;

/**
 * Collects what one of JGraphT's importers reports. Those know no line numbers, so a format's reader supplies the line
 * of each node and edge, in the file's order.
 */
final class GraphEvents {
    /** The name of the attribute that holds the labels of a drawing. */
    static final String DRAWN_LABEL = "drawn label";

    /** Separates the values of an attribute that an element has several times. */
    static final String BETWEEN_VALUES = "\n";

    private record Element(String id, String target, int line, Map<String, String> values) {}

    private final String file;
    private final GraphBuilder graph;
    private final List<Integer> nodeLines = new ArrayList<>();
    private final List<Integer> edgeLines = new ArrayList<>();
    private final List<Element> nodes = new ArrayList<>();
    private final List<Element> edges = new ArrayList<>();
    private final Set<String> groups = new HashSet<>();

    GraphEvents(GraphBuilder graph) {
        this.file = graph.file();
        this.graph = graph;
    }

    /** Joins two values of one attribute. yEd's GML has each label twice. */
    static String both(String first, String second) {
        boolean repeated = List.of(first.split(BETWEEN_VALUES, -1)).contains(second);
        return first.isEmpty() ? second : repeated || second.isEmpty() ? first : first + BETWEEN_VALUES + second;
    }

    static String withoutHtml(String label) {
        return label.regionMatches(true, 0, "<html>", 0, 6)
                ? StringEscapeUtils.unescapeHtml4(label.replaceAll("(?:\\s*+<[^<>]*+>)++\\s*+", " "))
                        .strip()
                : label;
    }

    /** Marks a node as a box that is drawn around others. */
    void group(String id) {
        groups.add(id);
    }

    void nodeAt(int line) {
        nodeLines.add(line);
        SiteGraph.checkSize(file, nodeLines.size(), 0);
    }

    void edgeAt(int line) {
        edgeLines.add(line);
        SiteGraph.checkSize(file, 0, edgeLines.size());
    }

    /**
     * Runs an importer, and hands its nodes and edges to the graph.
     *
     * @param id gives back the id that the file has for one of the importer's vertices
     * @param decode undoes the format's escapes in a value
     */
    <V> void collect(
            EventDrivenImporter<V, Triple<V, V, Double>> importer,
            String text,
            Function<V, String> id,
            UnaryOperator<String> decode) {
        importer.addVertexConsumer(
                node -> nodes.add(new Element(id.apply(node), "", nodeLines.get(nodes.size()), new TreeMap<>())));
        importer.addEdgeConsumer(edge -> edges.add(new Element(
                id.apply(edge.getFirst()), id.apply(edge.getSecond()), edgeLines.get(edges.size()), new TreeMap<>())));
        importer.addVertexAttributeConsumer((of, value) -> set(nodes, of.getSecond(), value, decode));
        importer.addEdgeAttributeConsumer((of, value) -> set(edges, of.getSecond(), value, decode));
        try {
            importer.importInput(new StringReader(text));
        } catch (ImportException e) {
            String why = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            throw new InputException(file + ": " + Spelling.shorten(why) + "; mend the file or export it again", e);
        }
        edges.forEach(edge -> List.of(edge.id, edge.target).forEach(groups::remove));
        for (Element node : nodes) {
            if (groups.contains(node.id)) {
                String label = node.values.getOrDefault("label", node.values.getOrDefault(DRAWN_LABEL, node.id));
                graph.notes().count("group boxes without an edge, left out around their nodes", label);
            } else {
                graph.node(id(node.id, node), attributes(node));
            }
        }
        edges.forEach(edge -> graph.edge(id(edge.id, edge), id(edge.target, edge), attributes(edge)));
    }

    /** An importer reports an element's attributes right after the element. */
    private void set(List<Element> elements, String key, Attribute value, UnaryOperator<String> decode) {
        String text = TextFiles.trim(decode.apply(value.getValue()));
        if (!text.isEmpty()) {
            elements.get(elements.size() - 1).values.merge(key, text, GraphEvents::both);
        }
    }

    private Node id(String id, Element element) {
        return Node.at(file, element.line, "", id);
    }

    private List<Node> attributes(Element element) {
        return element.values.entrySet().stream()
                .map(each -> Node.at(file, element.line, each.getKey(), each.getValue()))
                .toList();
    }
}
