package flowgauge.importer;

import flowgauge.input.Node;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a delay, a length or a loss in a label such as "100 Mbps, 20 ms, 1% loss". */
final class LabelValues {
    private static final String NUMBER = "(?<![\\p{L}\\d]|\\d[.,])(" + SpeedLabel.NUMBER + ")\\h*";
    private static final Pattern DELAY = Pattern.compile("(?i)(?<!jitter[:=]?\\h?|\u00b1\\h?)" + NUMBER
            + "((?:[mn\u00b5\u03bc]|(?-i:u)|milli|micro)s(?:ec(?:ond)?s?)?)\\b(?!\\h*jitter(?![:=]?\\h?\\d))");
    private static final Pattern LENGTH = Pattern.compile("(?i)" + NUMBER + "(km|miles)\\b");
    private static final Pattern LOSS =
            Pattern.compile("(?i)(?:(?<=loss[:=]?\\h?)|(?=[\\d.,]++\\h*%\\h*(?:packet\\h)?loss))" + NUMBER + "(%)");
    private static final Pattern ROUND_TRIP = Pattern.compile("(?i)\\b(rtt|round.trip)\\b");

    private LabelValues() {}

    /** Returns seconds one way, kilometres or a probability, or null if the label gives none. */
    static @Nullable Double find(Node label, Measure measure) {
        Pattern pattern =
                switch (measure) {
                    case DELAY -> DELAY;
                    case LENGTH -> LENGTH;
                    case LOSS -> LOSS;
                    case RATE -> throw new IllegalArgumentException("SpeedLabel finds rates");
                };
        Matcher found = pattern.matcher(label.text());
        if (!found.find()) {
            return null;
        }
        double value = measure.value(label.withText(found.group(1).replace(',', '.')), found.group(2));
        return measure == Measure.DELAY && ROUND_TRIP.matcher(label.text()).find() ? value / 2 : value;
    }
}
