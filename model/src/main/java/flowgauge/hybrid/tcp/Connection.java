package flowgauge.hybrid.tcp;

import flowgauge.hybrid.queue.Buffer;
import flowgauge.scenario.TcpSettings;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One TCP connection as a hybrid automaton. Amounts are segments, and rates are segments a second. */
public final class Connection {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** The most that a window grows in a step of congestion avoidance, as a part of itself. */
    private static final double WINDOW_STEP = 0.02;

    /** How often a full queue drops the segment that a window has gained, instead of the next to arrive. */
    private static final double GROWER_SHARE = 0.75;

    /** The part of a round trip from which a cluster counts as an even flow. */
    private static final double EVEN_DUTY = 0.9;

    private enum Mode {
        /** Waiting to send a SYN, after a lost one. */
        CLOSED,
        /** Waiting for the first ACK of the last burst, or for the SYN's. */
        GAP,
        /** Sending a round of slow start while the ACKs of the round before arrive. */
        BURST,
        /** Sending one window in each round trip, evenly. */
        AVOIDANCE,
        /** Counting duplicate ACKs until the reduced window opens. */
        DEFLATING,
        /** Sending a round of fast recovery. */
        RECOVERING,
        /** Waiting for the retransmission timer. */
        TIMEOUT
    }

    public final double openedAt;
    private final TcpSettings tcp;
    private final TcpPath tcpPath;
    private final RandomGenerator random;
    private final CongestionControl control;
    private final Losses losses;
    private final RetransmissionTimer timer;

    /** The size of a retransmission: less than one segment only if the whole transfer is. */
    private final double resendSize;

    private Mode mode = Mode.CLOSED;
    private double modeEndsAt;
    private double cwnd;
    private double ssthresh = NEVER;
    private double rate;
    private double growth;
    private double unsent;
    private double arrivesAt = NEVER;
    private boolean gained;

    /** The window that sets the rate. It stands still while a full queue discards what the window gains. */
    private double clockedCwnd;

    private double roundEndsAt;
    private double burstSeconds;
    private double unsentAfterBurst;
    private @Nullable Recovery recovery;
    private double recoveryRate;
    private double timerSetAt;

    public Connection(TcpSettings tcp, TcpPath tcpPath, RandomGenerator random, double nowSeconds, double segments) {
        this.tcp = tcp;
        this.tcpPath = tcpPath;
        this.random = random;
        this.control = CongestionControl.of(tcp, tcpPath.ackLinkSurvival());
        this.openedAt = nowSeconds;
        this.unsent = segments;
        this.resendSize = Math.min(1, segments);
        this.losses = new Losses(tcpPath, random);
        this.timer = new RetransmissionTimer(tcp);
        connect(nowSeconds);
    }

    /** Sets its rate, and returns the time until its next event or until the rate needs renewing. */
    public double plan(double now, double lastStepSeconds) {
        double seconds = Math.min(modeEndsAt, Math.min(arrivesAt, recovery == null ? losses.noticedAt() : NEVER)) - now;
        if (mode == Mode.AVOIDANCE) {
            double roundTrip = tcpPath.roundTripSeconds();
            growth = cwnd < tcp.window() ? control.perRoundTrip(now, cwnd, roundTrip) / roundTrip : 0;
            if (isExposed() && tcpPath.fullQueue() == null) {
                clockedCwnd = cwnd == tcp.window() ? usableCap() : cwnd;
            }
            if (growth > 0) {
                seconds = Math.min(seconds, Math.min(WINDOW_STEP * cwnd, tcp.window() - cwnd) / growth);
            }
            rate = (clockedCwnd + pressure() * Math.min(seconds, lastStepSeconds) / 2) / roundTrip;
        }
        if (isExposed() && growth() > 0 && tcpPath.fullQueue() != null) {
            seconds = Math.min(seconds, (Math.floor(cwnd + 1e-9) + 1 - cwnd) / growth);
        }
        return rate() > 0 ? Math.min(seconds, Math.min(unsent, losses.segmentsUntilLinkLoss()) / rate) : seconds;
    }

