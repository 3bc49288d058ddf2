package flowgauge.packet.congestion;

import flowgauge.packet.events.Ticks;

/**
 * Ends slow start before it overflows the queue (Ha and Rhee, "Taming the Elephants", 2011), with Linux's constants: when
 * a train of close ACKs has lasted half an RTT, or the RTT has risen by an eighth.
 */
final class HyStart {
    private static final int LEAST_CWND = 16;
    private static final int RTT_SAMPLES = 8;
    private static final long TRAIN_GAP_TICKS = Ticks.of(0.002);
    private static final long ACK_DELAY_TICKS = Ticks.of(0.001);
    private static final long LEAST_RISE_TICKS = Ticks.of(0.004);
    private static final long MOST_RISE_TICKS = Ticks.of(0.016);

    /** Linux allows for ACKs that offloads delay: by four bursts of 64 kB at twice cwnd an RTT, or 1 ms if less. */
    private static final double ACK_DELAY_SEGMENTS = 90;

    private long roundEnd;
    private long roundStartedAt;
    private long trainEndsAt;
    private long roundMinRtt;
    private int samples;

    boolean endsSlowStart(AckSample ack, double cwnd) {
        if (ack.rttTicks == AckSample.NO_RTT) {
            return false;
        }
        if (ack.priorDelivered >= roundEnd) {
            roundEnd = ack.delivered;
            roundStartedAt = ack.now;
            trainEndsAt = ack.now;
            roundMinRtt = Ticks.NEVER;
            samples = 0;
        }
        if (cwnd < LEAST_CWND) {
            return false;
        }
        if (ack.now - trainEndsAt <= TRAIN_GAP_TICKS) {
            trainEndsAt = ack.now;
        }
        long ackDelay = Math.min(ACK_DELAY_TICKS, (long) (ack.rttTicks * ACK_DELAY_SEGMENTS / cwnd));
        roundMinRtt = Math.min(roundMinRtt, ack.rttTicks);
        long rise = Math.min(MOST_RISE_TICKS, Math.max(LEAST_RISE_TICKS, ack.minRttTicks / 8));
        return trainEndsAt - roundStartedAt > (ack.minRttTicks + ackDelay) / 2
                || (++samples > RTT_SAMPLES && roundMinRtt > ack.minRttTicks + rise);
    }
}
