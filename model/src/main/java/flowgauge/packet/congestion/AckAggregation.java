package flowgauge.packet.congestion;

import flowgauge.packet.events.Ticks;

/** The most segments that recent bursts of ACKs brought beyond the estimated rate. BBR adds them to cwnd. */
final class AckAggregation {
    private static final int WINDOW_ROUNDS = 5;
    private static final long MOST_TICKS = Ticks.of(0.1);

    private long burstStartedAt;
    private long burstAcked;
    private int rounds;
    private long extra;
    private long earlierExtra;

    void update(AckSample ack, boolean roundStart, double rate, long cwnd) {
        if (roundStart && ++rounds == WINDOW_ROUNDS) {
            rounds = 0;
            earlierExtra = extra;
            extra = 0;
        }
        long expected = (long) (rate * (ack.now - burstStartedAt));
        if (burstAcked <= expected) {
            burstStartedAt = ack.now;
            burstAcked = 0;
            expected = 0;
        }
        burstAcked += ack.acked;
        extra = Math.max(extra, Math.min(cwnd, burstAcked - expected));
    }

    long segments(double rate) {
        return Math.min(Math.max(extra, earlierExtra), (long) (rate * MOST_TICKS));
    }
}
