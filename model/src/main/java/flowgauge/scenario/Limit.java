package flowgauge.scenario;

/** How much may wait in a queue, not counting the frame that is being sent. */
public record Limit(long amount, boolean inBytes) {
    public static final Limit UNLIMITED = frames(Long.MAX_VALUE);

    public Limit {
        Check.that(amount >= 1, "limit must be at least 1, or unlimited");
    }

    public static Limit frames(long count) {
        return new Limit(count, false);
    }

    /** Returns a limit on the sum of the waiting frames' sizes on the wire. */
    public static Limit bytes(long count) {
        return new Limit(count, true);
    }

    public boolean isUnlimited() {
        return amount == Long.MAX_VALUE;
    }
}
