package flowgauge.importer;

import flowgauge.importer.SiteGraph.Direction;
import flowgauge.importer.SiteGraph.Edge;
import flowgauge.importer.SiteGraph.Site;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.input.TextFiles;
import flowgauge.table.Column;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.ImportException;

/**
 * Collects what one of JGraphT's importers reports. Those know no line numbers, so a format's reader supplies the line
 * of each node and edge, in the file's order.
 */
final class GraphEvents {
    private record Element(String id, String target, int line, Map<String, String> values) {}

    private final String file;
    private final Notes notes;
    private final List<Integer> nodeLines = new ArrayList<>();
    private final List<Integer> edgeLines = new ArrayList<>();
    private final List<Element> nodes = new ArrayList<>();
    private final List<Element> edges = new ArrayList<>();
    private final Map<String, Column> headings = new HashMap<>();

    GraphEvents(String file, Notes notes) {
        this.file = file;
        this.notes = notes;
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
     * Runs an importer.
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
                node -> nodes.add(new Element(id.apply(node), "", nodeLines.get(nodes.size()), new HashMap<>())));
        importer.addEdgeConsumer(edge -> edges.add(new Element(
                id.apply(edge.getFirst()), id.apply(edge.getSecond()), edgeLines.get(edges.size()), new HashMap<>())));
        importer.addVertexAttributeConsumer((of, value) -> set(nodes, of.getSecond(), value, decode));
        importer.addEdgeAttributeConsumer((of, value) -> set(edges, of.getSecond(), value, decode));
        try {
            importer.importInput(new StringReader(text));
        } catch (ImportException e) {
            String why = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            throw new InputException(file + ": " + Spelling.shorten(why) + "; mend the file or export it again", e);
        }
    }

    /** An importer reports an element's attributes right after the element. */
    private void set(List<Element> elements, String key, Attribute value, UnaryOperator<String> decode) {
        String text = TextFiles.trim(decode.apply(value.getValue()));
        if (!text.isEmpty()) {
            headings.computeIfAbsent(key, heading -> Column.of(0, heading));
            elements.get(elements.size() - 1).values.put(key, text);
        }
    }

    SiteGraph graph(Direction direction, Attributes.Units units) {
        Map<String, Integer> indexes = new HashMap<>();
        List<Site> sites = new ArrayList<>();
        for (Element node : nodes) {
            if (indexes.put(node.id, sites.size()) != null) {
                throw InputException.at(
                        file, node.line, "two nodes have the id '" + Spelling.shorten(node.id) + "'; change one");
            }
            sites.add(attributes(node).site(node.id));
        }
        List<Edge> links = new ArrayList<>();
        for (Element edge : edges) {
            links.add(attributes(edge).edge(index(indexes, edge.id, edge), index(indexes, edge.target, edge), units));
        }
        return new SiteGraph(file, sites, links, direction);
    }

    private int index(Map<String, Integer> indexes, String id, Element edge) {
        Integer index = indexes.get(id);
        if (index == null) {
            throw InputException.at(
                    file, edge.line, "no node has the id '" + Spelling.shorten(id) + "'; add it or remove this edge");
        }
        return index;
    }

    private Attributes attributes(Element element) {
        Map<String, Column> columns = new HashMap<>();
        element.values.keySet().stream()
                .sorted()
                .map(headings::get)
                .forEach(column -> columns.putIfAbsent(column.name(), column));
        return new Attributes(
                columns,
                column -> Node.at(
                        file, element.line, column.heading(), element.values.getOrDefault(column.heading(), "")),
                notes);
    }
}
