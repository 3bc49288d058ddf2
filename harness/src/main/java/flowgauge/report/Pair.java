package flowgauge.report;

import flowgauge.compare.Comparison;

/** The two engines of a comparison. */
record Pair(String model, String reference) {
    static Pair of(Comparison comparison) {
        return new Pair(comparison.model(), comparison.reference());
    }

    @Override
    public String toString() {
        return model + " against " + reference;
    }
}
