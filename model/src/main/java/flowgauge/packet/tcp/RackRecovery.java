package flowgauge.packet.tcp;

import flowgauge.packet.congestion.AckSample;
import flowgauge.packet.congestion.CongestionControl;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.events.Timer;

/**
 * Linux's loss recovery. RACK finds losses by time, those of retransmissions too, and a probe finds those at the tail
 * (RFC 8985). Proportional rate reduction (RFC 6937) spreads a cut of cwnd over a round trip.
 */
final class RackRecovery implements LossRecovery {
    /** What Linux adds to the two RTTs before a tail loss probe. */
    private static final long PROBE_SLACK_TICKS = Ticks.of(0.002);

    private static final long NO_PROBE = -1;

    private enum State {
        OPEN,
        /** Reducing cwnd without anything to repair. */
        CWR,
        FAST_RECOVERY,
        TIMEOUT_RECOVERY
    }

    private final TcpSender sender;
    private final CongestionControl congestion;
    private final Scoreboard scoreboard = new Scoreboard();
    private final AckSample sample = scoreboard.sample;

    /** Waits for a segment to be overdue, or else for the time to probe. */
    private final Timer timer;

    private boolean awaitsReordering;
    private State state = State.OPEN;

    /** The state lasts until all below this is acknowledged. */
    private long recoveryEnd;

    private long priorCwnd;
    private long prrDelivered;
    private long prrOut;

    /** Stands in for cwnd while that is being reduced. */
    private long prrWindow;

    /** The segment that was sent as a probe and is still unacknowledged. */
    private long probe = NO_PROBE;

    private long probeResentAt;

    RackRecovery(TcpSender sender, EventLoop loop) {
        this.sender = sender;
        this.congestion = sender.congestion;
        this.timer = new Timer(loop, this::expire);
    }

    @Override
    public void onAck(Frame ack, long acknowledged, long now) {
        scoreboard.acknowledge(ack, now);
        if (sample.rttTicks != AckSample.NO_RTT) {
            sender.rto.measure(sample.rttTicks);
        }
        if (acknowledged > 0) {
            sender.restartTimer(now);
            if (sender.unacknowledged >= recoveryEnd) {
                state = State.OPEN;
            }
            settleProbe(now);
        }
        if (ack.ecnFlag && state == State.OPEN) {
            beginReduction(State.CWR);
            congestion.onEcnEcho(sender.flightSize());
        }
        detectLosses(now);
        sample.ecnEcho = ack.ecnFlag;
        sample.inFlight = scoreboard.inFlight();
        sample.inFastRecovery = state == State.FAST_RECOVERY;
        sample.inTimeoutRecovery = state == State.TIMEOUT_RECOVERY;
        congestion.onAck(sample);
        if (isReducing()) {
            reduce(sample.acked, acknowledged > 0 && sample.lost == 0);
        } else if (acknowledged > 0) {
            congestion.increase(sample.acked, now);
        }
        if (sender.isDone()) {
            timer.close();
        } else if (acknowledged > 0) {
            scheduleProbe(now);
        }
    }

    private void detectLosses(long now) {
        boolean recovering = state == State.FAST_RECOVERY || state == State.TIMEOUT_RECOVERY;
        long overdueAt = scoreboard.detectLosses(now, recovering);
        if (!recovering && scoreboard.nextLost() != Scoreboard.NONE) {
            if (!isInPrr()) {
                beginReduction(State.FAST_RECOVERY);
                congestion.onLoss(sender.flightSize());
            }
            state = State.FAST_RECOVERY;
            recovering = true;
        }
        if (overdueAt != Ticks.NEVER || awaitsReordering || recovering) {
            timer.set(overdueAt);
        }
        awaitsReordering = overdueAt != Ticks.NEVER;
    }

