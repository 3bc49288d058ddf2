package flowgauge.importer;

import flowgauge.importer.Meaning.Match;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.option.Option;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the attributes of one file mean, and in which units its bare numbers are, given the options. */
final class Vocabulary {
    private static final String NONE = "none";

    private final Choices choices;
    private final Notes notes;
    private final Map<String, Map<Meaning, Match>> meanings = new HashMap<>();
    private final Map<Measure, String> stated = new EnumMap<>(Measure.class);
    private final Map<Measure, String> usual = new EnumMap<>(Map.of(Measure.LENGTH, "km", Measure.LOSS, "probability"));

    Vocabulary(Choices choices, Notes notes) {
        this.choices = choices;
        this.notes = notes;
    }

    /** Sets a unit that the file or its format states, which no option changes. */
    void state(Measure measure, String unit) {
        stated.put(measure, unit);
    }

    /** Sets a unit that holds unless an option gives another. */
    void assume(Measure measure, String unit) {
        usual.put(measure, unit);
    }

    boolean hasOption(Measure measure) {
        return !choices.text(measure.option()).isEmpty();
    }

    /** Tells whether an option names the attribute with a meaning. */
    boolean isChosen(Meaning meaning) {
        Option<String> option = ImportOptions.ATTRIBUTES.get(meaning);
        return option != null && !choices.text(option.name()).isEmpty();
    }

    Map<Meaning, Match> meanings(String heading) {
        return meanings.computeIfAbsent(heading, fresh -> lookUp(Normalizer.normalize(fresh, Normalizer.Form.NFKC)));
    }

    /** Tells whether an option names a heading. */
    boolean isChosen(String heading) {
        return meanings(heading).keySet().stream().anyMatch(this::isChosen);
    }

    private Map<Meaning, Match> lookUp(String heading) {
        Map<Meaning, Match> found = new EnumMap<>(Meaning.class);
        ImportOptions.ATTRIBUTES.forEach((meaning, option) -> {
            String name = choices.text(option.name());
            Match match = name.isEmpty() ? null : meaning.match(heading, name.replaceFirst("^\\d+$", "column $0"));
            if (match != null) {
                found.put(meaning, match);
            } else if (name.equals(NONE) && meaning.match(heading) != null) {
                choices.use(option.name());
            }
        });
        // A length that is chosen as the weight still gives the delay, but a weight that is chosen as the rate is no
        // cost.
        if (found.keySet().stream().allMatch(Meaning.WEIGHT::equals)) {
            for (Meaning meaning : Meaning.values()) {
                Match match = isChosen(meaning) ? null : meaning.match(heading);
                if (match != null) {
                    found.put(meaning, match);
                }
            }
        }
        Match rate = found.get(Meaning.RATE);
        if (rate != null && rate.unit().equals("Bps") && heading.matches(".*\\p{L}Bps")) {
            notes.add("the B of '" + Spelling.shorten(heading) + "' only starts a word, so it is read as bits");
            found.put(Meaning.RATE, new Match(rate.rank(), "bps", false));
        }
        return found;
    }

    /** Records that an attribute with a meaning was read. */
    void use(Meaning meaning) {
        Option<String> option = ImportOptions.ATTRIBUTES.get(meaning);
        if (option != null) {
            choices.use(option.name());
        }
    }

    /**
     * Reads a number that has no unit in its text or its name.
     *
     * @param beside the attribute that holds its unit, if there is one
     */
    double bare(Measure measure, Node number, @Nullable Node beside) {
        String option = choices.text(measure.option());
        if (beside != null) {
            if (!option.isEmpty()) {
                choices.use(measure.option());
                notes.count("numbers with a unit beside them, which comes before --" + measure.option(), beside.key());
            }
            return measure.value(number, beside.text());
        } else if (stated.containsKey(measure)) {
            return measure.value(number, stated.get(measure));
        } else if (!option.isEmpty()) {
            choices.use(measure.option());
            return measure.value(number, option);
        } else if (number.number() == 0) {
            return 0;
        }
        String unit = usual.get(measure);
        if (unit == null) {
            throw number.error("'" + number.text() + "' has no unit; write one, or give an option like --"
                    + measure.option() + " " + measure.example());
        }
        notes.count(
                "bare numbers of " + measure + ", read as " + unit + " for lack of --" + measure.option(),
                number.text());
        return measure.value(number, unit);
    }

    /** Refuses an option that names an attribute which no edge has. */
    void requireChosen(String file) {
        List<String> headings = List.copyOf(new TreeSet<>(meanings.keySet()));
        for (Option<String> option : ImportOptions.ATTRIBUTES.values()) {
            String name = choices.text(option.name());
            if (choices.isIdle(option)) {
                String mend = headings.isEmpty() ? "remove it" : Spelling.mend(name, headings);
                choices.require(option, file, "no edge has '" + Spelling.shorten(name) + "'; " + mend);
            }
        }
    }
}
