package flowgauge.importer;

import flowgauge.allocation.Demand;
import flowgauge.importer.SiteGraph.Direction;
import flowgauge.input.Node;
import flowgauge.input.YamlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the node-link JSON of NetworkX and D3, with the demands that TopoHub adds to it. */
final class NodeLinkReader {
    /** Objects whose members are attributes of the node or edge itself. */
    private static final Set<String> WRAPPERS = Set.of("attributes", "properties", "data");

    private static final Set<String> STRUCTURE = Set.of("nodes", "links", "edges", "directed", "multigraph", "graph");

    private NodeLinkReader() {}

    static SiteGraph read(String text, GraphBuilder graph) {
        // JSON may be indented with tabs, which YAML may not.
        Node root = YamlReader.parse(graph.file(), text.replace('\t', ' '));
        if (!root.section("nodes").isList() || !(root.has("links") || root.has("edges"))) {
            throw Formats.unknown(graph.file(), text, "JSON without the lists 'nodes' and 'links' or 'edges'");
        } else if (root.has("links") && root.has("edges")) {
            throw root.get("edges").error("stands beside 'links'; keep one of the two");
        }
        List<Node> links = root.get(root.has("links") ? "links" : "edges").items();
        ofGraph(root, graph);
        // TopoHub gives lengths, and positions in degrees to check them by. Other positions are a drawing's.
        if (!links.isEmpty() && links.get(0).has("dist")) {
            graph.readXyAsDegrees();
        }
        List<Node> ids = new ArrayList<>();
        for (Node node : root.get("nodes").items()) {
            Node id = node.get("id", NodeLinkReader::id, node.withText(Integer.toString(ids.size())));
            ids.add(id);
            graph.node(id, attributes(node, Set.of("id")));
        }
        boolean named = ids.stream().noneMatch(Node::isNumber);
        for (Node link : links) {
            boolean usual = link.has("source") || !link.has("from");
            Node from = link.get(usual ? "source" : "from");
            Node to = link.get(usual ? "target" : "to");
            graph.edge(
                    end(from, ids, named),
                    end(to, ids, named),
                    attributes(link, Set.of(from.key(), to.key(), "key", "id")));
        }
        return graph.build(root.get(
                "directed", flag -> flag.flag() ? Direction.DIRECTED : Direction.UNDIRECTED, Direction.UNSTATED));
    }

    private static void ofGraph(Node root, GraphBuilder graph) {
        List<Node> values = new ArrayList<>(root.entries());
        values.removeIf(
                entry -> STRUCTURE.contains(entry.key()) && (!entry.key().equals("graph") || entry.isMap()));
        if (root.section("graph").isMap()) {
            values.addAll(root.get("graph").entries());
        }
        for (Node demands : List.copyOf(values)) {
            if (demands.key().equals("demands")
                    && demands.isMap()
                    && demands.entries().stream().allMatch(Node::isMap)) {
                values.remove(demands);
                graph.demands(demands(demands, graph.file()));
            }
        }
        graph.graph(values.stream()
                .map(NodeLinkReader::id)
                .filter(value -> !value.isBlank())
                .toList());
    }

    private static Demands demands(Node bySender, String file) {
        List<Demand> numbers = new ArrayList<>();
        for (Node from : bySender.entries()) {
            from.entries().forEach(to -> numbers.add(Demands.number(from.key(), to.key(), to, file + ": demands")));
        }
        return new Demands(numbers, "");
    }

    /** Returns any value as one text. NetworkX writes the id (0, 1) as a list. */
    private static Node id(Node value) {
        if (value.isMap()) {
            return value.withText(value.entries().isEmpty() ? "" : "{...}");
        }
        return value.isList()
                ? value.withText(value.items().stream()
                        .map(NodeLinkReader::id)
                        .filter(item -> !item.isBlank())
                        .map(Node::text)
                        .collect(Collectors.joining("-")))
                : value;
    }

    /** D3 and NetworkX 1 give an end as its index in the list of nodes. */
    private static Node end(Node end, List<Node> ids, boolean named) {
        boolean index = named && end.isNumber() && end.number() >= 0 && end.number() < ids.size();
        return index ? ids.get(end.integer()) : id(end);
    }

    /** Returns the members of an object, but for some. Those of an inner object are called like {@code qos.delay}. */
    static List<Node> attributes(Node object, Set<String> except) {
        List<Node> values = new ArrayList<>();
        object.entries().stream()
                .filter(entry -> !except.contains(entry.key()))
                .forEach(entry -> flatten(entry.key(), entry, values));
        return values;
    }

    private static void flatten(String name, Node value, List<Node> values) {
        if (value.isMap()) {
            String prefix = WRAPPERS.contains(name) ? "" : name + ".";
            value.entries().forEach(entry -> flatten(prefix + entry.key(), entry, values));
        } else if (name.equals("pos") && value.isList() && value.items().size() == 2) {
            flatten("x", value.items().get(0), values);
            flatten("y", value.items().get(1), values);
        } else if (!id(value).isBlank() && !id(value).text().equals("null")) {
            values.add(id(value).named(name));
        }
    }
}
