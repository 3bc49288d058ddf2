package flowgauge.packet;

/** Simulated time, in whole picoseconds, so that what is simultaneous stays so however long a run lasts. */
final class Ticks {
    static final double PER_SECOND = 1e12;

    /** Later than any run ends, yet small enough that a few of them add up without overflow. */
    static final long NEVER = 1L << 60;

    /** The longest run that ends before {@link #NEVER}. */
    static final long MOST_SECONDS = 1_000_000;

    private Ticks() {}

    static long of(double seconds) {
        return Math.min(NEVER, Math.round(seconds * PER_SECOND));
    }

    static double toSeconds(double ticks) {
        return ticks / PER_SECOND;
    }

    static double perByte(double rateBps) {
        return 8 * PER_SECOND / rateBps;
    }
}
