package flowgauge.hybrid;

import flowgauge.scenario.TcpSettings;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One TCP connection as a hybrid automaton. Amounts are segments, and rates are segments a second. */
final class Connection {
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

    final double openedAt;
    private final TcpSettings tcp;
    private final Circuit circuit;
    private final RandomGenerator random;
    private final Growth law;
    private final Losses losses;
    private final RetransmissionTimer timer;

    /** The size of a retransmission: less than one segment only if the whole transfer is. */
    private final double resendSize;

    private Mode mode = Mode.CLOSED;
    private double modeEndsAt;
    private double window;
    private double threshold = NEVER;
    private double rate;
    private double growth;
    private double unsent;
    private double arrivesAt = NEVER;
    private boolean gained;

    /** The window that sets the rate. It stands still while a full queue discards what the window gains. */
    private double clockedWindow;

    private double roundEndsAt;
    private double burstSeconds;
    private double unsentAfterBurst;
    private @Nullable Recovery recovery;
    private double recoveryRate;
    private double timerSetAt;

    Connection(TcpSettings tcp, Circuit circuit, RandomGenerator random, double nowSeconds, double segments) {
        this.tcp = tcp;
        this.circuit = circuit;
        this.random = random;
        this.law = new Growth(tcp, circuit.ackLinkSurvival());
        this.openedAt = nowSeconds;
        this.unsent = segments;
        this.resendSize = Math.min(1, segments);
        this.losses = new Losses(circuit, random);
        this.timer = new RetransmissionTimer(tcp);
        connect(nowSeconds);
    }

    /** Sets its rate, and returns the time until its next event or until the rate needs renewing. */
    double plan(double now, double lastStepSeconds) {
        double seconds = Math.min(modeEndsAt, Math.min(arrivesAt, recovery == null ? losses.noticedAt() : NEVER)) - now;
        if (mode == Mode.AVOIDANCE) {
            double roundTrip = circuit.roundTripSeconds();
            growth = window < tcp.window() ? law.perRoundTrip(now, window, roundTrip) / roundTrip : 0;
            if (isExposed() && circuit.fullQueue() == null) {
                clockedWindow = window == tcp.window() ? usableCap() : window;
            }
            if (growth > 0) {
                seconds = Math.min(seconds, Math.min(WINDOW_STEP * window, tcp.window() - window) / growth);
            }
            rate = (clockedWindow + pressure() * Math.min(seconds, lastStepSeconds) / 2) / roundTrip;
        }
        if (isExposed() && growth() > 0 && circuit.fullQueue() != null) {
            seconds = Math.min(seconds, (Math.floor(window + 1e-9) + 1 - window) / growth);
        }
        return rate() > 0 ? Math.min(seconds, Math.min(unsent, losses.segmentsUntilLinkLoss()) / rate) : seconds;
    }

    /** Segments of the cap that do not fill an ACK spend about half their time waiting for the next. */
    private double usableCap() {
        return tcp.window() > tcp.ackEvery() ? tcp.window() - (tcp.window() % tcp.ackEvery()) / 2.0 : tcp.window();
    }

    /** Lets time pass, in which queues drop a number of its segments. */
    void advance(double seconds, double dropped) {
        double sent = rate() * seconds;
        gained = Math.floor(window + growth() * seconds + 1e-9) > Math.floor(window + 1e-9);
        window += growth() * seconds;
        unsent -= sent;
        if (mode == Mode.AVOIDANCE) {
            law.advance(seconds / circuit.roundTripSeconds());
        }
        losses.advance(sent, dropped);
    }

    /** Acts on the events that are due, and returns how many. */
    int fire(double now) {
        if (window > tcp.window() - 1e-9) {
            window = tcp.window();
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
            arrivesAt = now + circuit.expectedDeliverySeconds();
        }
        return events;
    }

    /** Tells whether the segment that has just left caused a drop, or seems to have. */
    private boolean loses(double now) {
        Buffer full = circuit.fullQueue();
        boolean overflows = gained && full != null && random.nextDouble() < circuit.fullShare();
        if (full != null && overflows && random.nextDouble() >= GROWER_SHARE) {
            full.displace(now);
        } else if (overflows || losses.strikesOnLink(unsent == 0)) {
            drop(now);
        } else if (recovery == null && circuit.mistakesReordering(rate(), window)) {
            miss(now);
        } else {
            return false;
        }
        return true;
    }

    /** Loses a segment, which it notices a round trip later. */
    void drop(double now) {
        if (isExposed()) {
            circuit.countLost(1);
            miss(now);
        } else {
            losses.advance(0, 1);
        }
    }

    private void miss(double now) {
        boolean resent = recovery != null && random.nextDouble() * recovery.sent() < recovery.resent();
        losses.begin(now + circuit.expectedRoundTripSeconds(), unsent, resent);
        arrivesAt = NEVER;
        clockedWindow = Math.max(0, clockedWindow - 1);
    }

