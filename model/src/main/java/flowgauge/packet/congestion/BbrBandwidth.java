package flowgauge.packet.congestion;

/**
 * BBR's estimate of the bottleneck's rate, in segments a tick: the highest delivery rate of the last ten round trips. Two
 * lossy periods in a row with a like rate are taken for a policer, as in Linux, and their mean holds for 48 round trips.
 */
final class BbrBandwidth {
    private static final int FILTER_ROUNDS = 10;
    private static final int LEAST_PERIOD_ROUNDS = 4;
    private static final int MOST_PERIOD_ROUNDS = 16;
    private static final int POLICED_ROUNDS = 48;
    private static final double POLICED_LOSS = 0.195;
    private static final double LIKE_RATES = 1.0 / 8;

    /** The highest rate of the present round and of each one in the filter, in a ring. */
    private final double[] roundMax = new double[FILTER_ROUNDS + 1];

    private long round;
    private long filteredRound;
    private double max;

    private boolean policed;
    private boolean inPeriod;
    private double periodRate;
    private long periodRound;
    private long periodStartedAt;
    private long periodDelivered;
    private long periodLost;

    double max() {
        return max;
    }

    double estimate() {
        return policed ? periodRate : max;
    }

    boolean isPoliced() {
        return policed;
    }

    /** Takes a valid sample. One from a sender that held back counts only if it is higher than the estimate. */
    void update(AckSample ack, boolean roundStart, boolean heldBack) {
        round += roundStart ? 1 : 0;
        watchForPolicer(ack, heldBack);
        if (heldBack && ack.deliveryRate < max) {
            return;
        }
        if (filteredRound < round) {
            while (filteredRound < round) {
                roundMax[(int) (++filteredRound % roundMax.length)] = 0;
            }
            max = 0;
            for (double rate : roundMax) {
                max = Math.max(max, rate);
            }
        }
        int slot = (int) (round % roundMax.length);
        roundMax[slot] = Math.max(roundMax[slot], ack.deliveryRate);
        max = Math.max(max, ack.deliveryRate);
    }

    private void watchForPolicer(AckSample ack, boolean heldBack) {
        if (!inPeriod && ack.lost > 0) {
            beginPeriod(ack);
        }
        long rounds = round - periodRound;
        if (policed ? rounds >= POLICED_ROUNDS : heldBack || rounds > MOST_PERIOD_ROUNDS) {
            policed = false;
            inPeriod = false;
            periodRate = 0;
        } else if (!policed && ack.lost > 0 && rounds >= LEAST_PERIOD_ROUNDS) {
            long delivered = ack.delivered - periodDelivered;
            if (ack.lostTotal - periodLost >= POLICED_LOSS * delivered) {
                double rate = (double) delivered / (ack.now - periodStartedAt);
                policed = Math.abs(rate - periodRate) <= LIKE_RATES * periodRate;
                periodRate = policed ? (rate + periodRate) / 2 : rate;
                beginPeriod(ack);
            }
        }
    }

    private void beginPeriod(AckSample ack) {
        inPeriod = true;
        periodRound = round;
        periodStartedAt = ack.now;
        periodDelivered = ack.delivered;
        periodLost = ack.lostTotal;
    }
}
