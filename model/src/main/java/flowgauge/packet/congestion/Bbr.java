package flowgauge.packet.congestion;

import flowgauge.packet.events.Ticks;
import flowgauge.scenario.TcpSettings;
import java.util.SplittableRandom;

/**
 * BBR version 1 (Cardwell et al., "BBR: Congestion-Based Congestion Control", 2016), with the constants and the later
 * refinements of Linux. It paces at a gain times the estimated rate, and caps the data in flight at twice the BDP.
 */
final class Bbr implements CongestionControl {
    /** 2 / ln 2, the least gain that doubles the rate each round trip. */
    private static final double STARTUP_GAIN = 2.885;

    private static final double CWND_GAIN = 2;
    private static final double[] PROBE_BW_GAINS = {1.25, 0.75, 1, 1, 1, 1, 1, 1};
    private static final double PACING_MARGIN = 0.99;
    private static final double STARTUP_GROWTH = 1.25;
    private static final int STARTUP_FLAT_ROUNDS = 3;
    private static final int LEAST_CWND = 4;
    private static final long MIN_RTT_LIFE_TICKS = Ticks.of(10);
    private static final long PROBE_RTT_TICKS = Ticks.of(0.2);

    /** Linux sizes an offload burst to a millisecond's data, from 2 segments (1 below 1.2 Mb/s) to 64 kB. */
    private static final double BURST_TICKS = Ticks.PER_SECOND / 1024;

    private static final int MOST_BURST_BYTES = 65_215;
    private static final double PAIRED_BYTES_PER_TICK = 1 / Ticks.perByte(1.2e6);

    private enum Mode {
        STARTUP,
        DRAIN,
        PROBE_BW,
        PROBE_RTT
    }

    private final int maxCwnd;
    private final int mssBytes;
    private final SplittableRandom random;
    private final BbrBandwidth bandwidth = new BbrBandwidth();
    private final AckAggregation aggregation = new AckAggregation();
    private Mode mode = Mode.STARTUP;
    private long cwnd;
    private double pacingRate;

    private long roundEnd;
    private boolean roundStart;
    private long minRttTicks = Ticks.NEVER;
    private long minRttAt;

    private double startupRate;
    private int flatRounds;

    private int phase;
    private long phaseStartedAt;

    private long probeRttEndsAt;
    private boolean probeRttRoundDone;

    /** What was sent before so many segments had been delivered was held back by ProbeRTT. */
    private long heldBackUntil = -1;

    /** The cwnd to return to after a recovery or ProbeRTT. */
    private long priorCwnd;

    private boolean wasInFastRecovery;
    private boolean wasRecovering;
    private boolean conserving;

    Bbr(TcpSettings settings, SplittableRandom random) {
        this.maxCwnd = settings.window();
        this.mssBytes = settings.mssBytes();
        this.random = random;
        this.cwnd = Math.min(maxCwnd, settings.initialWindow());
    }

    @Override
    public double cwnd() {
        return (double) cwnd;
    }

    @Override
    public long pacingTicks() {
        return pacingRate == 0 ? 0 : (long) (1 / pacingRate);
    }

    @Override
    public boolean usesPrr(boolean afterLoss) {
        return false;
    }

    @Override
    public void increase(long acknowledged, long now) {}

    @Override
    public void onLoss(long flightSize) {
        saveCwnd();
    }

    private void saveCwnd() {
        priorCwnd = wasRecovering || mode == Mode.PROBE_RTT ? Math.max(priorCwnd, cwnd) : cwnd;
    }

    @Override
    public void onTimeout(long flightSize, boolean repeated) {
        saveCwnd();
        wasRecovering = true;
        wasInFastRecovery = false;
        startupRate = 0;
        cwnd = 1;
    }

    @Override
    public void onSynLoss() {
        cwnd = 1;
    }

    @Override
    public void onConnected(long rttTicks, long now) {
        minRttTicks = rttTicks;
        minRttAt = now;
        pacingRate = PACING_MARGIN * STARTUP_GAIN * cwnd / Math.max(1, rttTicks);
    }

    @Override
    public void onAck(AckSample ack) {
        updateBandwidth(ack);
        advanceMode(ack);
        updateMinRtt(ack);
        double rate = PACING_MARGIN * pacingGain() * bandwidth.estimate();
        pacingRate = isPipeFull() ? rate : Math.max(pacingRate, rate);
        if (ack.acked > 0) {
            updateCwnd(ack);
        }
        cwnd = Math.min(cwnd, mode == Mode.PROBE_RTT ? Math.min(LEAST_CWND, maxCwnd) : maxCwnd);
    }

    private void updateBandwidth(AckSample ack) {
        roundStart = ack.deliveryRate > 0 && ack.priorDelivered >= roundEnd;
        if (ack.deliveryRate == 0) {
            return;
        }
        boolean heldBack = ack.priorDelivered <= heldBackUntil;
        boolean wasPoliced = bandwidth.isPoliced();
        bandwidth.update(ack, roundStart, heldBack);
        aggregation.update(ack, roundStart, bandwidth.estimate(), cwnd);
        if (wasPoliced && !bandwidth.isPoliced() && mode == Mode.PROBE_BW) {
            enterProbeBw(ack.now);
        }
        if (roundStart) {
            roundEnd = ack.delivered;
            conserving = false;
            if (!isPipeFull() && !heldBack) {
                boolean grew = bandwidth.max() >= STARTUP_GROWTH * startupRate;
                flatRounds = grew ? 0 : flatRounds + 1;
                startupRate = grew ? bandwidth.max() : startupRate;
            }
        }
    }