    /** Segments of the cap that do not fill an ACK spend about half their time waiting for the next. */
    private double usableCap() {
        return tcp.window() > tcp.ackEvery() ? tcp.window() - (tcp.window() % tcp.ackEvery()) / 2.0 : tcp.window();
    }

    /** Lets time pass, in which queues drop a number of its segments. */
    public void advance(double seconds, double dropped) {
        double sent = rate() * seconds;
        gained = Math.floor(cwnd + growth() * seconds + 1e-9) > Math.floor(cwnd + 1e-9);
        cwnd += growth() * seconds;
        unsent -= sent;
        if (mode == Mode.AVOIDANCE) {
            control.advance(seconds / tcpPath.roundTripSeconds());
        }
        losses.advance(sent, dropped);
    }

    /** Acts on the events that are due, and returns how many. */
    public int fire(double now) {
        if (cwnd > tcp.window() - 1e-9) {
            cwnd = tcp.window();
        }
        if (unsent < 1e-9) {
            unsent = 0;
        }
        int events = isExposed() && loses(now) ? 1 : 0;
        if (now >= modeEndsAt) {
            endMode(now);
            events++;
        }
        if (now >= losses.noticedAt() && recovery == null) {
            notice(now);
            events++;
        }
        if (unsent == 0 && arrivesAt == NEVER && isExposed() && (recovery == null || recovery.holes() == 0)) {
            arrivesAt = now + tcpPath.expectedDeliverySeconds();
        }
        return events;
    }

    /** Tells whether the segment that has just left caused a drop, or seems to have. */
    private boolean loses(double now) {
        Buffer full = tcpPath.fullQueue();
        boolean overflows = gained && full != null && random.nextDouble() < tcpPath.fullShare();
        if (full != null && overflows && random.nextDouble() >= GROWER_SHARE) {
            full.displace(now);
        } else if (overflows || losses.strikesOnLink(unsent == 0)) {
            drop(now);
        } else if (recovery == null && tcpPath.mistakesReordering(rate(), cwnd)) {
            miss(now);
        } else {
            return false;
        }
        return true;
    }

    /** Loses a segment, which it notices a round trip later. */
    public void drop(double now) {
        if (isExposed()) {
            tcpPath.countLost(1);
            miss(now);
        } else {
            losses.advance(0, 1);
        }
    }

    private void miss(double now) {
        boolean resent = recovery != null && random.nextDouble() * recovery.sent() < recovery.resent();
        losses.begin(now + tcpPath.expectedRoundTripSeconds(), unsent, resent);
        arrivesAt = NEVER;
        clockedCwnd = Math.max(0, clockedCwnd - 1);
    }

    private void connect(double now) {
        if (random.nextDouble() < tcpPath.handshakeSurvival()) {
            timer.reset();
            enter(Mode.GAP, now + tcpPath.handshakeSeconds(), 0);
        } else {
            enter(Mode.CLOSED, now + timer.expireUnmeasured(), 0);
        }
    }

    private void endMode(double now) {
        switch (mode) {
            case CLOSED -> connect(now);
            case GAP -> nextRound(now);
            case BURST -> endBurst(now);
            case DEFLATING -> resend(now);
            case RECOVERING -> endRecoveryRound(now);
            case TIMEOUT -> burstAtOnce(now, 1);
            case AVOIDANCE -> throw new IllegalStateException("congestion avoidance has no timer");
        }
    }

