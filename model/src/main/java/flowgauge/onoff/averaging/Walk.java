package flowgauge.onoff.averaging;

/** A random sequence of combinations whose weighted mean is the group's. */
interface Walk {
    /** Returns the present counts, indexed as for {@link Combinations}. They change with each step. */
    double[] counts();

    /** Moves on from the present combination, given its figures, and returns the weight that it has. */
    double step(Figures present);

    /** Takes in better means than those that it started from. */
    default void tune(Figures means) {}
}