    private boolean isPipeFull() {
        return flatRounds >= STARTUP_FLAT_ROUNDS;
    }

    private void advanceMode(AckSample ack) {
        if (mode == Mode.PROBE_BW && isPhaseOver(ack)) {
            phase = (phase + 1) % PROBE_BW_GAINS.length;
            phaseStartedAt = ack.now;
        }
        if (mode == Mode.STARTUP && isPipeFull()) {
            mode = Mode.DRAIN;
        }
        if (mode == Mode.DRAIN && ack.inFlight <= withHeadroom(bdp(bandwidth.max(), 1))) {
            enterProbeBw(ack.now);
        }
    }

    /** A phase lasts an RTT. Probing goes on until it has filled the path or lost, and draining may end early. */
    private boolean isPhaseOver(AckSample ack) {
        boolean rttOver = ack.now - phaseStartedAt > minRttTicks;
        double gain = pacingGain();
        if (gain > 1) {
            return rttOver
                    && (ack.lost > 0
                            || ack.priorInFlight + burstSegments() >= withHeadroom(bdp(bandwidth.max(), gain)));
        }
        return rttOver || (gain < 1 && ack.priorInFlight <= withHeadroom(bdp(bandwidth.max(), 1)));
    }

    /** Starts at any phase but the draining one, so that flows do not probe in step. */
    private void enterProbeBw(long now) {
        mode = Mode.PROBE_BW;
        phase = random.nextInt(2, PROBE_BW_GAINS.length + 1) % PROBE_BW_GAINS.length;
        phaseStartedAt = now;
    }

    private double pacingGain() {
        return switch (mode) {
            case STARTUP -> STARTUP_GAIN;
            case DRAIN -> 1 / STARTUP_GAIN;
            case PROBE_BW -> bandwidth.isPoliced() ? 1 : PROBE_BW_GAINS[phase];
            case PROBE_RTT -> 1;
        };
    }

    private void updateMinRtt(AckSample ack) {
        boolean expired = ack.now - minRttAt > MIN_RTT_LIFE_TICKS;
        if (ack.rttTicks != AckSample.NO_RTT && (ack.rttTicks < minRttTicks || expired)) {
            minRttTicks = ack.rttTicks;
            minRttAt = ack.now;
        }
        if (expired && mode != Mode.PROBE_RTT) {
            mode = Mode.PROBE_RTT;
            saveCwnd();
            probeRttEndsAt = Ticks.NEVER;
        }
        if (mode == Mode.PROBE_RTT) {
            probeRtt(ack);
        }
    }

    /** Holds the data in flight at four segments for 200 ms and a round trip. */
    private void probeRtt(AckSample ack) {
        heldBackUntil = ack.delivered + ack.inFlight;
        probeRttRoundDone |= roundStart;
        if (probeRttEndsAt == Ticks.NEVER && ack.inFlight <= LEAST_CWND) {
            probeRttEndsAt = ack.now + PROBE_RTT_TICKS;
            probeRttRoundDone = false;
            roundEnd = ack.delivered;
        } else if (probeRttRoundDone && ack.now > probeRttEndsAt) {
            minRttAt = ack.now;
            cwnd = Math.max(cwnd, priorCwnd);
            if (isPipeFull()) {
                enterProbeBw(ack.now);
            } else {
                mode = Mode.STARTUP;
            }
        }
    }

    /** The first round of a recovery sends one segment for each that arrives. Otherwise cwnd slow-starts to its cap. */
    private void updateCwnd(AckSample ack) {
        boolean recovering = ack.inFastRecovery || ack.inTimeoutRecovery;
        cwnd = Math.max(1, cwnd - ack.lost);
        if (ack.inFastRecovery && !wasInFastRecovery) {
            conserving = true;
            roundEnd = ack.delivered;
            cwnd = 0;
        } else if (wasRecovering && !recovering) {
            conserving = false;
            cwnd = Math.max(cwnd, priorCwnd);
        }
        wasInFastRecovery = ack.inFastRecovery;
        wasRecovering = recovering;
        if (conserving) {
            cwnd = Math.max(cwnd, ack.inFlight + ack.acked);
            return;
        }
        double rate = bandwidth.estimate();
        long bdp = bdp(rate, mode == Mode.PROBE_BW ? CWND_GAIN : mode == Mode.PROBE_RTT ? 1 : STARTUP_GAIN);
        if (isPipeFull()) {
            cwnd = Math.min(cwnd + ack.acked, withHeadroom(bdp + aggregation.segments(rate)));
        } else if (cwnd < withHeadroom(bdp) || rate == 0) {
            cwnd += ack.acked;
        }
        cwnd = Math.max(cwnd, LEAST_CWND);
    }

    private long bdp(double rate, double gain) {
        return (long) Math.min(Integer.MAX_VALUE, Math.ceil(gain * rate * minRttTicks));
    }

    /** Adds three offload bursts, rounds up to a pair for delayed ACKs, and adds a pair while probing. */
    private long withHeadroom(long segments) {
        return ((segments + 3 * burstSegments() + 1) & ~1L) + (mode == Mode.PROBE_BW && phase == 0 ? 2 : 0);
    }

    private long burstSegments() {
        long least = pacingRate * mssBytes < PAIRED_BYTES_PER_TICK ? 1 : 2;
        return Math.max(least, (long) Math.min(pacingRate * BURST_TICKS, (double) MOST_BURST_BYTES / mssBytes));
    }
}
