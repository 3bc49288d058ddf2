package flowgauge.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decimal marks and digit grouping. What one cell leaves open, such as 1,234, the rest of the table may settle. */
final class Numerals {
    private static final Pattern LEADING =
            Pattern.compile("([+-]?)([.,]?\\d(?:[\\d.,'\u2019\\h]{0,60}\\d)?)(?![\\d,])(.*)");
    private static final Pattern SPACED = Pattern.compile("\\d{1,3}(['\u2019\\h]\\d{3})+([.,]\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT = Pattern.compile("\\d*\\.\\d+|[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern COMMA = Pattern.compile("\\d*,\\d+|[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");

    private final char delimiter;
    private boolean points;
    private boolean commas;

    Numerals(char delimiter, List<Line> lines) {
        this.delimiter = delimiter;
        for (Line line : lines) {
            for (String cell : line.cells()) {
                Matcher parts = LEADING.matcher(cell);
                if (parts.matches() && !EITHER.matcher(parts.group(2)).matches()) {
                    points |= POINT.matcher(parts.group(2)).matches();
                    commas |= COMMA.matcher(parts.group(2)).matches();
                }
            }
        }
    }

    /**
     * Rewrites the number at the start of a cell, and leaves any other text for its reader to refuse.
     *
     * @throws IllegalArgumentException if it can be read in two ways
     */
    String plain(String cell) {
        Matcher parts = LEADING.matcher(cell);
        return parts.matches() ? parts.group(1) + digits(parts.group(2), parts.group(3)) + parts.group(3) : cell;
    }

    private String digits(String number, String rest) {
        if (SPACED.matcher(number).matches()) {
            return number.replaceAll("['\u2019\\h]", "").replace(',', '.');
        } else if (EITHER.matcher(number).matches()) {
            boolean mantissa = rest.matches("[eE][+-]?\\d.*");
            return mantissa || marksDecimals(number) ? number.replace(',', '.') : number.replaceAll("[.,]", "");
        } else if (POINT.matcher(number).matches()) {
            return number.replace(",", "");
        }
        return COMMA.matcher(number).matches() ? number.replace(".", "").replace(',', '.') : number;
    }

    /** A mark groups thousands only if both the delimiter and other cells say so. */
    private boolean marksDecimals(String number) {
        boolean comma = number.contains(",");
        boolean seenAsDecimal = comma ? commas : points;
        boolean otherSeen = comma ? points : commas;
        boolean usual = comma == (delimiter == ';');
        if (!otherSeen && (seenAsDecimal || usual)) {
            return true;
        } else if (otherSeen && !seenAsDecimal && !usual) {
            return false;
        }
        throw new IllegalArgumentException("'" + number + "' could have decimals or thousands; write "
                + number.replaceAll("[.,]", "") + " or " + number + "0");
    }
}
