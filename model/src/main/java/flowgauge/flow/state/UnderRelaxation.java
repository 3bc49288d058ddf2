package flowgauge.flow.state;

/** Moves terms toward their targets, each by a part of the way that shrinks while the term swings to and fro. */
final class UnderRelaxation {
    private static final float LEAST_PART = 0.05f;

    /** A term swings if its change turns round and keeps more than this part of its size. */
    private static final float SWING = 0.4f;

    private final float[] last;

    /** One less the part, so that a new array starts every term at the whole way. */
    private final float[] held;

    UnderRelaxation(int terms) {
        last = new float[terms];
        held = new float[terms];
    }

    /** Returns how much of a wanted change to make. */
    double of(int term, double change, Pace pace) {
        if (!pace.underRelaxed()) {
            return pace.part() * change;
        }
        float left = last[term] == 0 ? 0 : (float) change / last[term];
        last[term] = (float) change;
        if (held[term] == 0 && left > -SWING) {
            return pace.part() * change;
        }
        float part = Math.max(LEAST_PART, Math.min(1, (1 - held[term]) * growth(left)));
        held[term] = 1 - part;
        return pace.part() * part * change;
    }

    /** While a term closes in, the secant gives the part that would have taken it all the way (Wegstein's method). */
    private static float growth(float left) {
        if (left >= 1) {
            return 1.25f;
        } else if (left >= 0) {
            return Math.min(2, 1 / (1 - left));
        }
        return left > -SWING ? 1 : 0.5f;
    }
}