    private void connect(double now) {
        if (random.nextDouble() < circuit.handshakeSurvival()) {
            timer.reset();
            enter(Mode.GAP, now + circuit.handshakeSeconds(), 0);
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
        if (window == 0) {
            burstAtOnce(now, Math.min(tcp.initialWindow(), tcp.window()));
            return;
        }
        window = law.hasBegun() ? window : Math.rint(window);
        if (window <= tcp.ackEvery() && unsent > 0 && isExposed() && random.nextDouble() >= circuit.ackSurvival()) {
            threshold = law.reduce(window);
            timeOut(now - circuit.expectedRoundTripSeconds(), 0);
            return;
        }
        if (isExposed()) {
            timer.reset();
        }
        double most = Math.min(Math.floor(threshold), tcp.window());
        if (window < most && !law.hasBegun()) {
            burst(now, Math.min(most, window + Math.ceil(window / tcp.ackEvery())));
        } else if (window == tcp.window() && unsent < 8 * window && 2 * burstSeconds < circuit.roundTripSeconds()) {
            // The end of a transfer depends on whole round trips.
            burst(now, window);
        } else if (clusters() && burstSeconds < EVEN_DUTY * circuit.roundTripSeconds()) {
            law.begin(now, window);
            law.advance(1);
            burst(now, Math.min(tcp.window(), window + law.perRoundTrip(now, window, circuit.roundTripSeconds())));
        } else {
            avoidCongestion(now);
        }
    }

    /** Tells whether congestion avoidance keeps to rounds, because two such windows overflow a queue when they meet. */
    private boolean clusters() {
        return window < tcp.window() && circuit.hasShortQueueFor(2 * window);
    }

    private void burstAtOnce(double now, double segments) {
        window = segments;
        burstSeconds = Math.min(segments * circuit.firstFrameSeconds(), circuit.expectedRoundTripSeconds());
        burst(now, segments);
    }

    private void burst(double now, double segments) {
        roundEndsAt = now + roundSeconds(segments);
        unsentAfterBurst = Math.max(0, unsent - segments);
        enter(Mode.BURST, now + burstSeconds, segments / burstSeconds);
        growth = (segments - window) / burstSeconds;
    }

    private void endBurst(double now) {
        // The clock is too coarse to measure out a short burst exactly.
        unsent = Math.min(unsent, unsentAfterBurst);
        awaitAcks(now);
    }

    private void awaitAcks(double now) {
        burstSeconds = ackSpanSeconds(now, window);
        enter(Mode.GAP, Math.max(now, roundEndsAt), 0);
    }

    /** Returns the time from the first to the last ACK of the burst that ends now, which queues on its way spread. */
    private double ackSpanSeconds(double now, double segments) {
        double lastAckAt = now + roundSeconds(Math.rint(window));
        return Math.max(lastAckAt - Math.max(now, roundEndsAt), segments * circuit.slowestFrameSeconds());
    }

    /** A round with too few segments for an ACK waits for the receiver's timer. */
    private double roundSeconds(double segments) {
        double seconds = circuit.expectedRoundTripSeconds();
        return segments < tcp.ackEvery() && tcp.window() >= tcp.ackEvery()
                ? seconds + TcpSettings.DELAYED_ACK_SECONDS
                : seconds;
    }

    private void avoidCongestion(double now) {
        enter(Mode.AVOIDANCE, NEVER, 0);
        clockedWindow = window;
        law.begin(now, window);
    }

    private void notice(double now) {
        // A segment that the window gains just as the loss is noticed still counts.
        double flight = Math.max(1, Math.floor(window + 0.05));
        threshold = law.reduce(flight);
        if (!losses.allowFastRetransmit(flight, tcp.window())) {
            // The last new ACK set the timer: about now, unless the lost segment was alone.
            timeOut(flight < 2 ? now - circuit.expectedRoundTripSeconds() : now, 0);
        } else {
            recovery = new Recovery(tcp, flight, Math.floor(threshold), Math.min(losses.count(), flight));
            losses.clear();
            window = threshold;
            nextRecoveryRound(now, recovery);
        }
    }

    private void nextRecoveryRound(double now, Recovery rounds) {
        rounds.next();
        double roundTrip = circuit.expectedRoundTripSeconds();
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
        roundEndsAt = now + circuit.expectedRoundTripSeconds();
    }

    private void endRecoveryRound(double now) {
        Recovery rounds = Objects.requireNonNull(recovery);
        window = rounds.window(threshold);
        if (rounds.isFirstRound()) {
            timerSetAt = now;
        }
        // With nothing sent after the retransmission, no later ACK can stand in for its own.
        boolean unanswered = rounds.sent() < 2 && random.nextDouble() >= circuit.ackSurvival();
        boolean expired = rounds.isImpatient() && now - timerSetAt >= timer.seconds(circuit.expectedRoundTripSeconds());
        if (rounds.stalls() || unanswered || expired) {
            threshold = law.reduce(window);
            timeOut(rounds.isImpatient() ? timerSetAt : now, rounds.holes());
        } else if (rounds.holes() > 0) {
            burstSeconds = ackSpanSeconds(now, rounds.sent());
            nextRecoveryRound(now, rounds);
        } else {
            recovery = null;
            timer.reset();
            if (rounds.sent() < window / 2) {
                // The last ACK of the recovery opens most of the window at one stroke.
                burstAtOnce(now, window);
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
        enter(Mode.TIMEOUT, setAt + timer.expire(circuit.expectedRoundTripSeconds()), 0);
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

    double growth() {
        return unsent > 0 ? growth : 0;
    }

    /** Returns the growth that adds to a queue. In congestion avoidance, a lost segment makes up for the next gain. */
    double pressure() {
        return law.hasBegun() && !isExposed() ? 0 : growth();
    }

    double window() {
        return window;
    }

    /** Returns its weight when a drop falls on its flow. Between bursts it still has segments in queues upstream. */
    double presence() {
        return isTimingOut() ? 0 : rate() + 1e-9 * window;
    }

    /** Tells whether a drop would be news to it. */
    boolean isExposed() {
        return losses.isEmpty();
    }

    /** Tells whether its rate follows the round trip. */
    boolean isClocked() {
        return mode == Mode.AVOIDANCE && unsent > 0;
    }

    /** Tells whether it is sending with a window below the cap. */
    boolean isProbing() {
        return window > 0 && window < tcp.window() && !isTimingOut();
    }

    boolean isTimingOut() {
        return mode == Mode.TIMEOUT;
    }

    boolean hasArrived(double now) {
        return now >= arrivesAt;
    }
}
