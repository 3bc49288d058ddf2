package flowgauge.input;

import flowgauge.units.Unit;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML document that knows its file, line and key. Scalars stay text until a reader asks for a type, so a
 * node called {@code no} or {@code 010} keeps its name.
 */
@ApiStatus.Internal
public final class Node {
    enum Kind {
        SCALAR,
        LIST,
        MAP
    }

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

    private final String file;
    private final int line;
    private final String key;
    private final Kind kind;
    private final String text;
    private final List<Node> children;

    Node(String file, int line, String key, Kind kind, String text, List<Node> children) {
        this.file = file;
        this.line = line;
        this.key = key;
        this.kind = kind;
        this.text = text;
        this.children = children;
    }

    /** Returns a single value that comes from no file, such as an option's. Its errors begin with the key. */
    public static Node of(String key, String text) {
        return at("", 0, key, text);
    }

    /** Returns a single value from a file that is not YAML, such as a table's cell. */
    public static Node at(String file, int line, String key, String text) {
        return new Node(file, line, key, Kind.SCALAR, text, List.of());
    }

    /** Returns the key of this value, or that of the list that holds it. */
    public String key() {
        return key;
    }

    public boolean isMap() {
        return kind == Kind.MAP;
    }

    public boolean isList() {
        return kind == Kind.LIST;
    }

    public boolean isBlank() {
        return kind == Kind.SCALAR && text.isEmpty();
    }

    /** Makes an error that names this value's file, line and key. */
    public InputException error(String message) {
        String keyed = key.isEmpty() ? message : Spelling.shorten(key) + ": " + message;
        return line == 0 ? new InputException(keyed) : InputException.at(file, line, keyed);
    }

