package flowgauge.packet.congestion;

import flowgauge.packet.events.Ticks;
import flowgauge.scenario.TcpSettings;

/**
 * CUBIC (RFC 9438) as Linux runs it. Linux departs from the RFC in four ways that all lower the rate under loss: windows
 * are whole segments and round down; the Reno-friendly estimate keeps its slope of 0.53 past the last maximum; cwnd
 * takes a round trip to reach that estimate; and the curve looks ahead by the least RTT, not the smoothed one.
 */
final class Cubic extends LinuxReno {
    private static final double C = 0.4;
    private static final double BETA = TcpSettings.Variant.CUBIC.beta();

    /** The round trips in which the Reno-friendly estimate gains a segment: 1 / alpha of section 4.3. */
    private static final double RENO_FRIENDLY_ROUNDS = (1 + BETA) / (3 * (1 - BETA));

    /** Until the first loss, cwnd grows by at least 5% a round trip. */
    private static final long DEAREST_FIRST_INCREASE = 20;

    private static final long NO_EPOCH = -1;

    private HyStart hyStart = new HyStart();
    private long minRttTicks;
    private long epochStart = NO_EPOCH;

    /** W_max, or 0 before the first loss and after a timeout. */
    private double lastMax;

    private double plateau;
    private double secondsToPlateau;
    private long renoEstimate;
    private long renoCredit;

    Cubic(TcpSettings settings) {
        super(settings);
    }

    @Override
    public void onAck(AckSample ack) {
        minRttTicks = ack.minRttTicks;
        if (cwnd < ssthresh && hyStart.endsSlowStart(ack, cwnd)) {
            ssthresh = cwnd;
        }
    }

    @Override
    long segmentsPerIncrease(long acknowledged, long now) {
        long window = (long) cwnd;
        if (epochStart == NO_EPOCH) {
            epochStart = now;
            plateau = Math.max(lastMax, cwnd);
            secondsToPlateau = Math.cbrt((plateau - cwnd) / C);
            renoEstimate = window;
            renoCredit = 0;
        }
        long renoPrice = (long) (cwnd * RENO_FRIENDLY_ROUNDS);
        for (renoCredit += acknowledged; renoCredit > renoPrice; renoCredit -= renoPrice) {
            renoEstimate++;
        }
        long shortfall = Math.max(cubic(now + minRttTicks), renoEstimate) - window;
        long price = shortfall > 0 ? window / shortfall : 100 * window;
        return Math.max(2, lastMax == 0 ? Math.min(price, DEAREST_FIRST_INCREASE) : price);
    }

    /** W_cubic of section 4.2, rounded towards the plateau. */
    private long cubic(long time) {
        double pastPlateau = Ticks.toSeconds((double) (time - epochStart)) - secondsToPlateau;
        return (long) plateau + (long) (C * pastPlateau * pastPlateau * pastPlateau);
    }

    /** Sections 4.6 and 4.7. */
    @Override
    public void onLoss(long flightSize) {
        epochStart = NO_EPOCH;
        lastMax = cwnd < lastMax ? Math.floor(cwnd * (1 + BETA) / 2) : cwnd;
        super.onLoss(flightSize);
    }

    /** Section 4.8. */
    @Override
    public void onTimeout(long flightSize, boolean repeated) {
        super.onTimeout(flightSize, repeated);
        epochStart = NO_EPOCH;
        lastMax = 0;
        hyStart = new HyStart();
    }
}
