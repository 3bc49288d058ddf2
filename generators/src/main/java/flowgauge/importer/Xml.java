package flowgauge.importer;

import flowgauge.input.InputException;
import flowgauge.input.Limits;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import java.io.StringReader;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor on the elements of an XML document, which never loads a DTD or expands an entity. */
final class Xml {
    /** Drawing tools embed whole images as data. */
    private static final int LONGEST_TEXT = 1000;

    private final String file;
    private final XMLStreamReader in;
    private int depth;

    /** Opens a document at its root element. */
    Xml(String file, String text) {
        this.file = file;
        if (text.contains("<!ENTITY")) {
            throw new InputException(file + ": declares XML entities, which are never expanded; remove its DOCTYPE");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            // An XML declaration must come first, but people leave blank lines above it.
            in = factory.createXMLStreamReader(new StringReader(text.replaceFirst("^(\\s+)(<\\?xml[^>]*>)", "$2$1")));
        } catch (XMLStreamException e) {
            throw invalid(file, e);
        }
        while (depth == 0) {
            next();
        }
    }

    String name() {
        return in.getLocalName();
    }

    /** Reads to the end of the current element. Each child's name goes to a visitor, which may read the child. */
    void children(Consumer<String> visitor) {
        content(visitor);
    }

    /** Reads to the end of the current element, and returns its own text. */
    String text() {
        return content(child -> {});
    }

    /** Like {@link #children}, and returns the text between them. */
    String content(Consumer<String> visitor) {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            next();
            if (in.isStartElement() && depth == own + 1) {
                visitor.accept(name());
            } else if (in.isCharacters() && depth == own && text.length() < LONGEST_TEXT) {
                text.append(in.getText());
            }
        }
        return Sites.head(text.toString().strip(), LONGEST_TEXT).replaceAll("\\s*\\p{Cc}\\s*", " ");
    }

    /** Reads the current element as a value under its own name. */
    Node value() {
        return place(name()).withText(text());
    }

    /** Returns an empty value on the current line. */
    Node place(String key) {
        return Node.at(file, line(), key, "");
    }

    /** Refuses anything but comments after the root element. */
    void end() {
        while (in.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            next();
        }
    }

    private void next() {
        try {
            int event = in.next();
            depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
            if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw error("the entity &" + Spelling.shorten(name()) + "; is never expanded; write its text instead");
            } else if (depth > Limits.YAML_DEPTH) {
                throw error("nested more than " + Limits.YAML_DEPTH + " deep; flatten it");
            }
        } catch (XMLStreamException e) {
            throw invalid(file, e);
        }
    }

    private static InputException invalid(String file, XMLStreamException e) {
        String why = String.valueOf(e.getMessage())
                .replaceFirst("(?s).*Message: ", "")
                .replaceFirst("\\.$", "");
        int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
        return InputException.at(
                file, line, "not valid XML: " + why.replaceAll("\\s+", " ") + "; mend it or export it again");
    }

    String attribute(String name, String fallback) {
        return Objects.requireNonNullElse(in.getAttributeValue(null, name), fallback);
    }

    String required(String name) {
        String value = attribute(name, "");
        if (value.isEmpty()) {
            throw error("<" + name() + "> has no " + name + "; add it");
        }
        return value;
    }

    int line() {
        return in.getLocation().getLineNumber();
    }

    InputException error(String message) {
        return InputException.at(file, line(), message);
    }
}
