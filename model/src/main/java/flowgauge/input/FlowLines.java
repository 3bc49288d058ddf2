package flowgauge.input;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The flows of a large scenario, where each is one line of plain words such as {@code - {from: a, to: b}}, as the writer
 * and most scripts have them. A line is parsed when it is asked for and then dropped, so no tree of the whole file is
 * held, and several times faster than by SnakeYAML. Any other layout is left to SnakeYAML.
 */
final class FlowLines extends AbstractList<Node> implements RandomAccess {
    static final String KEY = "flows";

    /** What stands for the list in the rest of the document. */
    static final String STAND_IN = "flow-lines";

    private static final String HEAD = "\n" + KEY + ":\n";
    private static final int FEWEST_LINES = 100;

    private final String file;
    private final String text;
    private final int keyLine;

    /** Where each line begins, and where the last one ends. */
    private final int[] starts;

    private FlowLines(String file, String text, int[] starts) {
        this.file = file;
        this.text = text;
        this.starts = starts;
        keyLine = (int) text.substring(0, starts[0]).lines().count();
    }

    /** Returns the flows of a document, or null unless there are many and every one is such a line. */
    static @Nullable FlowLines find(String file, String text) {
        int at = text.indexOf(HEAD) + HEAD.length();
        int dash = text.indexOf("- {", at);
        if (at < HEAD.length() || dash < 0 || !text.substring(at, dash).matches(" *")) {
            return null;
        }
        String lead = text.substring(at, dash) + "- {";
        int[] starts = new int[FEWEST_LINES];
        int count = 0;
        while (text.startsWith(lead, at)) {
            starts = count + 1 < starts.length ? starts : Arrays.copyOf(starts, 2 * starts.length);
            starts[count++] = at;
            at = endOfPlainLine(text, at + lead.length());
            if (at < 0) {
                return null;
            }
        }
        starts[count] = at;
        boolean ended = at == text.length() || Character.isLetter(text.charAt(at));
        return ended && count >= FEWEST_LINES ? new FlowLines(file, text, Arrays.copyOf(starts, count + 1)) : null;
    }

    /** Returns where the next line begins if the open brace closes at the end of this one, or else -1. */
    private static int endOfPlainLine(String text, int from) {
        int depth = 1;
        int at = from;
        for (; depth > 0 && depth < Limits.YAML_DEPTH / 2 && at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '{' || c == '[') {
                depth++;
            } else if (c == '}' || c == ']') {
                depth--;
            } else if (!isInWord(c) && c != ' ' && c != ',' && c != ':') {
                return -1;
            }
        }
        return depth == 0 && text.startsWith("\n", at) ? at + 1 : -1;
    }

    private static boolean isInWord(char c) {
        return (c >= 'a' && c <= 'z') || (c >= '-' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '_' || c == '+';
    }

    /** Returns the document with a stand-in for the flows, and every other line in its place. */
    String rest() {
        return text.substring(0, starts[0] - 1) + " " + STAND_IN + "\n".repeat(size() + 1)
                + text.substring(starts[size()]);
    }

    /** Returns the list as the value of its key. */
    Node node() {
        return new Node(file, keyLine, KEY, Node.Kind.LIST, "", this);
    }

    @Override
    public int size() {
        return starts.length - 1;
    }

    @Override
    public Node get(int index) {
        int line = keyLine + 1 + index;
        Cursor cursor = new Cursor(text.indexOf('{', starts[index]), line);
        Node node = cursor.value(KEY);
        return node != null
                ? node
                : YamlReader.parse(
                                file,
                                "\n".repeat(line - 1) + KEY + ": ["
                                        + text.substring(text.indexOf('{', starts[index]), starts[index + 1] - 1) + "]")
                        .get(KEY)
                        .items()
                        .get(0);
    }

    /** Parses one line. It gives null for anything unusual, such as a word with a space or a repeated key. */
    private final class Cursor {
        private final int line;
        private int at;

        Cursor(int at, int line) {
            this.at = at;
            this.line = line;
        }

        @Nullable
        Node value(String key) {
            boolean map = skip('{');
            if (!map && !skip('[')) {
                String word = word();
                return word == null ? null : new Node(file, line, key, Node.Kind.SCALAR, word, List.of());
            }
            List<Node> children = new ArrayList<>();
            do {
                String name = map ? key(children) : key;
                Node child = name == null ? null : value(name);
                if (child == null) {
                    return null;
                }
                children.add(child);
            } while (skip(','));
            return skip(map ? '}' : ']')
                    ? new Node(file, line, key, map ? Node.Kind.MAP : Node.Kind.LIST, "", children)
                    : null;
        }

        private @Nullable String key(List<Node> earlier) {
            String name = word();
            for (Node entry : earlier) {
                if (entry.key().equals(name)) {
                    return null;
                }
            }
            return skip(':') && text.charAt(at) == ' ' ? name : null;
        }

        private @Nullable String word() {
            skipSpaces();
            int from = at;
            while (isInWord(text.charAt(at))) {
                at++;
            }
            return at == from || text.charAt(from) == '-' ? null : text.substring(from, at);
        }

        private boolean skip(char wanted) {
            skipSpaces();
            boolean found = text.charAt(at) == wanted;
            at += found ? 1 : 0;
            return found;
        }

        private void skipSpaces() {
            while (text.charAt(at) == ' ') {
                at++;
            }
        }
    }
}
