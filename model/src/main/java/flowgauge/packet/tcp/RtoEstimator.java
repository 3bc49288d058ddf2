package flowgauge.packet.tcp;

import flowgauge.packet.events.Ticks;

/** The retransmission timeout of RFC 6298. */
final class RtoEstimator {
    private static final long FIRST_TICKS = Ticks.of(1);
    private static final long AFTER_LOST_SYN_TICKS = Ticks.of(3);
    private static final long MOST_TICKS = Ticks.of(60);
    private static final long CLOCK_GRANULARITY_TICKS = Ticks.of(0.001);

    private final long leastTicks;

    /** Linux adds the least timeout to SRTT. With a sample from every ACK, RTTVAR alone would leave no margin. */
    private final boolean leastIsMargin;

    private long smoothedTicks = -1;
    private long variationTicks;
    private long ticks;

    RtoEstimator(double leastSeconds, boolean leastIsMargin) {
        this.leastIsMargin = leastIsMargin;
        leastTicks = Ticks.of(leastSeconds);
        ticks = Math.max(FIRST_TICKS, leastTicks);
    }

    long ticks() {
        return ticks;
    }

    /** Returns the smoothed round trip, or 0 before the first measurement. */
    long smoothedTicks() {
        return Math.max(0, smoothedTicks);
    }

    /** Takes the round trip of a segment that was sent only once (section 2). This ends any back-off. */
    void measure(long roundTripTicks) {
        if (smoothedTicks < 0) {
            smoothedTicks = roundTripTicks;
            variationTicks = roundTripTicks / 2;
        } else {
            variationTicks += (Math.abs(smoothedTicks - roundTripTicks) - variationTicks) / 4;
            smoothedTicks += (roundTripTicks - smoothedTicks) / 8;
        }
        long estimate =
                smoothedTicks + Math.max(leastIsMargin ? leastTicks : CLOCK_GRANULARITY_TICKS, 4 * variationTicks);
        ticks = Math.min(MOST_TICKS, Math.max(leastTicks, estimate));
    }

    /** Rule 5.5. */
    void backOff() {
        ticks = Math.min(MOST_TICKS, 2 * ticks);
    }

    /** Rule 5.7. */
    void resetAfterLostSyn() {
        ticks = Math.max(AFTER_LOST_SYN_TICKS, leastTicks);
    }
}
