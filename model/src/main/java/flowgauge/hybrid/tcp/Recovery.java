package flowgauge.hybrid.tcp;

import flowgauge.scenario.TcpSettings;

/** Fast recovery from the losses of one window, round trip by round trip, after Fall and Floyd (1996). */
final class Recovery {
    /** The duplicate ACKs that start a fast retransmit. */
    static final int DUPLICATES = 3;

    /** Whether a partial ACK ends recovery, so that each hole takes a fast retransmit of its own. */
    private final boolean exitsOnPartialAck;

    private final boolean selective;
    private final double flight;
    private final double target;
    private final double losses;
    private double holes;
    private double room;
    private double returning;
    private double resent;
    private double fresh;
    private int round;

    /**
     * Prepares the first round.
     *
     * @param flight the segments that were outstanding when the first loss was noticed
     * @param target the window to go on with
     */
    Recovery(TcpSettings tcp, double flight, double target, double losses) {
        this.exitsOnPartialAck = switch (tcp.variant()) {
            case RENO -> true;
            case NEWRENO, SACK, CUBIC, BBR, DCTCP -> false;
        };
        this.selective = tcp.variant().usesSack();
        this.flight = flight;
        this.target = target;
        this.losses = losses;
        this.holes = losses;
        this.room = tcp.window() - flight;
        this.fresh = flight - losses;
    }

    /** Moves to the next round. */
    void next() {
        returning = resent + fresh;
        // The window cap counts from the oldest hole, so it slides only as holes are filled.
        room += resent * flight / losses;
        // SACK's pipe first has to shrink by the losses, and then each partial ACK releases two segments.
        double pipe = round == 0 ? Math.max(1, target - losses + 1) : Math.min(target, 2 * resent + fresh);
        resent = selective ? Math.min(holes, pipe) : 1;
        double allowed = selective
                ? pipe - resent
                : exitsOnPartialAck ? Math.scalb(target, -round) - holes : target - losses + round;
        fresh = Math.max(0, Math.min(room, allowed));
        room -= fresh;
        holes -= resent;
        round++;
    }

    /** Tells whether Reno, which needs three new duplicates for each hole, is left waiting for its timer. */
    boolean stalls() {
        return exitsOnPartialAck && holes > 0 && (fresh < DUPLICATES || round > 1);
    }

    /** Tells whether holes remain while the timer runs from the first partial ACK, as in RFC 6582. */
    boolean isImpatient() {
        return !selective && !exitsOnPartialAck && holes > 0;
    }

    /** Returns the window to go on with, which Reno halves for each hole. */
    double window(double ssthresh) {
        return exitsOnPartialAck ? Math.max(2, Math.scalb(ssthresh, 1 - round)) : ssthresh;
    }

    /** Returns the segments that remain to be retransmitted after this round. */
    double holes() {
        return holes;
    }

    /** Returns the ACKs that arrive in this round. */
    double returning() {
        return returning;
    }

    /** Returns the retransmissions of this round. */
    double resent() {
        return resent;
    }

    /** Returns all the segments of this round. */
    double sent() {
        return resent + fresh;
    }

    boolean isFirstRound() {
        return round == 1;
    }
}
