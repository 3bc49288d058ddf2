package flowgauge.importer;

import flowgauge.importer.SiteGraph.Direction;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;

/**
 * Reads GML. JGraphT's grammar has no exponents, refuses the edge ids of the Topology Zoo, drops an edge that lacks an
 * end and takes a backslash for an escape. So it is given a copy with numbered nodes and every other value quoted.
 */
final class GmlReader {
    private static final Pattern GRAPH = Pattern.compile("(?i)(?:^|\\s)graph\\s*+\\[");
    private static final Pattern TOKEN =
            Pattern.compile("#[^\\n\\r]*+|\\r\\n?|\\n|\"[^\"]*+\"?|[\\[\\]]|[^\\s\\h\\v\\[\\]\"]++");
    private static final Pattern LINE_BREAK = Pattern.compile("\\v++|&#10;");
    private static final Pattern KEY = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*+");

    private final String file;
    private final Matcher tokens;
    private final GraphEvents events;
    private final StringBuilder copy = new StringBuilder();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final List<Node> ofGraph = new ArrayList<>();
    private int line = 1;
    private boolean directed;

    private GmlReader(String text, GraphBuilder graph) {
        this.file = graph.file();
        tokens = TOKEN.matcher(text);
        events = new GraphEvents(graph);
    }

    static boolean isGml(String file, String text) {
        return file.toLowerCase(Locale.ROOT).endsWith(".gml")
                || GRAPH.matcher(text).region(0, Math.min(text.length(), 4000)).find();
    }

    static SiteGraph read(String text, GraphBuilder graph) {
        GmlReader reader = new GmlReader(text, graph);
        reader.copyDocument();
        graph.graph(reader.ofGraph);
        reader.events.collect(
                new GmlEventDrivenImporter(),
                reader.copy.toString(),
                reader.ids::get,
                StringEscapeUtils::unescapeHtml4);
        return graph.build(reader.directed ? Direction.DIRECTED : Direction.UNDIRECTED);
    }

    private void copyDocument() {
        for (String key = next(); !key.isEmpty(); key = next()) {
            String value = valueOf(key);
            if (key.equalsIgnoreCase("graph") && value.equals("[")) {
                if (!copy.isEmpty()) {
                    throw InputException.at(file, line, "a second graph starts here; keep one a file");
                }
                copyGraph();
            } else {
                skip(value);
            }
        }
    }

    private void copyGraph() {
        copy.append("graph [");
        for (String key = required(); !key.equals("]"); key = required()) {
            String value = valueOf(key);
            if (value.equals("[") && key.equalsIgnoreCase("node")) {
                events.nodeAt(line);
                copyElement("node", Set.of("id"));
            } else if (value.equals("[") && key.equalsIgnoreCase("edge")) {
                events.edgeAt(line);
                copyElement("edge", Set.of("source", "target"));
            } else if (key.equalsIgnoreCase("directed")) {
                directed = text(value).equals("1");
            } else {
                Node place = Node.at(file, line, key, "");
                String text = text(value);
                if (!text.isBlank() && !key.equalsIgnoreCase("multigraph")) {
                    ofGraph.add(place.withText(text));
                }
            }
        }
        copy.append(']');
    }

    private void copyElement(String kind, Set<String> idKeys) {
        int start = line;
        Set<String> missing = new HashSet<>(idKeys);
        Map<String, String> values = new LinkedHashMap<>();
        String id = "";
        copy.append(kind).append('[');
        for (String key = required(); !key.equals("]"); key = required()) {
            String value = valueOf(key);
            String lower = key.toLowerCase(Locale.ROOT);
            if (lower.equals("labelgraphics") && value.equals("[")) {
                values.merge("label", drawnLabel(), GraphEvents::both);
            } else if (!value.equals("[") && missing.remove(lower)) {
                id = text(value);
                copy.append(lower).append(' ').append(number(id)).append(' ');
            } else if (Set.of("id", "source", "target").contains(lower)) {
                skip(value);
            } else {
                // JGraphT treats the lower-case 'weight' apart, and wants it unquoted.
                values.merge(key.equals("weight") ? "Weight" : key, text(value), GraphEvents::both);
            }
        }
        if (kind.equals("node") && values.remove("isGroup", "1")) {
            events.group(id);
        }
        values.forEach((key, text) ->
                copy.append(key).append('"').append(text.replace("\\", "&#92;")).append('"'));
        copy.append(']');
        if (!missing.isEmpty()) {
            throw InputException.at(
                    file,
                    start,
                    "this " + kind + " has no "
                            + missing.stream().sorted().findFirst().orElseThrow() + "; add it");
        }
    }

    /** Reads one of yEd's label blocks, whose bracket is open. */
    private String drawnLabel() {
        String label = "";
        for (String key = required(); !key.equals("]"); key = required()) {
            String text = text(valueOf(key));
            label = key.equals("text") ? text : label;
        }
        return label;
    }

    /** Returns a value on one line. Of a list, it returns only that there is one. */
    private String text(String value) {
        skip(value);
        return value.equals("[")
                ? "[...]"
                : GraphEvents.withoutHtml(
                        LINE_BREAK.matcher(value.replace("\"", "")).replaceAll(" "));
    }

    private int number(String id) {
        return numbers.computeIfAbsent(id, fresh -> {
            ids.add(fresh);
            return ids.size() - 1;
        });
    }

    private String valueOf(String key) {
        if (!KEY.matcher(key).matches()) {
            throw InputException.at(
                    file,
                    line,
                    "not valid GML: '" + Spelling.shorten(key) + "' is not a key; check the brackets and quotes");
        }
        String value = required();
        if (value.equals("]")) {
            throw InputException.at(
                    file,
                    line,
                    "not valid GML: '" + Spelling.shorten(key)
                            + "' has no value; give one, and quote text with spaces");
        }
        return value;
    }

    /** Passes over a value whose first token has been read. */
    private void skip(String first) {
        int depth = first.equals("[") ? 1 : 0;
        while (depth > 0) {
            String token = required();
            depth += token.equals("[") ? 1 : token.equals("]") ? -1 : 0;
        }
    }

    private String required() {
        String token = next();
        if (token.isEmpty()) {
            throw InputException.at(
                    file, line, "not valid GML: the file ends too early; check the brackets and quotes");
        }
        return token;
    }

    /** Returns the next token, or nothing at the end. */
    private String next() {
        while (tokens.find()) {
            String token = tokens.group();
            char first = token.charAt(0);
            if (first == '\n' || first == '\r') {
                line++;
            } else if (first != '#') {
                line += first == '"'
                        ? (int) token.chars().filter(c -> c == '\n').count()
                        : 0;
                return token;
            }
        }
        return "";
    }
}
