package flowgauge.units;

import flowgauge.input.Digits;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A kind of quantity. Values are doubles in the base unit: bits a second, seconds or bytes. */
public enum Unit {
    RATE("rate", "100Mbps", rates(), List.of("Tbps", "Gbps", "Mbps", "kbps", "bps")),
    TIME("time", "5ms", times(), List.of("s", "ms", "us", "ns")),
    SIZE("size", "1460B", sizes(), List.of("GB", "MB", "kB", "B"));

    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][+-]?\\d{1,3})?)\\h*+(.*)");

    /** Past this many zeros a number is written with an exponent. */
    private static final int MOST_ZEROS = 20;

    private final String noun;
    private final String example;

    @SuppressWarnings("ImmutableEnumChecker") // copied into an unmodifiable map
    private final Map<String, BigDecimal> factors;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> written;

    Unit(String noun, String example, Map<String, BigDecimal> factors, List<String> written) {
        this.noun = noun;
        this.example = example;
        this.factors = Map.copyOf(factors);
        this.written = written;
    }

    /**
     * Reads a quantity such as {@code 100 Mbit/s}. Only zero may go without a unit.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public double parse(String text) {
        Matcher parts = QUANTITY.matcher(text.strip());
        if (!parts.matches()) {
            throw refusal(text, "is not a " + noun + "; write one like " + example);
        }
        BigDecimal number = new BigDecimal(parts.group(1));
        String symbol = parts.group(2);
        if (number.signum() < 0) {
            throw refusal(text, "is negative; write a " + noun + " like " + example);
        }
        if (symbol.isEmpty() && number.signum() == 0) {
            return 0;
        }
        double value = number.multiply(factor(text, symbol)).doubleValue();
        if (Double.isInfinite(value)) {
            throw refusal(text, "is too large; write a " + noun + " like " + example);
        }
        return value;
    }

    /** Tells whether a text is a number followed by a unit of this quantity. */
    public boolean reads(String text) {
        Matcher parts = QUANTITY.matcher(text.strip());
        return parts.matches() && knows(parts.group(2));
    }

    /** Tells whether a symbol such as {@code Mb/s} is a unit of this quantity. */
    public boolean knows(String symbol) {
        return factors.containsKey(folded(symbol));
    }

    /** Letter case matters only in telling b, a bit, from B, a byte. Nobody means millibits or megaseconds. */
    private static String folded(String symbol) {
        String lower = symbol.toLowerCase(Locale.ROOT);
        boolean spelledOut = lower.contains("bit") || lower.contains("byte");
        return spelledOut || symbol.indexOf('B') < 0 ? lower : lower.replace('b', 'B');
    }

    private BigDecimal factor(String text, String symbol) {
        BigDecimal factor = factors.get(folded(symbol));
        if (this == RATE && symbol.endsWith("S") && symbol.matches("[KMGT]?B(PS|/S)")) {
            throw refusal(
                    text,
                    "is all capitals, so it could be bits or bytes; write Mbps or Mbit/s for bits, MB/s for bytes");
        } else if (factor != null) {
            return factor;
        } else if (symbol.isEmpty()) {
            throw refusal(text, "has no unit; write a " + noun + " like " + example);
        } else if (symbol.startsWith(",")) {
            throw refusal(text, "has a comma, which could mark decimals or thousands; use a point and no grouping");
        }
        if (this == SIZE && knows(symbol.replace('b', 'B'))) {
            throw refusal(text, "could be bits or bytes; write B for bytes, like 60kB, or spell out bit");
        }
        throw refusal(text, "has no unit of " + noun + " that is known; use one of " + String.join(", ", written));
    }

    /** Writes a quantity so that {@link #parse} gives back exactly the same value. */
    public String format(double value) {
        return format(BigDecimal.valueOf(value));
    }

    private String format(BigDecimal exact) {
        if (exact.signum() == 0) {
            return this == TIME ? "0s" : "0" + written.get(written.size() - 1);
        }
        BigDecimal plain = exact.stripTrailingZeros();
        // Each written unit is a thousandth of the one before.
        int exponent = this == TIME ? 0 : 3 * (written.size() - 1);
        // Frame and segment sizes read better as 1460B than as 1.46kB.
        int most = (this == SIZE ? 0 : plain.precision() - 1) - plain.scale();
        int i = 0;
        for (; exponent > most && i < written.size() - 1; i++) {
            exponent -= 3;
        }
        int scale = plain.scale() + exponent;
        if (Math.abs(scale) > MOST_ZEROS) {
            return plain.scaleByPowerOfTen(-exponent) + written.get(i);
        }
        return plain.scaleByPowerOfTen(-exponent).toPlainString().concat(written.get(i));
    }

    /** Writes a quantity for people, to four significant digits. */
    public String show(double value) {
        return Double.isFinite(value) ? format(Digits.round(value, 4)) : "";
    }

    private static IllegalArgumentException refusal(String text, String why) {
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return new IllegalArgumentException("'" + shown.replaceAll("[\\p{Cc}\\v]", " ") + "' " + why);
    }

    private static Map<String, BigDecimal> rates() {
        Map<String, BigDecimal> factors = new HashMap<>();
        addPrefixed(factors, "1", "bps", "b/s", "b/sec", "bit/s", "bits/s", "bit/sec", "bits/sec");
        addPrefixed(factors, "8", "Bps", "B/s", "B/sec", "byte/s", "bytes/s", "byte/sec", "bytes/sec");
        return factors;
    }

    private static Map<String, BigDecimal> sizes() {
        Map<String, BigDecimal> factors = new HashMap<>();
        addPrefixed(factors, "1", "B", "byte", "bytes");
        addPrefixed(factors, "0.125", "bit", "bits");
        return factors;
    }

    private static Map<String, BigDecimal> times() {
        Map<String, BigDecimal> factors = new HashMap<>();
        // Both the micro sign and the Greek letter occur in users' files.
        Map.of("", "1", "m", "1e-3", "u", "1e-6", "\u00b5", "1e-6", "\u03bc", "1e-6", "n", "1e-9", "p", "1e-12")
                .forEach((prefix, factor) -> {
                    factors.put(prefix + "s", new BigDecimal(factor));
                    factors.put(prefix + "sec", new BigDecimal(factor));
                });
        factors.put("second", BigDecimal.ONE);
        factors.put("seconds", BigDecimal.ONE);
        factors.put("min", BigDecimal.valueOf(60));
        factors.put("h", BigDecimal.valueOf(3600));
        factors.put("d", BigDecimal.valueOf(86_400));
        return factors;
    }

    private static void addPrefixed(Map<String, BigDecimal> factors, String base, String... symbols) {
        BigDecimal one = new BigDecimal(base);
        for (String symbol : symbols) {
            factors.put(symbol, one);
            for (int power = 1; power <= 4; power++) {
                String prefix = "kmgt".substring(power - 1, power);
                factors.put(prefix + symbol, one.scaleByPowerOfTen(3 * power));
                factors.put(prefix + "i" + symbol, one.multiply(BigDecimal.valueOf(1L << (10 * power))));
            }
        }
    }
}
