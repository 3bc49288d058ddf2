package flowgauge.table;

import flowgauge.units.Unit;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of a table.
 *
 * @param heading its header cell as written
 * @param name the heading in lower case, without its unit and with single spaces between its words
 * @param unit the unit in a heading such as {@code Rate (Mb/s)} or {@code delay_ms}, or empty
 */
public record Column(int index, String heading, String name, String unit) {
    private static final int LONGEST_PARSED = 200;
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\h*[(\\[]\\h*(?:(?i)in\\h+)?(.*?)\\h*[)\\]]");
    private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?:(?i)[\\h_]in)?[\\h_/-]+([^\\h_-]+)");

    /** Splits a heading, or the name of an attribute, into its name and its unit. */
    public static Column of(int index, String heading) {
        if (heading.length() > LONGEST_PARSED) {
            return new Column(index, heading, heading, "");
        }
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKC);
        Matcher bracketed = BRACKETED.matcher(plain);
        if (bracketed.matches()) {
            return new Column(index, heading, name(bracketed.group(1)), unit(bracketed.group(2)));
        }
        Matcher suffixed = SUFFIXED.matcher(plain);
        if (suffixed.matches() && isUnit(unit(suffixed.group(2)))) {
            return new Column(index, heading, name(suffixed.group(1)), unit(suffixed.group(2)));
        }
        return new Column(index, heading, name(plain), "");
    }

    private static String name(String words) {
        return words.toLowerCase(Locale.ROOT).replaceAll("[\\h\\v_#-]+", " ").strip();
    }

    /** In a header in capitals, MBPS is what mbps has become. */
    private static String unit(String symbol) {
        return symbol.endsWith("BPS") ? symbol.toLowerCase(Locale.ROOT) : symbol;
    }

    /** No column holds a size, and the B of {@code Site B} is no byte. */
    private static boolean isUnit(String symbol) {
        return symbol.equalsIgnoreCase("km") || Unit.RATE.knows(symbol) || Unit.TIME.knows(symbol);
    }
}
