package flowgauge.importer;

import flowgauge.importer.SiteGraph.Direction;
import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.input.Spelling;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/**
 * Reads GraphML. JGraphT's parser would follow a DTD and its entities, and cannot be told not to, so it is given a
 * copy that holds only keys, nodes, edges and their data.
 */
final class GraphMlReader {
    /** Drawing tools embed whole images as data. */
    private static final int LONGEST_VALUE = 1000;

    private final String file;
    private final Notes notes;
    private final GraphEvents events;
    private final XMLStreamReader in;
    private final StringWriter copy = new StringWriter();
    private final XMLStreamWriter out;
    private final Set<String> drawingKeys = new HashSet<>();
    private boolean directed;

    /** The names of the open elements, innermost first. */
    private final Deque<String> open = new ArrayDeque<>();

    private GraphMlReader(String file, String text, Notes notes) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        this.file = file;
        this.notes = notes;
        events = new GraphEvents(file, notes);
        in = factory.createXMLStreamReader(new StringReader(text));
        out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(copy);
    }

    static SiteGraph read(String file, String text, Attributes.Units units, Notes notes) {
        // An XML declaration must come first, but people leave blank lines above it.
        String document = text.replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1");
        if (document.contains("<!ENTITY")) {
            throw new InputException(file + ": declares XML entities, which are never expanded; remove its DOCTYPE");
        }
        try {
            GraphMlReader reader = new GraphMlReader(file, document, notes);
            reader.copyDocument();
            GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
            importer.setSchemaValidation(false);
            reader.events.collect(importer, reader.copy.toString(), id -> id, UnaryOperator.identity());
            return reader.events.graph(reader.directed ? Direction.DIRECTED : Direction.UNDIRECTED, units);
        } catch (XMLStreamException e) {
            String why = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .replaceFirst("\\.$", "");
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            throw InputException.at(
                    file, line, "not valid XML: " + why.replaceAll("\\s+", " ") + "; mend it or export it again");
        }
    }

    private void copyDocument() throws XMLStreamException {
        while (in.hasNext()) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(in.getLocalName());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                out.writeEndElement();
                if (open.pop().equals("node")) {
                    // JGraphT reports a node that holds a graph after the nodes inside it.
                    events.nodeAt(Integer.parseInt(open.pop()));
                }
            }
        }
        out.flush();
    }

    private void start(String name) throws XMLStreamException {
        String parent = Objects.requireNonNullElse(open.peek(), "");
        if (parent.isEmpty() && !name.equals("graphml")) {
            throw error("is XML, but <" + Spelling.shorten(name) + "> is not GraphML; export it as GraphML");
        } else if (open.size() > Limits.YAML_DEPTH) {
            throw error("nested more than " + Limits.YAML_DEPTH + " deep; flatten it");
        }
        boolean ofElement = parent.equals("node") || parent.equals("edge");
        if ((name.equals("data") && ofElement) || (name.equals("default") && parent.equals("key"))) {
            copyValue(name);
        } else if (Set.of("graphml", "graph", "node", "edge", "key").contains(name)) {
            out.writeStartElement(name);
            copyAttributes(name, parent);
            open.push(name);
        } else {
            if (name.equals("hyperedge")) {
                notes.count("hyperedges left out", "line " + line());
            }
            content(false);
        }
    }

    private void copyAttributes(String name, String parent) throws XMLStreamException {
        switch (name) {
            case "graph" -> {
                directed |= attribute("edgedefault", "").equals("directed");
                if (!parent.equals("graphml")) {
                    notes.count("nested graphs flattened", "line " + line());
                }
            }
            case "node" -> {
                out.writeAttribute("id", required("id"));
                open.push(Integer.toString(line()));
            }
            case "edge" -> {
                out.writeAttribute("source", required("source"));
                out.writeAttribute("target", required("target"));
                events.edgeAt(line());
            }
            case "key" -> {
                String id = required("id");
                // yEd keeps a label inside its drawing.
                if (attribute("yfiles.type", "").endsWith("graphics")) {
                    drawingKeys.add(id);
                }
                out.writeAttribute("id", id);
                out.writeAttribute("for", attribute("for", "all"));
                out.writeAttribute("attr.name", drawingKeys.contains(id) ? "label" : attribute("attr.name", id));
            }
            default -> {}
        }
    }

    private void copyValue(String name) throws XMLStreamException {
        String key = attribute("key", "");
        String value = content(drawingKeys.contains(key));
        out.writeStartElement(name);
        out.writeAttribute("key", key);
        out.writeCharacters(value.replaceAll("\\p{Cc}", " "));
        out.writeEndElement();
    }

    /** Reads to the end of the current element, and returns its own text or that of the labels in it. */
    private String content(boolean labelsOnly) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean wanted = !labelsOnly;
        int depth = 1;
        while (depth > 0) {
            next();
            if (in.isStartElement()) {
                depth++;
                wanted = labelsOnly && in.getLocalName().endsWith("Label");
            } else if (in.isEndElement()) {
                depth--;
                wanted = !labelsOnly && depth == 1;
            } else if (in.isCharacters() && wanted && text.length() < LONGEST_VALUE) {
                text.append(in.getText());
            }
        }
        return Sites.head(text.toString().strip(), LONGEST_VALUE);
    }

    private int next() throws XMLStreamException {
        int event = in.next();
        if (event == XMLStreamConstants.ENTITY_REFERENCE) {
            throw error("the entity &" + Spelling.shorten(in.getLocalName())
                    + "; is never expanded; write its text instead");
        }
        return event;
    }

    private String attribute(String name, String fallback) {
        return Objects.requireNonNullElse(in.getAttributeValue(null, name), fallback);
    }

    private String required(String name) {
        String value = attribute(name, "");
        if (value.isEmpty()) {
            throw error("<" + in.getLocalName() + "> has no " + name + "; add it");
        }
        return value;
    }

    private int line() {
        return in.getLocation().getLineNumber();
    }

    private InputException error(String message) {
        return InputException.at(file, line(), message);
    }
}
