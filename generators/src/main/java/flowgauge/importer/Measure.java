package flowgauge.importer;

import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.option.LinkValues;
import flowgauge.units.Unit;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A quantity of a link, with its units as other tools spell them. */
enum Measure {
    RATE("unit", "Mbps"),
    DELAY("delay-unit", "ms"),
    LENGTH("length-unit", "km"),
    LOSS("loss-unit", "percent");

    private static final Pattern RATE_UNIT =
            Pattern.compile("(?:([kmgt])(i?))?(bits?|bytes?|b)?((?:p|per)?s(?:ec(?:ond)?)?)?");
    private static final Pattern TIME_UNIT = Pattern.compile("([munp]?)s(?:ecs?|econds?)?");
    private static final Set<String> SECONDS = Set.of("s", "ms", "us", "ns");
    private static final Map<String, Double> KILOMETRES = Map.of("km", 1.0, "m", 1e-3, "mi", 1.609344, "ft", 3.048e-4);
    private static final Map<String, Double> PROBABILITIES = Map.of("probability", 1.0, "percent", 1e-2, "ppm", 1e-6);

    private final String option;
    private final String example;

    Measure(String option, String example) {
        this.option = option;
        this.example = example;
    }

    /** Returns the name of the option that gives the unit of bare numbers. */
    String option() {
        return option;
    }

    String example() {
        return example;
    }

    /** Returns the usual symbol of a unit such as {@code MBITPERSEC} or {@code metres}, or null if it is none. */
    @Nullable
    String symbol(String unit) {
        boolean usual =
                switch (this) {
                    case RATE -> Unit.RATE.knows(unit) && !unit.endsWith("BPS");
                    case DELAY -> SECONDS.contains(unit);
                    case LENGTH -> KILOMETRES.containsKey(unit);
                    case LOSS -> PROBABILITIES.containsKey(unit);
                };
        return usual ? unit : unit.isEmpty() ? null : respelt(unit);
    }

    private @Nullable String respelt(String unit) {
        String word = unit.toLowerCase(Locale.ROOT)
                .replaceAll("[\\h_/.-]", "")
                .replaceFirst("^(?:(k)ilo|(m)ega|(g)iga|(t)era|(m)illi|(n)ano)", "$1$2$3$4$5$6")
                .replaceFirst("^(?:micro|\u00b5|\u03bc)", "u");
        return switch (this) {
            case RATE -> rateSymbol(unit, word);
            case DELAY -> {
                Matcher parts = TIME_UNIT.matcher(word);
                yield parts.matches() ? parts.group(1) + "s" : null;
            }
            case LENGTH ->
                among(
                        KILOMETRES,
                        word.replaceFirst("met(er|re)s?$", "m")
                                .replaceFirst("^miles?$", "mi")
                                .replace("feet", "ft"));
            case LOSS ->
                among(
                        PROBABILITIES,
                        word.replaceFirst("^(%|pct|perc|percentage)$", "percent")
                                .replaceFirst("^(prob|ratio|fraction)$", "probability"));
        };
    }

    private static @Nullable String among(Map<String, Double> factors, String symbol) {
        return factors.containsKey(symbol) ? symbol : null;
    }

    private static @Nullable String rateSymbol(String unit, String word) {
        Matcher parts = RATE_UNIT.matcher(word);
        // In a name in capitals, MBPS is what Mbps has become.
        if (unit.endsWith("BPS") && Unit.RATE.knows(word)) {
            return word;
        } else if (!parts.matches()) {
            return null;
        }
        String prefix = parts.group(1) == null ? "" : parts.group(1) + parts.group(2);
        String base = parts.group(3) == null ? "" : parts.group(3);
        boolean perSecond = parts.group(4) != null;
        if (base.startsWith("byte") || (base.equals("b") && unit.contains("B"))) {
            // In capitals, MB_S is refused like MB/S.
            String symbol = prefix + "B/s";
            boolean capitals = base.equals("b") && unit.equals(unit.toUpperCase(Locale.ROOT));
            return !perSecond ? null : capitals ? symbol.toUpperCase(Locale.ROOT) : symbol;
        }
        // "G" and "Mbit" are rates on a link, but "s", "ms" and "bits" are not.
        return (perSecond ? !base.isEmpty() : !prefix.isEmpty()) ? prefix + "bit/s" : null;
    }

    /** Returns a number in bit/s, seconds or kilometres, or as a probability. */
    double value(Node number, String unit) {
        String symbol = symbol(unit);
        if (symbol == null) {
            throw number.error("'" + Spelling.shorten(unit) + "' is no unit of " + this
                    + " that is known; use one like " + example);
        } else if (number.number() < 0) {
            throw number.error("'" + number.text() + unit + "' is negative; write a " + this + " of zero or more");
        }
        return switch (this) {
            case RATE -> number.quantity(Unit.RATE, symbol, "");
            case DELAY -> LinkValues.delaySeconds(number, number.quantity(Unit.TIME, symbol, ""));
            case LENGTH -> {
                double kilometres = number.number() * KILOMETRES.getOrDefault(symbol, 1.0);
                LinkValues.delaySeconds(number, Position.fibreSeconds(kilometres));
                yield kilometres;
            }
            case LOSS -> loss(number, symbol);
        };
    }

    private static double loss(Node number, String symbol) {
        if (symbol.equals("probability") && number.number() >= 1) {
            throw number.error("'" + number.text() + "' is no probability below 1; for percent, write " + number.text()
                    + "% or give --loss-unit percent");
        }
        return LinkValues.loss(number, Wiring.tidy(number.number() * PROBABILITIES.getOrDefault(symbol, 1.0)));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
