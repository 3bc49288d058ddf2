package flowgauge.packet.tcp;

import flowgauge.packet.events.Frame;

/** Loss recovery from SACK blocks by RFC 6675, without its optional rescue retransmission. */
final class SackRecovery implements LossRecovery {
    private final TcpSender sender;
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

    SackRecovery(TcpSender sender) {
        this.sender = sender;
    }

    @Override
    public void onAck(Frame ack, long acknowledged, long now) {
        updateScoreboard(ack, acknowledged);
        if (ack.ecnFlag && sender.unacknowledged >= recoveryEnd) {
            sender.onEcnEcho();
        }
        if (acknowledged > 0) {
            if (!recovering) {
                sender.increaseCwnd(acknowledged, now);
            }
            recovering &= sender.unacknowledged < recoveryEnd;
            sender.restartTimer(now);
        }
        if (lostBelow > sender.unacknowledged && sender.unacknowledged >= recoveryEnd) {
            recovering = true;
            recoveryEnd = sender.unsent;
            sender.onLoss();
            if (resentBelow == sender.unacknowledged) {
                resend(sender.unacknowledged, now);
            }
        }
    }

    private void updateScoreboard(Frame ack, long acknowledged) {
        if (resentInFlight > 0) {
            resentInFlight -=
                    sacked.missing(sender.unacknowledged - acknowledged, Math.min(sender.unacknowledged, resentBelow));
        }
        for (int i = 0; i < ack.sackBlocks; i++) {
            long from = ack.sackEdges[2 * i];
            long to = ack.sackEdges[2 * i + 1];
            resentInFlight -= sacked.missing(from, Math.min(to, resentBelow));
            sacked.add(from, to);
        }
        if (!sacked.isEmpty()) {
            sacked.removeBelow(sender.unacknowledged);
            lostBelow = Math.max(lostBelow, sacked.nthHighest(DUPLICATE_THRESHOLD));
        }
        lostBelow = Math.max(lostBelow, sender.unacknowledged);
        resentBelow = Math.max(resentBelow, sender.unacknowledged);
    }

    /** Section 5.1. The scoreboard is kept, as this receiver never discards what it has SACKed. */
    @Override
    public boolean onTimeout(long now) {
        recovering = false;
        recoveryEnd = sender.unsent;
        lostBelow = sender.unsent;
        resentBelow = sender.unacknowledged;
        resentInFlight = 0;
        return false;
    }

    /** SetPipe and NextSeg. Outside recovery this is limited transmit, as a SACKed segment leaves the pipe. */
    @Override
    public void sendMore(long now) {
        for (long pipe = sacked.missing(lostBelow, sender.unsent) + resentInFlight;
                pipe < (int) sender.congestion.cwnd();
                pipe++) {
            long hole = sacked.nextMissing(resentBelow);
            if (hole < lostBelow) {
                resend(hole, now);
            } else if (sender.maySendNew(now)) {
                sender.transmit(sender.unsent, now);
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
        sender.transmit(segment, now);
    }
}
