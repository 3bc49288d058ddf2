package flowgauge.packet.tcp;

import flowgauge.packet.events.Frame;

/**
 * Fast retransmit and fast recovery from duplicate ACKs alone, with limited transmit (RFC 3042). Reno (RFC 5681, section
 * 3.2) leaves recovery on any new ACK. NewReno (RFC 6582) stays until all that was outstanding is acknowledged.
 */
final class RenoRecovery implements LossRecovery {
    private final TcpSender sender;
    private final boolean newReno;

    /** The next segment to send. A timeout sets it back. */
    private long next;

    private int duplicates;
    private boolean recovering;
    private boolean hadPartialAck;
    private long recoveryEnd;

    /** The segments that are added to the window during recovery, for those that have left the network. */
    private long inflation;

    /** Up to here duplicate ACKs may echo what a timeout sent again needlessly (RFC 6582, section 4). */
    private long unsentAtTimeout = -1;

    RenoRecovery(TcpSender sender, boolean newReno) {
        this.sender = sender;
        this.newReno = newReno;
    }

    @Override
    public void onAck(Frame ack, long acknowledged, long now) {
        if (ack.ecnFlag && !recovering) {
            sender.onEcnEcho();
        }
        if (acknowledged == 0) {
            onDuplicate(now);
        } else if (recovering && newReno && sender.unacknowledged < recoveryEnd) {
            onPartialAck(acknowledged, now);
        } else {
            if (!recovering) {
                sender.increaseCwnd(acknowledged, now);
            }
            next = Math.max(next, sender.unacknowledged);
            leaveRecovery();
            sender.restartTimer(now);
        }
    }

    private void onDuplicate(long now) {
        if (recovering) {
            inflation++;
        } else if (sender.unacknowledged < sender.unsent && sender.unacknowledged > unsentAtTimeout) {
            inflation = ++duplicates;
            if (duplicates == DUPLICATE_THRESHOLD) {
                recovering = true;
                hadPartialAck = false;
                recoveryEnd = sender.unsent;
                sender.onLoss();
                sender.transmit(sender.unacknowledged, now);
            }
        }
    }

    /** RFC 6582, section 3.2, step 3. Only the first restarts the timer, so a long repair gives way to slow start. */
    private void onPartialAck(long acknowledged, long now) {
        inflation += 1 - acknowledged;
        if (!hadPartialAck) {
            hadPartialAck = true;
            sender.restartTimer(now);
        }
        sender.transmit(sender.unacknowledged, now);
    }

    private void leaveRecovery() {
        recovering = false;
        duplicates = 0;
        inflation = 0;
    }

    @Override
    public boolean onTimeout(long now) {
        leaveRecovery();
        unsentAtTimeout = sender.unsent;
        next = sender.unacknowledged;
        return false;
    }

    @Override
    public void sendMore(long now) {
        long edge = sender.unacknowledged + (int) sender.congestion.cwnd() + inflation;
        while (next < edge && (next < sender.unsent || sender.maySendNew(now))) {
            sender.transmit(next++, now);
        }
    }
}
