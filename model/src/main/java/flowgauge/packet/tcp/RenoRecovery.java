package flowgauge.packet.tcp;

import flowgauge.packet.events.Frame;

/**
 * Fast retransmit and fast recovery from duplicate ACKs alone, with limited transmit (RFC 3042). Reno (RFC 5681, section
 * 3.2) leaves recovery on any new ACK. NewReno (RFC 6582) stays until all that was outstanding is acknowledged.
 */
final class RenoRecovery implements LossRecovery {
    private static final long NOT_TIMING = Long.MAX_VALUE;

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

    /** An ECN echo has had its answer until this segment is acknowledged (RFC 3168, section 6.1.2). */
    private long cwrSegment = -1;

    private long timedSegment = NOT_TIMING;
    private long timedSince;

    RenoRecovery(TcpSender sender, boolean newReno) {
        this.sender = sender;
        this.newReno = newReno;
    }

    @Override
    public void onAck(Frame ack, long acknowledged, long now) {
        if (sender.unacknowledged > timedSegment) {
            sender.rto.measure(now - timedSince);
            timedSegment = NOT_TIMING;
        }
        if (ack.ecnFlag && !recovering && sender.unacknowledged > cwrSegment) {
            cwrSegment = sender.unsent;
            sender.congestion.onEcnEcho(sender.flightSize());
            sender.signalCwr();
        }
        if (acknowledged == 0) {
            onDuplicate(now);
        } else if (recovering && newReno && sender.unacknowledged < recoveryEnd) {
            onPartialAck(acknowledged, now);
        } else {
            if (!recovering && sender.unacknowledged > cwrSegment) {
                sender.congestion.increase(acknowledged, now);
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
                if (sender.unacknowledged >= cwrSegment) {
                    sender.congestion.onLoss(sender.flightSize());
                }
                sender.signalCwr();
                transmit(sender.unacknowledged, now);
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
        transmit(sender.unacknowledged, now);
    }

    /** Times one segment at once. By Karn's rule, no ACK that may have waited for a retransmission is timed. */
    private void transmit(long segment, long now) {
        if (segment < sender.unsent) {
            timedSegment = NOT_TIMING;
        } else if (timedSegment == NOT_TIMING) {
            timedSegment = segment;
            timedSince = now;
        }
        sender.transmit(segment, now);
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
            transmit(next++, now);
        }
    }
}
