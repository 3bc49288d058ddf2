package flowgauge.onoff;

/**
 * How much work the model may do. Work is counted, not timed, so that results are the same on every machine. A
 * network's size is the sum of its flows' hops, to which the cost of one solve is about proportional.
 *
 * @param merges whether identical sources collapse into counts, and groups that share no port are split
 * @param enumerated the most combinations to enumerate, times the size
 * @param solved the most solves while sampling, times the size
 * @param precision the mean relative half-width of the transfer times at which sampling stops early
 */
record Effort(boolean merges, long enumerated, long solved, double precision) {
    static final Effort USUAL = new Effort(true, 1_000_000, 12_000_000, 0.01);

    private static final int SMALLEST_SIZE = 50;
    private static final int FEWEST_SOLVES = 128;

    /** A step to a combination that was solved before costs a small part of a solve. */
    private static final int STEPS_PER_SOLVE = 8;

    long mostEnumerated(long size) {
        return Math.max(FEWEST_SOLVES, enumerated / Math.max(SMALLEST_SIZE, size));
    }

    long mostSolves(long size) {
        return Math.max(FEWEST_SOLVES, solved / Math.max(SMALLEST_SIZE, size));
    }

    long mostSteps(long size) {
        return STEPS_PER_SOLVE * mostSolves(size);
    }
}
