package flowgauge.importer;

import flowgauge.importer.Attributes.Value;
import flowgauge.importer.SiteGraph.Direction;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Takes the nodes and edges that a format's reader finds, so that names, units and options mean the same in every
 * format, and lists the attributes that were not used. An attribute is a {@link Node} whose key is its name.
 */
final class GraphBuilder {
    private static final int NAMES_A_LINE = 40;

    private final String file;
    private final Notes notes;
    private final Vocabulary vocabulary;
    private final NodeReader nodes;
    private final EdgeReader edges;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, Integer> unusedOfGraph = new TreeMap<>();
    private final Map<String, Integer> unusedOfNodes = new TreeMap<>();
    private final Map<String, Integer> unusedOfEdges = new TreeMap<>();
    private Demands demands = Demands.NONE;

    GraphBuilder(String file, Choices choices, Notes notes) {
        this.file = file;
        this.notes = notes;
        vocabulary = new Vocabulary(choices, notes);
        nodes = new NodeReader(notes);
        edges = new EdgeReader(notes);
    }

    String file() {
        return file;
    }

    Notes notes() {
        return notes;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    void readXyAsDegrees() {
        nodes.readXyAsDegrees();
    }

    /** Takes the attributes of the graph itself, which may hold units such as {@code capacity_unit}. */
    void graph(List<Node> values) {
        Attributes attributes = new Attributes(values, vocabulary);
        for (Meaning meaning : Meaning.values()) {
            Measure measure = meaning.measure();
            for (Value unit : attributes.units(meaning)) {
                if (measure != null) {
                    vocabulary.state(measure, unit.text());
                    attributes.use(unit);
                }
            }
        }
        tally(attributes, unusedOfGraph);
    }

    boolean has(String id) {
        return indexes.containsKey(id);
    }

    void node(Node id, List<Node> values) {
        if (indexes.put(id.text(), indexes.size()) != null) {
            throw id.error("two nodes have the id '" + Spelling.shorten(id.text()) + "'; change one");
        }
        SiteGraph.checkSize(file, indexes.size(), 0);
        Attributes attributes = new Attributes(values, vocabulary);
        nodes.add(id.text(), attributes);
        tally(attributes, unusedOfNodes);
    }

    /** Adds an edge between nodes that have been added. */
    void edge(Node from, Node to, List<Node> values) {
        SiteGraph.checkSize(file, 0, edges.count() + 1L);
        Attributes attributes = new Attributes(values, vocabulary);
        edges.add(index(from), index(to), attributes);
        tally(attributes, unusedOfEdges);
    }

    private int index(Node id) {
        Integer index = indexes.get(id.text());
        if (index == null) {
            throw id.error("no node has the id '" + Spelling.shorten(id.text()) + "'; add it or remove this edge");
        }
        return index;
    }

    /** Sets the demands that the file holds beside its graph. */
    void demands(Demands own) {
        demands = own;
    }

    Demands demands() {
        return demands;
    }

    SiteGraph build(Direction direction) {
        if (indexes.isEmpty()) {
            throw new InputException(file + ": has no nodes; name a file with a network in it");
        }
        vocabulary.requireChosen(file);
        list("edge attributes not used", unusedOfEdges, edges.count());
        if (!unusedOfEdges.isEmpty()) {
            notes.add(
                    "--rate-attribute, --delay-attribute, --loss-attribute or --weight-attribute can name one of those");
        }
        list("node attributes not used", unusedOfNodes, indexes.size());
        list("graph attributes not used", unusedOfGraph, 1);
        return new SiteGraph(file, nodes.sites(), edges.edges(), direction);
    }

    private static void tally(Attributes attributes, Map<String, Integer> unused) {
        attributes.unused().forEach(name -> unused.merge(name, 1, Integer::sum));
    }

    private void list(String title, Map<String, Integer> unused, int total) {
        List<String> names = unused.entrySet().stream()
                .map(each -> Spelling.shorten(each.getKey())
                        + (each.getValue() < total ? " (" + each.getValue() + " of " + total + ")" : ""))
                .toList();
        for (int first = 0; first < names.size(); first += NAMES_A_LINE) {
            notes.add(title + ": "
                    + String.join(", ", names.subList(first, Math.min(names.size(), first + NAMES_A_LINE))));
        }
    }
}
