package flowgauge.report.survey;

import flowgauge.compare.Comparison;
import flowgauge.compare.Totals;

/** The two engines of a comparison. */
public record Pair(String model, String reference) {
    public static Pair of(Comparison comparison) {
        return new Pair(comparison.model(), comparison.reference());
    }

    public static Pair of(Totals totals) {
        return new Pair(totals.model(), totals.reference());
    }

    @Override
    public String toString() {
        return model + " against " + reference;
    }
}