    private void beginReduction(State next) {
        state = next;
        // The receiver repeats its echo until it sees CWR, which is on the first new segment.
        recoveryEnd = sender.unsent + (next == State.CWR ? 1 : 0);
        sender.signalCwr();
        priorCwnd = (long) congestion.cwnd();
        prrDelivered = 0;
        prrOut = 0;
        prrWindow = scoreboard.inFlight();
        probe = NO_PROBE;
    }

    private boolean isReducing() {
        return state == State.CWR || state == State.FAST_RECOVERY;
    }

    private boolean isInPrr() {
        return isReducing() && congestion.usesPrr(state == State.FAST_RECOVERY);
    }

    /** RFC 6937, section 3. Below ssthresh it slow-starts only on an ACK that shows the repair to be working. */
    private void reduce(long delivered, boolean progress) {
        if (delivered == 0) {
            return;
        }
        prrDelivered += delivered;
        long ssthresh = (long) congestion.cwnd();
        long room = ssthresh - scoreboard.inFlight();
        long quota = room < 0
                ? (ssthresh * prrDelivered + priorCwnd - 1) / priorCwnd - prrOut
                : Math.min(room, Math.max(prrDelivered - prrOut, delivered) + (progress ? 1 : 0));
        prrWindow = scoreboard.inFlight() + Math.max(quota, prrOut == 0 ? 1 : 0);
    }

    @Override
    public boolean onTimeout(long now) {
        boolean answered = isInPrr();
        state = State.TIMEOUT_RECOVERY;
        recoveryEnd = sender.unsent;
        probe = NO_PROBE;
        awaitsReordering = false;
        timer.cancel();
        scoreboard.markAllLost();
        return answered;
    }

    @Override
    public void sendMore(long now) {
        long window = isInPrr() ? prrWindow : (long) congestion.cwnd();
        long unsentBefore = sender.unsent;
        while (scoreboard.inFlight() < window) {
            long lost = scoreboard.nextLost();
            if ((lost == Scoreboard.NONE && !sender.maySendNew(now)) || sender.waitsForPacing(now)) {
                break;
            }
            transmit(lost == Scoreboard.NONE ? sender.unsent : lost, now);
            if (lost == sender.unacknowledged) {
                sender.restartTimer(now);
            }
        }
        if (sender.unsent > unsentBefore) {
            scheduleProbe(now);
        }
    }

    private void transmit(long segment, long now) {
        prrOut++;
        scoreboard.sent(segment, now);
        sender.transmit(segment, now);
    }

    /** RFC 8985, section 7.2. The ACK of a lone segment may be delayed, so that one is left to the timeout. */
    private void scheduleProbe(long now) {
        if (!awaitsReordering && (state == State.OPEN || state == State.CWR)) {
            boolean wanted = sender.flightSize() > 1 && probe == NO_PROBE;
            timer.set(wanted ? now + 2 * sender.rto.smoothedTicks() + PROBE_SLACK_TICKS : Ticks.NEVER);
        }
    }

    private void expire(long now) {
        if (awaitsReordering) {
            boolean wasInPrr = isInPrr();
            scoreboard.beginSample(now);
            detectLosses(now);
            if (isInPrr() && !wasInPrr) {
                reduce(1, false);
            }
            sendMore(now);
        } else if (sender.maySendNew(now) || !scoreboard.isDelivered(sender.unsent - 1)) {
            probe = sender.maySendNew(now) ? sender.unsent : sender.unsent - 1;
            probeResentAt = probe < sender.unsent ? now : Ticks.NEVER;
            transmit(probe, now);
            sender.restartTimer(now);
        }
    }

    /** Section 7.4: a probe that repaired a loss unseen must still reduce cwnd. */
    private void settleProbe(long now) {
        if (probe != NO_PROBE && sender.unacknowledged > probe) {
            probe = NO_PROBE;
            if (state == State.OPEN && now - probeResentAt >= sample.minRttTicks) {
                congestion.onLoss(sender.flightSize());
            }
        }
    }
}
