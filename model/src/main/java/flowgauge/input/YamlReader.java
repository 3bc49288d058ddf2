package flowgauge.input;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jetbrains.annotations.ApiStatus;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Builds {@link Node}s from SnakeYAML's events. Jackson's YAML binding sits on the same parser but drops aliases and
 * the lines of values.
 */
@ApiStatus.Internal
public final class YamlReader {
    private record Anchored(Node node, long values) {}

    private static final Pattern ESCAPE = Pattern.compile("(\\\\\\\\)|\\\\(/)");

    private final String file;
    private final StreamReader stream;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private long values;
    private long aliasedValues;

    private YamlReader(String file, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.file = file;
        this.stream = new StreamReader(new Metered(text));
        this.parser = new ParserImpl(stream, options);
    }

    public static Node read(Path file) {
        return parse(file.toString(), TextFiles.read(file));
    }

    /** Parses one document; errors name it as {@code file}. */
    public static Node parse(String file, String text) {
        FlowLines flows = FlowLines.find(file, text);
        if (flows != null && flows.size() <= Limits.FLOWS) {
            Node rest = tree(file, flows.rest());
            // The key could have been part of a quoted text.
            Node standIn = rest.isMap() ? rest.section(FlowLines.KEY) : rest;
            if (!standIn.isMap()
                    && !standIn.isList()
                    && !standIn.isBlank()
                    && standIn.text().equals(FlowLines.STAND_IN)) {
                return rest.with(List.of(FlowLines.KEY), flows.node());
            }
        }
        return tree(file, text);
    }

    private static Node tree(String file, String text) {
        LongLists.refuse(file, text);
        try {
            return Limits.withinHeap(file, () -> new YamlReader(file, withoutJsonSlashes(text)).document());
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark().getLine() + 1;
            throw InputException.at(file, line, explain(String.valueOf(e.getProblem()), text, line));
        } catch (ReaderException e) {
            long line = text.substring(0, text.indexOf(e.getCodePoint()) + 1)
                    .lines()
                    .count();
            throw InputException.at(
                    file,
                    line,
                    String.format(Locale.ROOT, "holds the control character U+%04X; remove it", e.getCodePoint()));
        } catch (YAMLException | NumberFormatException e) {
            throw new InputException(file + ": not valid YAML: " + e.getMessage() + "; save it as plain text", e);
        }
    }

    /** Names the causes that cannot be seen in an editor. */
    private static String explain(String problem, String text, int line) {
        if (problem.contains("TAB")) {
            return "a tab is not valid in YAML here; use spaces";
        } else if (text.lines().skip(Math.max(0, line - 2)).limit(2).anyMatch(near -> near.contains("\u00a0"))) {
            return "not valid YAML, and this line or the one above has a no-break space; type a plain space instead";
        }
        return "not valid YAML: " + problem.replaceAll("[\\p{Cc}\\v]", " ")
                + "; check the indentation, brackets and quotes";
    }

    /** Some JSON writers escape every slash, as in "Mbit\/s", which YAML 1.1 does not know. */
    private static String withoutJsonSlashes(String text) {
        return text.contains("\\/") && text.stripLeading().startsWith("{")
                ? ESCAPE.matcher(text).replaceAll("$1$2")
                : text;
    }

    private Node document() {
        parser.getEvent();
        if (parser.getEvent().is(Event.ID.StreamEnd)) {
            throw InputException.at(file, 1, "the file is empty; see docs/scenarios.md for an example");
        }
        Node root = value("", 0, 0);
        parser.getEvent();
        if (!parser.checkEvent(Event.ID.StreamEnd)) {
            throw InputException.at(file, line(parser.getEvent()), "a second document starts here; keep one a file");
        }
        return root;
    }

    /** Reads the next value. An entry of a mapping is placed on its key's line. */
    private Node value(String key, int keyLine, int depth) {
        Event event = parser.getEvent();
        int line = keyLine > 0 ? keyLine : line(event);
        if (event instanceof AliasEvent alias) {
            return resolve(alias).named(key);
        }
        if (depth > Limits.YAML_DEPTH) {
            throw InputException.at(file, line, "nested more than " + Limits.YAML_DEPTH + " deep; flatten it");
        }
        long before = values++;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = new Node(file, line, key, Node.Kind.SCALAR, shared(scalar.getValue()), List.of());
        } else if (event.is(Event.ID.SequenceStart)) {
            node = new Node(file, line, key, Node.Kind.LIST, "", items(key, depth));
        } else {
            node = new Node(file, line, key, Node.Kind.MAP, "", entries(depth));
        }
        String anchor = ((NodeEvent) event).getAnchor();
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - before));
        }
        return node;
    }

    private Node resolve(AliasEvent alias) {
        Anchored target = anchors.get(alias.getAnchor());
        if (target == null) {
            throw InputException.at(file, line(alias), "*" + alias.getAnchor() + " has no anchor; define it above");
        }
        values += target.values();
        aliasedValues += target.values();
        if (aliasedValues > Limits.YAML_ALIASED_VALUES) {
            throw InputException.at(
                    file, line(alias), "aliases expand to over " + Limits.YAML_ALIASED_VALUES + " values; use fewer");
        }
        return target.node();
    }

    private List<Node> items(String key, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(key, 0, depth + 1));
        }
        parser.getEvent();
        return List.copyOf(items);
    }

    private List<Node> entries(int depth) {
        List<Node> entries = new ArrayList<>();
        List<Node> merged = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Event event = parser.getEvent();
            if (!(event instanceof ScalarEvent key)) {
                throw InputException.at(file, line(event), "a key must be plain text; quote it");
            }
            Node entry = value(shared(key.getValue()), line(key), depth + 1);
            if (key.isPlain() && key.getValue().equals("<<")) {
                (entry.isList() ? entry.items() : List.of(entry)).forEach(source -> merged.addAll(source.entries()));
            } else if (keys.add(entry.key())) {
                entries.add(entry);
            } else {
                throw InputException.at(
                        file, line(key), "the key '" + Spelling.shorten(entry.key()) + "' appears twice; keep one");
            }
        }
        parser.getEvent();
        merged.stream().filter(entry -> keys.add(entry.key())).forEachOrdered(entries::add);
        return List.copyOf(entries);
    }

    /** Large scenarios repeat the same few keys and node names. */
    private String shared(String text) {
        return texts.computeIfAbsent(text, same -> same);
    }

    private static int line(Event event) {
        return event.getStartMark().getLine() + 1;
    }

    /** SnakeYAML copies an unfinished word or comment again for each block that it reads, which takes quadratic time. */
    private final class Metered extends StringReader {
        private int handedOver;

        Metered(String text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (handedOver - stream.getIndex() > Limits.YAML_WORD) {
                throw InputException.at(
                        file,
                        stream.getLine() + 1L,
                        "a word or comment has over " + Limits.YAML_WORD + " characters; shorten it");
            }
            int count = super.read(buffer, offset, length);
            for (int i = 0; i < count; i++) {
                handedOver += Character.isLowSurrogate(buffer[offset + i]) ? 0 : 1;
            }
            return count;
        }
    }
}
