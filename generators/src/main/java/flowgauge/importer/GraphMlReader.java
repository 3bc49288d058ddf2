package flowgauge.importer;

import flowgauge.importer.SiteGraph.Direction;
import flowgauge.input.Node;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/**
 * Reads GraphML. JGraphT's parser would follow a DTD and its entities, and cannot be told not to, so it is given a
 * flat copy that holds only keys, nodes, edges and their data.
 */
final class GraphMlReader {
    /** The keys under which yEd Live keeps labels. The desktop's keys have a {@code yfiles.type} instead. */
    private static final Set<String> LABEL_KEYS = Set.of("NodeLabels", "EdgeLabels");

    private record Key(String name, String domain, String fallback) {}

    private final Xml in;
    private final GraphBuilder graph;
    private final GraphEvents events;
    private final Map<String, Key> keys = new HashMap<>();
    private final List<Node> ofGraph = new ArrayList<>();
    private final StringWriter copy = new StringWriter();
    private final XMLStreamWriter out;
    private boolean directed;

    private GraphMlReader(Xml in, GraphBuilder graph) throws XMLStreamException {
        this.in = in;
        this.graph = graph;
        events = new GraphEvents(graph);
        out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(copy);
    }

    static SiteGraph read(Xml in, GraphBuilder graph) {
        try {
            return new GraphMlReader(in, graph).document();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to memory failed", e);
        }
    }

    private SiteGraph document() throws XMLStreamException {
        out.writeStartElement("graphml");
        out.writeStartElement("graph");
        in.children(this::member);
        in.end();
        out.writeEndElement();
        out.writeEndElement();
        out.flush();
        graph.graph(ofGraph);
        GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
        importer.setSchemaValidation(false);
        events.collect(importer, copy.toString(), id -> id, UnaryOperator.identity());
        return graph.build(directed ? Direction.DIRECTED : Direction.UNDIRECTED);
    }

    /** Reads a child of the document or of a graph. */
    private void member(String name) {
        switch (name) {
            case "key" -> key();
            case "graph" -> {
                directed |= in.attribute("edgedefault", "").equals("directed");
                in.children(this::member);
            }
            case "node" -> element(name, Map.of("id", in.required("id")));
            case "edge" -> element(name, Map.of("source", in.required("source"), "target", in.required("target")));
            case "hyperedge" -> graph.notes().count("hyperedges left out", "line " + in.line());
            case "data" -> {
                Key key = keys.get(in.attribute("key", ""));
                Node value = in.place(key == null ? in.attribute("key", "data") : key.name);
                String text = in.text();
                if (!text.isEmpty()) {
                    ofGraph.add(value.withText(text));
                }
            }
            default -> {}
        }
    }

    private void key() {
        String id = in.required("id");
        String name = in.attribute("attr.name", id);
        boolean drawn = in.attribute("yfiles.type", "").endsWith("graphics") || LABEL_KEYS.contains(name);
        String domain = in.attribute("for", "all");
        StringBuilder fallback = new StringBuilder();
        in.children(child -> fallback.append(child.equals("default") ? in.text() : ""));
        Key key = new Key(drawn ? GraphEvents.DRAWN_LABEL : name, domain, fallback.toString());
        keys.put(id, key);
        declare(id, key);
    }

    private void element(String kind, Map<String, String> ids) {
        int line = in.line();
        String id = ids.getOrDefault("id", "");
        if (!in.attribute("yfiles.foldertype", "").isEmpty()) {
            events.group(id);
        }
        Map<String, String> data = new LinkedHashMap<>();
        in.children(child -> {
            if (child.equals("data")) {
                data(kind, data);
            } else if (child.equals("graph")) {
                events.group(id);
                member(child);
            }
        });
        if (kind.equals("node")) {
            events.nodeAt(line);
        } else {
            events.edgeAt(line);
        }
        write(kind, ids, "data", data);
    }

    private void data(String kind, Map<String, String> data) {
        String id = in.attribute("key", "");
        Key key = keys.get(id);
        if (key == null || !(key.domain.equals(kind) || key.domain.equals("all"))) {
            // JGraphT would drop data whose key is not declared for this kind of element.
            key = new Key(key == null ? in.attribute("key", "data") : key.name, kind, "");
            id = kind + " " + id;
            if (keys.putIfAbsent(id, key) == null) {
                declare(id, key);
            }
        }
        List<String> texts = new ArrayList<>();
        if (key.name.equals(GraphEvents.DRAWN_LABEL)) {
            in.children(child -> labels(child, texts));
        } else {
            texts.add(in.text());
        }
        texts.removeIf(String::isEmpty);
        data.merge(id, String.join(GraphEvents.BETWEEN_VALUES, texts), GraphEvents::both);
    }

    private void labels(String element, List<String> texts) {
        if (element.endsWith("Label") || element.equals("Label.Text")) {
            texts.add(GraphEvents.withoutHtml(in.attribute("Text", "")));
            texts.add(GraphEvents.withoutHtml(in.content(child -> labels(child, texts))));
        } else {
            in.children(child -> labels(child, texts));
        }
    }

    private void declare(String id, Key key) {
        if (Set.of("node", "edge", "all").contains(key.domain)) {
            write(
                    "key",
                    Map.of("id", id, "for", key.domain, "attr.name", key.name),
                    "default",
                    key.fallback.isEmpty() ? Map.of() : Map.of(id, key.fallback));
        }
    }

    private void write(String name, Map<String, String> attributes, String child, Map<String, String> textsByKey) {
        try {
            out.writeStartElement(name);
            for (Map.Entry<String, String> attribute : attributes.entrySet()) {
                out.writeAttribute(attribute.getKey(), attribute.getValue());
            }
            for (Map.Entry<String, String> text : textsByKey.entrySet()) {
                out.writeStartElement(child);
                out.writeAttribute("key", text.getKey());
                out.writeCharacters(text.getValue());
                out.writeEndElement();
            }
            out.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to memory failed", e);
        }
    }
}
