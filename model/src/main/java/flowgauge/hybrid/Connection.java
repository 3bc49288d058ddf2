package flowgauge.hybrid;

import flowgauge.scenario.TcpSettings;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One TCP connection as a hybrid automaton. Amounts are segments, and rates are segments a second. */
final class Connection {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double LONGEST_TIMEOUT_SECONDS = 60;

    /** The most that a window grows in a step of congestion avoidance, as a part of itself. */
    private static final double WINDOW_STEP = 0.02;

    /** How often a full queue drops the segment that a window has gained, instead of the next to arrive. */
    private static final double GROWER_SHARE = 0.85;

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

    private Mode mode = Mode.CLOSED;
    private double modeEndsAt;
    private double window;
    private double threshold = NEVER;
    private double rate;
    private double growth;
    private double unsent;
    private double arrivesAt = NEVER;
    private double backoff = 1;

    /** The window that sets the rate. It stands still while a full queue discards what the window gains. */
    private double clockedWindow;

    private double roundEndsAt;
    private double burstSeconds;
    private @Nullable Recovery recovery;
    private double recoveryRate;
    private boolean gained;
    private double timerSetAt;

    private double noticedAt = NEVER;
    private double furtherLosses;
    private double unsentAtLoss;
    private boolean lostRetransmission;
    private double untilLinkLoss;

    Connection(TcpSettings tcp, Circuit circuit, RandomGenerator random, double nowSeconds, double segments) {
        this.tcp = tcp;
        this.circuit = circuit;
        this.random = random;
        this.law = new Growth(tcp, circuit.ackLinkSurvival());
        this.openedAt = nowSeconds;
        this.unsent = segments;
        this.untilLinkLoss = segmentsUntilLinkLoss();
        connect(nowSeconds);
    }

    /** Sets its rate, and returns the time until its next event or until the rate needs renewing. */
    double plan(double now, double lastStepSeconds) {
        double seconds = Math.min(modeEndsAt, Math.min(arrivesAt, recovery == null ? noticedAt : NEVER)) - now;
        if (mode == Mode.AVOIDANCE) {
            double roundTrip = circuit.roundTripSeconds();
            growth = window < tcp.window() ? law.perRoundTrip(now, window, roundTrip) / roundTrip : 0;
            if (isExposed() && circuit.fullQueue() == null) {
                // Segments of the cap that do not fill an ACK spend about half their time waiting for the next.
                clockedWindow = window == tcp.window() && window > tcp.ackEvery() ? window - window % tcp.ackEvery() / 2 : window;
            }
            if (growth > 0) {
                seconds = Math.min(seconds, Math.min(WINDOW_STEP * window, tcp.window() - window) / growth);
            }
            rate = (clockedWindow + pressure() * Math.min(seconds, lastStepSeconds) / 2) / roundTrip;
        }
        if (isExposed() && growth() > 0 && circuit.fullQueue() != null) {
            seconds = Math.min(seconds, (Math.floor(window + 1e-9) + 1 - window) / growth);
        }
        return rate() > 0 ? Math.min(seconds, Math.min(unsent, isExposed() ? untilLinkLoss : NEVER) / rate) : seconds;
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
        if (isExposed()) {
            untilLinkLoss -= sent;
        } else {
            furtherLosses += Math.max(0, dropped) + sent * circuit.linkLoss();
        }
    }

    /** Acts on the events that are due, and returns how many. */
    int fire(double now) {
        int events = 0;
        if (window > tcp.window() - 1e-9) {
            window = tcp.window();
        }
        if (unsent < 1e-9) {
            unsent = 0;
        }
        Buffer full = circuit.fullQueue();
        if (gained && full != null && isExposed() && random.nextDouble() < circuit.fullShare()) {
            pressOn(full, now);
            events++;
        }
        if (untilLinkLoss < 1e-9) {
            untilLinkLoss = segmentsUntilLinkLoss();
            drop(now);
            events++;
        }
        if (isExposed() && recovery == null && circuit.mistakesReordering(rate(), window)) {
            drop(now);
            events++;
        }
        if (now >= modeEndsAt) {
            endMode(now);
            events++;
        }
        if (now >= noticedAt && recovery == null) {
            notice(now);
            events++;
        }
        if (unsent == 0 && arrivesAt == NEVER && isExposed() && (recovery == null || recovery.holes() == 0)) {
            arrivesAt = now + circuit.expectedDeliverySeconds();
        }
        return events;
    }