    /** Runs a constructor, and blames this value for any argument that it refuses. */
    public <T> T blame(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public String text() {
        if (kind != Kind.SCALAR || isBlank()) {
            throw error(isBlank() ? "has no value; give one or remove the key" : "must be a single value");
        }
        return text;
    }

    /** Returns the file that this value names, which is relative to the file that it stands in. */
    public Path path() {
        try {
            return Path.of(file).resolveSibling(text());
        } catch (InvalidPathException e) {
            throw error("is not a file's name: " + e.getReason());
        }
    }

    public double number() {
        return decimal().doubleValue();
    }

    public int integer() {
        long value = longInteger();
        if (value != (int) value) {
            throw error("'" + text + "' is too large; stay below " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    public long longInteger() {
        try {
            return decimal().longValueExact();
        } catch (ArithmeticException e) {
            throw error("'" + text + "' is not a whole number in range; write one like 14");
        }
    }

    /** Tells whether this is a plain number, without a unit. */
    public boolean isNumber() {
        return kind == Kind.SCALAR
                && text.length() <= 60
                && NUMBER.matcher(text).matches()
                && Double.isFinite(Double.parseDouble(text));
    }

    /** Returns another single value in this one's place. */
    public Node withText(String other) {
        return at(file, line, key, other);
    }

    private BigDecimal decimal() {
        if (!isNumber()) {
            throw error("'" + Spelling.shorten(text()) + "' is not a number; write a plain one like 14 or 0.005");
        }
        return new BigDecimal(text);
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw error("'" + Spelling.shorten(text) + "' must be true or false");
        };
    }

    public double rateBps() {
        return blame(() -> Unit.RATE.parse(text()));
    }

    public double seconds() {
        return blame(() -> Unit.TIME.parse(text()));
    }

    public double bytes() {
        return blame(() -> Unit.SIZE.parse(text()));
    }

    /**
     * Reads a quantity whose unit may be given elsewhere, as by a table's header.
     *
     * @param symbol the unit of a bare number, or empty to refuse any but zero
     * @param mend what the refusal advises
     */
    public double quantity(Unit unit, String symbol, String mend) {
        if (isNumber() && symbol.isEmpty() && number() != 0) {
            throw error("'" + text + "' has no unit; " + mend);
        }
        return blame(() -> unit.parse(isNumber() ? text + " " + symbol : text()));
    }

    /** Returns the choice whose {@code toString} is this text, in any letter case. */
    public <T> T choice(List<T> choices) {
        for (T choice : choices) {
            if (choice.toString().equalsIgnoreCase(text())) {
                return choice;
            }
        }
        throw error("unknown value '" + Spelling.shorten(text) + "'; "
                + Spelling.mend(text, choices.stream().map(Object::toString).toList()));
    }

    /** Returns the items of a list. */
    public List<Node> items() {
        if (kind != Kind.LIST && !isBlank()) {
            throw error("must be a list, like [a, b]");
        }
        return children;
    }

    /** Returns the texts of a list's items, or this one text. */
    public List<String> texts() {
        return isList() ? each(Node::text) : List.of(text());
    }

    /** Reads every item of a list. */
    public <T> List<T> each(Function<Node, T> reader) {
        return items().stream().map(reader).toList();
    }

    /** Returns the values of a mapping, in the file's order; each knows its key. */
    public List<Node> entries() {
        if (kind != Kind.MAP && !isBlank()) {
            throw error("must be a mapping, like {key: value}");
        }
        return children;
    }

    /** Refuses every key of this mapping but the given ones, and returns the mapping. */
    public Node allow(String... keys) {
        return allow(Arrays.asList(keys));
    }

    public Node allow(List<String> keys) {
        for (Node entry : entries()) {
            if (!keys.contains(entry.key)) {
                throw InputException.at(
                        file,
                        entry.line,
                        "unknown key '" + Spelling.shorten(entry.key) + "'; " + Spelling.mend(entry.key, keys));
            }
        }
        return this;
    }

    public @Nullable Node find(String name) {
        List<Node> entries = entries();
        // A large file makes millions of these calls, mostly for keys that are not there.
        int length = name.length();
        for (int i = 0, end = entries.size(); i < end; i++) {
            Node entry = entries.get(i);
            if (entry.key.length() == length && entry.key.equals(name)) {
                return entry;
            }
        }
        return null;
    }

    public boolean has(String name) {
        return find(name) != null;
    }

    /** Returns the value of a key that must be there. */
    public Node get(String name) {
        Node entry = find(name);
        if (entry == null) {
            throw error("the key '" + name + "' is missing; add it");
        }
        return entry;
    }

    /** Reads the value of an optional key. */
    public <T> T get(String name, Function<Node, T> reader, T fallback) {
        Node entry = find(name);
        return entry == null ? fallback : reader.apply(entry);
    }

    /** Reads the value of an optional key that has no default. */
    public <T> @Nullable T find(String name, Function<Node, T> reader) {
        Node entry = find(name);
        return entry == null ? null : reader.apply(entry);
    }

    /** Returns the value of an optional key, or a blank that reads as an empty list or mapping. */
    public Node section(String name) {
        Node entry = find(name);
        return entry != null ? entry : new Node(file, line, name, Kind.SCALAR, "", List.of());
    }

    /** Refuses a document whose {@code version} this release does not know. */
    public void requireVersion(int newest) {
        int version = get("version", Node::integer, 1);
        if (version < 1 || version > newest) {
            throw get("version")
                    .error("this release reads formats up to " + newest + ", not " + version
                            + "; correct it or upgrade Flowgauge");
        }
    }

    /** Follows keys and list indexes as far as they exist. */
    public Node nearest(List<String> path) {
        Node at = this;
        for (String step : path) {
            int index = at.indexOf(step);
            if (index < 0) {
                break;
            }
            at = at.children.get(index);
        }
        return at;
    }

    /**
     * Returns a copy with the value at a path replaced. A step is a key, or in a list an index, an item's name or
     * {@code *}. Missing keys are added.
     */
    public Node with(List<String> path, Node value) {
        if (path.isEmpty()) {
            return value.named(key);
        }
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        List<Node> changed = new ArrayList<>(children);
        int index = indexOf(step);
        if (isList() && step.equals("*")) {
            changed.replaceAll(item -> item.with(rest, value));
        } else if (index >= 0) {
            changed.set(index, children.get(index).with(rest, value));
        } else if (isMap() || isBlank()) {
            changed.add(new Node(value.file, value.line, step, Kind.MAP, "", List.of()).with(rest, value));
        } else {
            throw value.error("'" + key + "' has no part '" + step + "'; name an item, its index from 0, or *");
        }
        return new Node(file, line, key, isList() ? Kind.LIST : Kind.MAP, "", changed);
    }

    private int indexOf(String step) {
        if (isList() && step.matches("\\d{1,9}") && Integer.parseInt(step) < children.size()) {
            return Integer.parseInt(step);
        }
        for (int i = 0; i < children.size(); i++) {
            Node child = children.get(i);
            if (step.equals(isMap() ? child.key : child.isMap() ? child.section("name").text : "")) {
                return i;
            }
        }
        return -1;
    }

    /** Returns this value under another key. */
    public Node named(String name) {
        return new Node(file, line, name, kind, text, children);
    }
}
