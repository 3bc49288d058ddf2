package flowgauge.importer;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a speed in free text such as "dark fibre 1 Gb/s", "OC-192c" or "2x10GE". A range gives its lower end. */
final class SpeedLabel {
    private static final int LONGEST = 200;
    private static final String NUMBER = "\\d{1,9}(?:[.]\\d{1,9}|,\\d{1,2})?";
    private static final double OC_1_BPS = 51.84e6;
    private static final Map<String, Double> CARRIERS =
            Map.of("t1", 1.544e6, "ds1", 1.544e6, "e1", 2.048e6, "e3", 34.368e6, "t3", 44.736e6, "ds3", 44.736e6);

    private static final List<Form> FORMS = List.of(
            new Form(
                    "(?<n>" + NUMBER + ")(?:\\h*[-\u2013]\\h*" + NUMBER
                            + ")?\\h*(?<prefix>[kmgt]?)(?<b>b)(?<it>its?)?(?:ps|/s(?:ec)?)",
                    found -> prefixed(found) * (isBytes(found) ? 8 : 1)),
            new Form("(?:oc|sts)[-\\h]?(?<n>\\d{1,4})c?", found -> number(found) * OC_1_BPS),
            new Form("stm[-\\h]?(?<n>\\d{1,4})c?", found -> number(found) * 3 * OC_1_BPS),
            new Form(
                    "(?<n>" + NUMBER + ")[-\\h]?(?<prefix>[mg])(?:bits?|be?|e|ig(?:abit|e)?|base\\S*)?(?<!\\d\\h?m)",
                    SpeedLabel::prefixed),
            new Form("(?<n>" + NUMBER + ")\\h?(?<prefix>(?-i:M))", SpeedLabel::prefixed),
            new Form("gig(?:abit|-?e)|gb?e", found -> 1e9),
            new Form("fast\\h?ethernet", found -> 1e8),
            new Form(
                    "(?<name>(?:t|ds)-?[13]|(?-i:E)-?[13])",
                    found -> CARRIERS.getOrDefault(
                            found.group("name").toLowerCase(Locale.ROOT).replace("-", ""), 0.0)));

    private SpeedLabel() {}

    /** Returns the speed in bits a second, or null if the text names none. */
    static @Nullable Double parse(String text) {
        String head = text.substring(0, Math.min(LONGEST, text.length()));
        for (Form form : FORMS) {
            Matcher found = form.pattern().matcher(head);
            if (found.find()) {
                String count = found.group("before") != null ? found.group("before") : found.group("after");
                double bps = form.bps().applyAsDouble(found) * (count == null ? 1 : Integer.parseInt(count));
                return bps >= 1 ? Math.rint(bps) : null;
            }
        }
        return null;
    }

    private static double number(Matcher found) {
        return Double.parseDouble(found.group("n").replace(',', '.'));
    }

    private static double prefixed(Matcher found) {
        String prefix = found.group("prefix").toLowerCase(Locale.ROOT);
        return number(found) * Math.pow(1000, prefix.isEmpty() ? 0 : "kmgt".indexOf(prefix) + 1);
    }

    /** On a map in capitals, 10 GBPS is bits. */
    private static boolean isBytes(Matcher found) {
        return found.group("b").equals("B")
                && found.group("it") == null
                && found.group().matches(".*B[p/]s.*");
    }

    private record Form(Pattern pattern, ToDoubleFunction<Matcher> bps) {
        /** Any form may be a bundle, as in 2x10G or STM-1 x 4. */
        Form(String regex, ToDoubleFunction<Matcher> bps) {
            this(
                    Pattern.compile(
                            "(?<![\\p{L}\\d]|\\d[.,])(?:(?<before>\\d{1,3})\\h*[x*\u00d7]\\h*)?(?:" + regex
                                    + ")(?:\\h*[x*\u00d7]\\h*(?<after>\\d{1,3}))?(?![\\p{L}\\d])",
                            Pattern.CASE_INSENSITIVE),
                    bps);
        }
    }
}
