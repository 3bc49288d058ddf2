package flowgauge.report.page;

import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.LogError;
import flowgauge.report.chart.Numbers;
import flowgauge.report.figure.Quantities;
import flowgauge.report.page.View.Cell;
import java.util.Locale;

/** How figures read in the report's tables. */
final class Cells {
    /** A flow that is off by more than 10% counts as badly predicted. */
    static final double BAD = Math.log(1.1);

    private static final double VERY_BAD = Math.log(1.5);

    private Cells() {}

    static String tone(double error) {
        return error > VERY_BAD ? "worse" : error > BAD ? "bad" : "";
    }

    static Cell error(double error) {
        Cell cell = Cell.of(LogError.show(error)).withStyle(tone(error));
        return error == LogError.STARVED ? cell.withKey(error) : cell;
    }

    /** Adds by how much the larger of the two figures exceeds the smaller. */
    static Cell errorWithPercent(double error) {
        return error(error).withAside(Double.isFinite(error) ? percent(Math.expm1(error)) : "");
    }

    static String percent(double fraction) {
        double percent = Math.abs(100 * fraction);
        return (percent < 99.95 ? String.format(Locale.ROOT, "%.1f", percent) : Numbers.significant(percent, 3)) + "%";
    }

    static String signedPercent(double fraction) {
        return !Double.isFinite(fraction)
                ? ""
                : (fraction <= -5e-4 ? "-" : fraction >= 5e-4 ? "+" : "") + percent(fraction);
    }

    static Cell seconds(double seconds) {
        String text = seconds < 120
                ? Numbers.withUnit(seconds, Quantities.SECONDS)
                : Numbers.significant(seconds / 60, 3) + " min";
        return Cell.of(Double.isNaN(seconds) ? "" : text).withKey(seconds);
    }

    static Cell speedUp(double ratio) {
        if (!Double.isFinite(ratio)) {
            return Cell.of("");
        }
        String text = Numbers.significant(ratio, ratio < 10 ? 2 : 3);
        return Cell.of((ratio < 1000 ? text : count(Math.round(Double.parseDouble(text)))) + "×")
                .withKey(ratio);
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Writes a count with its noun, such as {@code 1 case} or {@code 1,200 cases}. */
    static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns the style of a judgement or a kind of change. One without a rule in the style sheet is grey. */
    static String tone(Enum<?> kind) {
        return kind.toString().replace(' ', '-');
    }

    static Cell badge(Enum<?> kind) {
        return Cell.of(kind).withStyle("badge " + tone(kind)).withKey(kind.ordinal());
    }

    static Cell verdict(Comparison comparison, Judgement judgement) {
        return badge(judgement).withAside(comparison.defects().isEmpty() ? "" : "known defect");
    }

    /** Returns a sentence, whose column is not squeezed by the others. */
    static Cell prose(String text) {
        return Cell.of(text).withStyle(text.isEmpty() ? "" : "prose");
    }

    /** Writes the part of some flows whose reference lies in the model's range. */
    static Cell coverage(int inRange, int ranged) {
        return ranged == 0
                ? Cell.of("")
                : Cell.of(percent((double) inRange / ranged)).withAside("of " + count(ranged));
    }
}
