package flowgauge.importer;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a speed in free text such as "dark fibre 1 Gb/s", "OC-192c" or "2x10GE + STM-4". */
final class SpeedLabel {
    /**
     * What a label says.
     *
     * @param bpsIfBits the speed if its writer meant bits by B
     * @param members how many links make up the speed
     * @param vague whether the label gives a range, of which this is the lower end, a bound, or other speeds too
     */
    record Speed(double bps, double bpsIfBits, int members, boolean vague) {}

    static final String NUMBER = "\\d{1,9}(?:[.]\\d{1,9}|,\\d{1,2})?";
    private static final int LONGEST = 200;
    private static final Pattern PLUS = Pattern.compile("(?i)(?<!sfp)\\+");

    /** Such as E1/1, ge-0/0/1 and GigabitEthernet 0/1. */
    private static final Pattern PORT = Pattern.compile(
            "(?i)(?<![a-z\\d])(?:[a-z\\d]*[a-z]-?|(?:(?:gigabit|fast)\\h?ethernet|gig-?e|gb?e|[et][13])\\h)\\d+(?:[/:]\\d+)++(?![a-z]|\\h?[kmg]b)");

    private static final Pattern BOUND = Pattern.compile(
            "(?i)[<>\u2264\u2265]\\h*=?\\h*\\d|\\d\\h*[-\u2013/]\\h*[\\d.]+\\h*[kmg]b|\\bn\\h*[x*\u00d7]|\\b(?:less than|up to|below|more)\\b");
    private static final double OC_1_BPS = 51.84e6;
    private static final Map<String, Double> CARRIERS =
            Map.of("t1", 1.544e6, "ds1", 1.544e6, "e1", 2.048e6, "e3", 34.368e6, "t3", 44.736e6, "ds3", 44.736e6);

    private static final List<Form> FORMS = List.of(
            new Form(
                    "(?<n>" + NUMBER + ")(?:\\h*[-\u2013]\\h*" + NUMBER
                            + ")?\\h*(?<prefix>[kmgt]?)b(?:its?)?(?:p?s|/s(?:ec)?)",
                    SpeedLabel::prefixed),
            new Form("(?:oc|sts)[-\\h]?(?<n>\\d{1,4})c?", found -> number(found) * OC_1_BPS),
            new Form("stm[-\\h]?(?<n>\\d{1,4})c?", found -> number(found) * 3 * OC_1_BPS),
            new Form(
                    "(?<n>" + NUMBER + ")[-\\h]?(?<prefix>[mg])(?:bits?|be?|e|ig(?:abit|e)?|base\\S*)?(?<!\\d\\h?m)",
                    SpeedLabel::prefixed),
            new Form("(?<n>" + NUMBER + ")\\h?(?<prefix>(?-i:M))", SpeedLabel::prefixed),
            new Form("ten[-\\h]?gig(?:abit(?:ethernet)?|-?e)?", found -> 1e10),
            new Form("gig(?:abit|-?e)|gb?e", found -> 1e9),
            new Form("fast\\h?ethernet", found -> 1e8),
            new Form(
                    "(?<name>(?:t|ds)-?[13]|(?-i:E)-?[13])(?![-./:]\\d)",
                    found -> CARRIERS.getOrDefault(
                            found.group("name").toLowerCase(Locale.ROOT).replace("-", ""), 0.0)));

    private SpeedLabel() {}

    /** Returns the speed, or null if the text names none. Terms joined by + add up. */
    static @Nullable Speed parse(String text) {
        String plain = PORT.matcher(Sites.head(text, LONGEST)).replaceAll(";");
        Speed sum = new Speed(0, 0, 0, BOUND.matcher(plain).find());
        for (String each : PLUS.split(plain, -1)) {
            Speed term = term(each);
            sum = new Speed(
                    sum.bps + term.bps,
                    sum.bpsIfBits + term.bpsIfBits,
                    sum.members + term.members,
                    sum.vague || term.vague);
        }
        return sum.bpsIfBits >= 1 ? sum : null;
    }

    private static Speed term(String text) {
        for (Form form : FORMS) {
            Matcher found = form.pattern().matcher(text);
            if (found.find()) {
                String count = found.group("before") != null ? found.group("before") : found.group("after");
                int members = count == null ? 1 : Integer.parseInt(count);
                double bits = Math.rint(form.bps().applyAsDouble(found) * members);
                double other = term(text.substring(0, found.start()) + ";" + text.substring(found.end())).bpsIfBits;
                boolean vague = other > 0 && Math.abs(other - bits) > bits / 20;
                return new Speed(isBytes(found.group()) ? 8 * bits : bits, bits, members, vague);
            }
        }
        return new Speed(0, 0, 0, true);
    }

    private static double number(Matcher found) {
        return Double.parseDouble(found.group("n").replace(',', '.'));
    }

    private static double prefixed(Matcher found) {
        String prefix = found.group("prefix").toLowerCase(Locale.ROOT);
        return number(found) * Math.pow(1000, prefix.isEmpty() ? 0 : "kmgt".indexOf(prefix) + 1);
    }

    /** On a map in capitals, 10 GBPS is bits. */
    private static boolean isBytes(String speed) {
        return speed.contains("Bps") || speed.contains("B/s");
    }

    private record Form(Pattern pattern, ToDoubleFunction<Matcher> bps) {
        /** Any form may be a bundle, as in 2x10G or STM-1 x 4. */
        Form(String regex, ToDoubleFunction<Matcher> bps) {
            this(
                    Pattern.compile(
                            "(?<![\\p{L}\\d]|\\d[.,])(?:(?<before>\\d{1,3})\\h*[x*\u00d7]\\h*)?(?:" + regex
                                    + ")(?:\\h*\\(?[x*\u00d7]\\h*(?<after>\\d{1,3})(?!\\h*(?:km|ms)\\b))?(?![\\p{L}\\d])",
                            Pattern.CASE_INSENSITIVE),
                    bps);
        }
    }
}
