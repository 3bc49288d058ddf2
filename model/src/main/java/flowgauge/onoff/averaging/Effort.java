package flowgauge.onoff.averaging;

/**
 * How much work the model may do. Work is counted, not timed, so that results are the same on every machine. A
 * network's size is the sum of its flows' hops, to which the cost of one iteration is about proportional.
 *
 * @param merges whether identical sources collapse into counts, and groups that share no port are split
 * @param enumerated the most combinations to enumerate, times the size
 * @param sampled the most iterations of the solver while sampling, times the size
 * @param precision the mean relative half-width of the transfer times at which sampling stops early
 */
public record Effort(boolean merges, long enumerated, long sampled, double precision) {
    public static final Effort USUAL = new Effort(true, 1_000_000, 25_000_000, 0.01);

    private static final int SMALLEST_SIZE = 50;
    private static final int FEWEST_SOLVES = 128;

    /** A step costs about this many iterations if its combination is new, and less than one if not. */
    private static final int PASSES_PER_STEP = 8;

    public long mostEnumerated(long size) {
        return Math.max(FEWEST_SOLVES, enumerated / Math.max(SMALLEST_SIZE, size));
    }

    long mostPasses(long size) {
        return Math.max(FEWEST_SOLVES * PASSES_PER_STEP, sampled / Math.max(SMALLEST_SIZE, size));
    }

    /** Returns the steps that sampling can count on. */
    long plannedSteps(long size) {
        return mostPasses(size) / PASSES_PER_STEP;
    }
}
