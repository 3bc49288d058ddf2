package flowgauge.packet.events;

/** Simulated time, in whole picoseconds, so that what is simultaneous stays so however long a run lasts. */
public final class Ticks {
    public static final double PER_SECOND = 1e12;

    /** Later than any run ends, yet small enough that a few of them add up without overflow. */
    public static final long NEVER = 1L << 60;

    /** The longest run that ends before {@link #NEVER}. */
    public static final long MOST_SECONDS = 1_000_000;

    private Ticks() {}

    public static long of(double seconds) {
        return Math.min(NEVER, Math.round(seconds * PER_SECOND));
    }

    public static double toSeconds(double ticks) {
        return ticks / PER_SECOND;
    }

    public static double perByte(double rateBps) {
        return 8 * PER_SECOND / rateBps;
    }
}