    private void nextRound(double now) {
        if (cwnd == 0) {
            burstAtOnce(now, Math.min(tcp.initialWindow(), tcp.window()));
            return;
        }
        cwnd = control.hasBegun() ? cwnd : Math.rint(cwnd);
        if (cwnd <= tcp.ackEvery() && unsent > 0 && isExposed() && random.nextDouble() >= tcpPath.ackSurvival()) {
            ssthresh = control.reduce(cwnd);
            timeOut(now - tcpPath.expectedRoundTripSeconds(), 0);
            return;
        }
        if (isExposed()) {
            timer.reset();
        }
        double most = Math.min(Math.floor(ssthresh), tcp.window());
        if (cwnd < most && !control.hasBegun()) {
            burst(now, Math.min(most, cwnd + Math.ceil(cwnd / tcp.ackEvery())));
        } else if (cwnd == tcp.window() && unsent < 8 * cwnd && 2 * burstSeconds < tcpPath.roundTripSeconds()) {
            // The end of a transfer depends on whole round trips.
            burst(now, cwnd);
        } else if (clusters() && burstSeconds < EVEN_DUTY * tcpPath.roundTripSeconds()) {
            control.begin(now, cwnd);
            control.advance(1);
            burst(now, Math.min(tcp.window(), cwnd + control.perRoundTrip(now, cwnd, tcpPath.roundTripSeconds())));
        } else {
            avoidCongestion(now);
        }
    }

    /** Tells whether congestion avoidance keeps to rounds, because two such windows overflow a queue when they meet. */
    private boolean clusters() {
        return cwnd < tcp.window() && tcpPath.hasShortQueueFor(2 * cwnd);
    }

    private void burstAtOnce(double now, double segments) {
        cwnd = segments;
        burstSeconds = Math.min(segments * tcpPath.firstFrameSeconds(), tcpPath.expectedRoundTripSeconds());
        burst(now, segments);
    }

    private void burst(double now, double segments) {
        roundEndsAt = now + roundSeconds(segments);
        unsentAfterBurst = Math.max(0, unsent - segments);
        enter(Mode.BURST, now + burstSeconds, segments / burstSeconds);
        growth = (segments - cwnd) / burstSeconds;
    }

    private void endBurst(double now) {
        // The clock is too coarse to measure out a short burst exactly.
        unsent = Math.min(unsent, unsentAfterBurst);
        awaitAcks(now);
    }

    private void awaitAcks(double now) {
        burstSeconds = ackSpanSeconds(now, cwnd);
        enter(Mode.GAP, Math.max(now, roundEndsAt), 0);
    }

    /** Returns the time from the first to the last ACK of the burst that ends now, which queues on its way spread. */
    private double ackSpanSeconds(double now, double segments) {
        double lastAckAt = now + roundSeconds(Math.rint(cwnd));
        return Math.max(lastAckAt - Math.max(now, roundEndsAt), segments * tcpPath.slowestFrameSeconds());
    }

    /** A round with too few segments for an ACK waits for the receiver's timer. */
    private double roundSeconds(double segments) {
        double seconds = tcpPath.expectedRoundTripSeconds();
        return segments < tcp.ackEvery() && tcp.window() >= tcp.ackEvery()
                ? seconds + TcpSettings.DELAYED_ACK_SECONDS
                : seconds;
    }

    private void avoidCongestion(double now) {
        enter(Mode.AVOIDANCE, NEVER, 0);
        clockedCwnd = cwnd;
        control.begin(now, cwnd);
    }

    private void notice(double now) {
        // A segment that the window gains just as the loss is noticed still counts.
        double flight = Math.max(1, Math.floor(cwnd + 0.05));
        ssthresh = control.reduce(flight);
        if (!losses.allowFastRetransmit(flight, tcp.window())) {
            // The last new ACK set the timer: about now, unless the lost segment was alone.
            timeOut(flight < 2 ? now - tcpPath.expectedRoundTripSeconds() : now, 0);
        } else {
            recovery = new Recovery(tcp, flight, Math.floor(ssthresh), Math.min(losses.count(), flight));
            losses.clear();
            cwnd = ssthresh;
            nextRecoveryRound(now, recovery);
        }
    }