    /** The segment that a window gains leaves right behind another, so a full queue has room for only one of them. */
    private void pressOn(Buffer queue, double now) {
        if (random.nextDouble() < GROWER_SHARE) {
            drop(now);
        } else {
            queue.displace(now);
        }
    }

    /** Loses a segment, which it notices a round trip later. */
    void drop(double now) {
        if (!isExposed()) {
            furtherLosses++;
            return;
        }
        noticedAt = now + circuit.expectedRoundTripSeconds();
        furtherLosses = random.nextDouble();
        unsentAtLoss = unsent;
        arrivesAt = NEVER;
        clockedWindow = Math.max(0, clockedWindow - 1);
        lostRetransmission = recovery != null && random.nextDouble() * recovery.sent() < recovery.resent();
    }

    private void connect(double now) {
        if (random.nextDouble() < circuit.handshakeSurvival()) {
            backoff = 1;
            enter(Mode.GAP, now + circuit.handshakeSeconds(), 0);
        } else {
            enter(Mode.CLOSED, now + backOff(Math.max(1, tcp.rtoSeconds())), 0);
        }
    }

    private void endMode(double now) {
        switch (mode) {
            case CLOSED -> connect(now);
            case GAP -> nextRound(now);
            case BURST -> endBurst(now);
            case DEFLATING -> enter(Mode.RECOVERING, roundEndsAt, recoveryRate);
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
        window = Math.rint(window);
        if (window <= tcp.ackEvery() && unsent > 0 && isExposed() && random.nextDouble() >= circuit.ackSurvival()) {
            threshold = law.reduce(window);
            timeOut(now - circuit.expectedRoundTripSeconds(), 0);
            return;
        }
        backoff = isExposed() ? 1 : backoff;
        double most = Math.min(Math.floor(threshold), tcp.window());
        if (window < most) {
            burst(now, Math.min(most, window + Math.ceil(window / tcp.ackEvery())));
        } else if (window == tcp.window() && unsent < 8 * window && 2 * burstSeconds < circuit.roundTripSeconds()) {
            // The end of a transfer depends on whole round trips.
            burst(now, window);
        } else {
            avoidCongestion(now);
        }
    }

    private void burstAtOnce(double now, double segments) {
        window = segments;
        burstSeconds = Math.min(segments * circuit.firstFrameSeconds(), circuit.expectedRoundTripSeconds());
        burst(now, segments);
    }

    private void burst(double now, double segments) {
        roundEndsAt = now + roundSeconds(segments);
        enter(Mode.BURST, now + burstSeconds, segments / burstSeconds);
        growth = (segments - window) / burstSeconds;
    }

    /** The next burst lasts from the ACK of this one's first segment to that of its last, as queues spread them. */
    private void endBurst(double now) {
        double nextAt = Math.max(now, roundEndsAt);
        double lastAckAt = now + roundSeconds(Math.rint(window));
        burstSeconds = Math.max(lastAckAt - nextAt, window * circuit.slowestFrameSeconds());
        enter(Mode.GAP, nextAt, 0);
    }

    /** A round with too few segments for an ACK waits for the receiver's timer. */
    private double roundSeconds(double segments) {
        double seconds = circuit.expectedRoundTripSeconds();
        return segments < tcp.ackEvery() && tcp.window() >= tcp.ackEvery() ? seconds + TcpSettings.DELAYED_ACK_SECONDS : seconds;
    }

    private void avoidCongestion(double now) {
        enter(Mode.AVOIDANCE, NEVER, 0);
        clockedWindow = window;
        law.begin(now, window);
    }

    private void notice(double now) {
        double losses = 1 + Math.floor(furtherLosses);
        double flight = Math.max(1, Math.floor(window + 0.05));
        double limitedTransmit = flight > losses ? Math.min(2, tcp.window() - flight) : 0;
        double duplicates = Math.min(flight + limitedTransmit - losses, unsentAtLoss + 1 - losses);
        noticedAt = NEVER;
        threshold = law.reduce(flight);
        if (duplicates < Recovery.DUPLICATES || lostRetransmission) {
            // The last new ACK set the timer: about now, unless the lost segment was alone.
            timeOut(flight < 2 ? now - circuit.expectedRoundTripSeconds() : now, losses);
        } else {
            recovery = new Recovery(tcp, flight, Math.floor(threshold), Math.min(losses, flight));
            window = threshold;
            nextRecoveryRound(now, recovery);
        }
    }

    private void nextRecoveryRound(double now, Recovery rounds) {
        rounds.next();
        double roundTrip = circuit.expectedRoundTripSeconds();
        roundEndsAt = now + roundTrip;
        boolean pauses = rounds.isFirstRound() && unsent > 0;
        unsent += rounds.resent();
        // Segments leave at the pace of the returning ACKs, once enough of those have made room.
        double part = rounds.isFirstRound() ? Math.min(1, rounds.sent() / Math.max(1, rounds.returning())) : 1;
        recoveryRate = rounds.sent() / (part * roundTrip);
        enter(Mode.DEFLATING, pauses ? roundEndsAt - part * roundTrip : now, 0);
    }

    private void endRecoveryRound(double now) {
        Recovery rounds = Objects.requireNonNull(recovery);
        window = rounds.window(threshold);
        if (rounds.isFirstRound()) {
            timerSetAt = now;
        }
        // With nothing sent after the retransmission, no later ACK can stand in for its own.
        boolean unanswered = rounds.sent() < 2 && random.nextDouble() >= circuit.ackSurvival();
        if (rounds.stalls() || unanswered || (rounds.isImpatient() && now - timerSetAt >= timeoutSeconds())) {
            threshold = law.reduce(window);
            timeOut(rounds.isImpatient() ? timerSetAt : now, rounds.holes());
        } else if (rounds.holes() > 0) {
            nextRecoveryRound(now, rounds);
        } else {
            recovery = null;
            backoff = 1;
            if (rounds.sent() < window / 2) {
                // The last ACK of the recovery opens most of the window at one stroke.
                burstAtOnce(now, window);
            } else {
                avoidCongestion(now);
            }
        }
    }

    private double timeoutSeconds() {
        return Math.max(tcp.rtoSeconds(), 1.5 * circuit.expectedRoundTripSeconds());
    }

    private void timeOut(double setAt, double holes) {
        recovery = null;
        noticedAt = NEVER;
        lostRetransmission = false;
        unsent += holes;
        enter(Mode.TIMEOUT, setAt + backOff(timeoutSeconds()), 0);
    }

    private double backOff(double seconds) {
        double backedOff = Math.min(LONGEST_TIMEOUT_SECONDS, backoff * seconds);
        backoff = Math.min(2 * backoff, 1e9);
        return backedOff;
    }

    private void enter(Mode next, double endsAt, double nextRate) {
        mode = next;
        modeEndsAt = endsAt;
        rate = nextRate;
        growth = 0;
    }

    private double segmentsUntilLinkLoss() {
        double loss = circuit.linkLoss();
        return loss > 0 ? 1 + Math.floor(Math.log(1 - random.nextDouble()) / Math.log1p(-loss)) : NEVER;
    }

    double rate() {
        return unsent > 0 ? rate : 0;
    }

    double growth() {
        return unsent > 0 ? growth : 0;
    }

    /** Returns the growth that adds to a queue. In congestion avoidance, a lost segment makes up for the next gain. */
    double pressure() {
        return mode == Mode.AVOIDANCE && !isExposed() ? 0 : growth();
    }

    double window() {
        return window;
    }

    /** Returns its weight when a drop falls on its flow. Between bursts it still has segments in queues upstream. */
    double presence() {
        return mode == Mode.TIMEOUT ? 0 : rate() + 1e-9 * window;
    }

    /** Tells whether a drop would be news to it. */
    boolean isExposed() {
        return noticedAt == NEVER;
    }

    /** Tells whether its rate follows the round trip. */
    boolean isClocked() {
        return mode == Mode.AVOIDANCE && unsent > 0;
    }

    /** Tells whether it is sending with a window below the cap. */
    boolean isProbing() {
        return window > 0 && window < tcp.window() && mode != Mode.TIMEOUT;
    }

    boolean hasArrived(double now) {
        return now >= arrivesAt;
    }
}
