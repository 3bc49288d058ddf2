package flowgauge.importer;

import flowgauge.importer.Meaning.Match;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.units.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The attributes of one node, edge or graph, found by their meaning. It remembers which were used. */
final class Attributes {
    /** One attribute, whose name is its node's key. */
    record Value(int index, Node node, Meaning meaning, Match match) {
        String text() {
            return node.text();
        }
    }

    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?)\\h*+(.*)");

    /** What programs write for a number that they lack. */
    private static final Pattern UNKNOWN = Pattern.compile("(?i)none|null|nan|n/?a|unknown|-");

    private final List<Node> nodes;
    private final Vocabulary vocabulary;
    private final BitSet used = new BitSet();

    Attributes(List<Node> nodes, Vocabulary vocabulary) {
        this.nodes = nodes;
        this.vocabulary = vocabulary;
    }

    /** Returns the attributes with a meaning, the most trusted first. */
    List<Value> all(Meaning meaning) {
        return matching(meaning, false);
    }

    /** Returns the attributes that hold the unit of one with a meaning. */
    List<Value> units(Meaning meaning) {
        return matching(meaning, true);
    }

    private List<Value> matching(Meaning meaning, boolean units) {
        List<Value> values = new ArrayList<>(0);
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            Match match = vocabulary.meanings(node.key()).get(meaning);
            if (match != null
                    && match.givesUnit() == units
                    && (meaning == Meaning.NAME || !UNKNOWN.matcher(node.text()).matches())) {
                values.add(new Value(i, node, meaning, match));
            }
        }
        values.sort(Comparator.comparingInt(value -> value.match.rank()));
        return values;
    }

    @Nullable
    Value first(Meaning meaning) {
        List<Value> values = all(meaning);
        return values.isEmpty() ? null : values.get(0);
    }

    /** Returns the most trusted attribute with a meaning, and counts it as used. */
    @Nullable
    Value take(Meaning meaning) {
        Value value = first(meaning);
        if (value != null) {
            use(value);
        }
        return value;
    }

    void use(Value value) {
        used.set(value.index);
        vocabulary.use(value.meaning);
    }

    /** The Topology Zoo works out LinkSpeedRaw from LinkSpeed and LinkSpeedUnits, so it uses them too. */
    void useCopiesOf(Value rate) {
        if (rate.node.key().equals("LinkSpeedRaw")) {
            IntStream.range(0, nodes.size())
                    .filter(i -> nodes.get(i).key().equals("LinkSpeed")
                            || nodes.get(i).key().equals("LinkSpeedUnits"))
                    .forEach(used::set);
        }
    }

    /** Tells whether a text is a number followed by a unit of a measure. */
    static boolean hasUnit(String text, Measure measure) {
        Matcher parts = QUANTITY.matcher(text);
        return parts.matches() && measure.symbol(parts.group(2)) != null;
    }

    /** Reads a quantity. Its unit is in its text, or else in its name, beside it, or the file's. */
    double quantity(Value value) {
        Measure measure = Objects.requireNonNull(value.meaning.measure());
        if (measure == Measure.RATE && Unit.RATE.reads(value.text())) {
            return value.node.rateBps();
        }
        Matcher parts = QUANTITY.matcher(value.text());
        if (!parts.matches()) {
            throw value.node.error("'" + Spelling.shorten(value.text()) + "' is not a " + measure
                    + "; write one like 5 " + measure.example());
        }
        Node number = value.node.withText(parts.group(1));
        String unit = parts.group(2).isEmpty() ? value.match.unit() : parts.group(2);
        return unit.isEmpty()
                ? vocabulary.bare(measure, number, unitBeside(value, measure))
                : measure.value(number, unit);
    }

    private @Nullable Node unitBeside(Value value, Measure measure) {
        for (Value unit : units(value.meaning)) {
            if (unit.match.rank() == value.match.rank()) {
                use(unit);
                return unit.node;
            }
        }
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            boolean named = node.key().equalsIgnoreCase("unit") || node.key().equalsIgnoreCase("units");
            // A lone "m" might be metres or megabits, so it counts for lengths only.
            if (named
                    && measure.symbol(node.text()) != null
                    && (measure == Measure.LENGTH || !node.text().equals("m"))) {
                used.set(i);
                return node;
            }
        }
        return null;
    }

    List<String> unused() {
        return IntStream.range(0, nodes.size())
                .filter(i -> !used.get(i))
                .mapToObj(i -> nodes.get(i).key())
                .toList();
    }
}
