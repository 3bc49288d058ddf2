package flowgauge.packet;

/** Loss recovery from SACK blocks by RFC 6675, without its optional rescue retransmission. */
final class SackSender extends TcpSender {
    private final SegmentSet sacked = new SegmentSet();
    private boolean recovering;

    /** RecoveryPoint: no new recovery starts, and after a loss or timeout none ends, before all below is acknowledged. */
    private long recoveryEnd;

    /** Every segment below this that is not SACKed counts as lost: IsLost. */
    private long lostBelow;

    /** Every segment below this that is not SACKed has been sent again: HighRxt. */
    private long resentBelow;

    /** The number of those, kept up to date so that no ACK has to walk the whole scoreboard. */
    private long resentInFlight;

    SackSender(TcpFlow flow, Payload payload, TcpReceiver receiver, CongestionWindow window) {
        super(flow, payload, receiver, window);
    }

    @Override
    void onAck(Frame ack, long acknowledged, long now) {
        updateScoreboard(ack, acknowledged);
        if (acknowledged > 0) {
            if (!recovering) {
                growWindow(acknowledged, now);
            }
            recovering &= unacknowledged < recoveryEnd;
            restartTimer(now);
        }
        if (lostBelow > unacknowledged && unacknowledged >= recoveryEnd) {
            recovering = true;
            recoveryEnd = unsent;
            window.reduce(unsent - unacknowledged);
            if (resentBelow == unacknowledged) {
                resend(unacknowledged, now);
            }
        }
    }

    private void updateScoreboard(Frame ack, long acknowledged) {
        if (resentInFlight > 0) {
            resentInFlight -= sacked.missing(unacknowledged - acknowledged, Math.min(unacknowledged, resentBelow));
        }
        for (int i = 0; i < ack.sackBlocks; i++) {
            long from = ack.sackEdges[2 * i];
            long to = ack.sackEdges[2 * i + 1];
            resentInFlight -= sacked.missing(from, Math.min(to, resentBelow));
            sacked.add(from, to);
        }
        if (!sacked.isEmpty()) {
            sacked.removeBelow(unacknowledged);
            lostBelow = Math.max(lostBelow, sacked.nthHighest(DUPLICATE_THRESHOLD));
        }
        lostBelow = Math.max(lostBelow, unacknowledged);
        resentBelow = Math.max(resentBelow, unacknowledged);
    }

    /** Section 5.1. The scoreboard is kept, as this receiver never discards what it has SACKed. */
    @Override
    void onTimeout() {
        recovering = false;
        recoveryEnd = unsent;
        lostBelow = unsent;
        resentBelow = unacknowledged;
        resentInFlight = 0;
    }

    /** SetPipe and NextSeg. Outside recovery this is limited transmit, as a SACKed segment leaves the pipe. */
    @Override
    void sendMore(long now) {
        for (long pipe = sacked.missing(lostBelow, unsent) + resentInFlight; pipe < window.whole(); pipe++) {
            long hole = sacked.nextMissing(resentBelow);
            if (hole < lostBelow) {
                resend(hole, now);
            } else if (maySendNew(now)) {
                transmit(unsent, now);
            } else if (recovering && !sacked.isEmpty() && hole < sacked.end()) {
                resend(hole, now);
            } else {
                return;
            }
        }
    }

    private void resend(long segment, long now) {
        resentBelow = segment + 1;
        resentInFlight++;
        transmit(segment, now);
    }
}
