package flowgauge.flow;

/** Moves terms toward their targets, each by a part of the way that shrinks while the term swings to and fro. */
final class Easing {
    private static final float LEAST_PART = 0.002f;

    private final float[] last;

    /** One less the part, so that a new array starts every term at the whole way. */
    private final float[] held;

    Easing(int terms) {
        last = new float[terms];
        held = new float[terms];
    }

    /** Returns how much of a wanted change to make. */
    double of(int term, double change, double damping) {
        float part = 1 - held[term];
        if (change * last[term] >= 0) {
            part = Math.min(1, part * 1.25f);
        } else if (Math.abs(change) > 0.6 * Math.abs(last[term])) {
            part = Math.max(LEAST_PART, part * 0.5f);
        }
        held[term] = 1 - part;
        last[term] = (float) change;
        return damping * part * change;
    }
}