    private void nextRecoveryRound(double now, Recovery rounds) {
        rounds.next();
        double roundTrip = tcpPath.expectedRoundTripSeconds();
        boolean pauses = unsent > 0;
        unsent += rounds.resent();
        // Segments leave at the pace of the returning ACKs, once enough of those have made room.
        boolean clustered = mode != Mode.AVOIDANCE && clusters();
        double ackSeconds = clustered ? Math.min(roundTrip, burstSeconds) : roundTrip;
        double part = rounds.isFirstRound() || clustered ? rounds.sent() / Math.max(1, rounds.returning()) : 1;
        double seconds = Math.min(1, part) * ackSeconds;
        recoveryRate = rounds.sent() / seconds;
        roundEndsAt = now + roundTrip;
        enter(Mode.DEFLATING, pauses ? roundEndsAt - seconds : now, 0);
    }

    private void resend(double now) {
        enter(Mode.RECOVERING, roundEndsAt, recoveryRate);
        roundEndsAt = now + tcpPath.expectedRoundTripSeconds();
    }

    private void endRecoveryRound(double now) {
        Recovery rounds = Objects.requireNonNull(recovery);
        cwnd = rounds.window(ssthresh);
        if (rounds.isFirstRound()) {
            timerSetAt = now;
        }
        // With nothing sent after the retransmission, no later ACK can stand in for its own.
        boolean unanswered = rounds.sent() < 2 && random.nextDouble() >= tcpPath.ackSurvival();
        boolean expired = rounds.isImpatient() && now - timerSetAt >= timer.seconds(tcpPath.expectedRoundTripSeconds());
        if (rounds.stalls() || unanswered || expired) {
            ssthresh = control.reduce(cwnd);
            timeOut(rounds.isImpatient() ? timerSetAt : now, rounds.holes());
        } else if (rounds.holes() > 0) {
            burstSeconds = ackSpanSeconds(now, rounds.sent());
            nextRecoveryRound(now, rounds);
        } else {
            recovery = null;
            timer.reset();
            if (rounds.sent() < cwnd / 2) {
                // The last ACK of the recovery opens most of the window at one stroke.
                burstAtOnce(now, cwnd);
            } else if (clusters()) {
                awaitAcks(now);
            } else {
                avoidCongestion(now);
            }
        }
    }

    private void timeOut(double setAt, double holes) {
        unsent += (holes + losses.count()) * resendSize;
        losses.clear();
        recovery = null;
        enter(Mode.TIMEOUT, setAt + timer.expire(tcpPath.expectedRoundTripSeconds()), 0);
    }

    private void enter(Mode next, double endsAt, double nextRate) {
        mode = next;
        modeEndsAt = endsAt;
        rate = nextRate;
        growth = 0;
    }

    double rate() {
        return unsent > 0 ? rate : 0;
    }

    public double growth() {
        return unsent > 0 ? growth : 0;
    }

    /** Returns the growth that adds to a queue. In congestion avoidance, a lost segment makes up for the next gain. */
    public double pressure() {
        return control.hasBegun() && !isExposed() ? 0 : growth();
    }

    public double window() {
        return cwnd;
    }

    /** Returns its weight when a drop falls on its flow. Between bursts it still has segments in queues upstream. */
    public double presence() {
        return isTimingOut() ? 0 : rate() + 1e-9 * cwnd;
    }

    /** Tells whether a drop would be news to it. */
    public boolean isExposed() {
        return losses.isEmpty();
    }

    /** Tells whether its rate follows the round trip. */
    boolean isClocked() {
        return mode == Mode.AVOIDANCE && unsent > 0;
    }

    /** Tells whether it is sending with a window below the cap. */
    boolean isProbing() {
        return cwnd > 0 && cwnd < tcp.window() && !isTimingOut();
    }

    public boolean isTimingOut() {
        return mode == Mode.TIMEOUT;
    }

    public boolean hasArrived(double now) {
        return now >= arrivesAt;
    }
}
