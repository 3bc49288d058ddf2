package flowgauge.packet;

import flowgauge.scenario.TcpSettings;

/**
 * Fast retransmit and fast recovery from duplicate ACKs alone, with limited transmit (RFC 3042). Reno (RFC 5681, section
 * 3.2) leaves recovery on any new ACK. NewReno (RFC 6582) stays until all that was outstanding is acknowledged.
 */
final class RenoSender extends TcpSender {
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

    RenoSender(TcpFlow flow, Payload payload, TcpReceiver receiver) {
        super(flow, payload, receiver, new CongestionWindow(flow.settings));
        newReno = flow.settings.variant() == TcpSettings.Variant.NEWRENO;
    }

    @Override
    void onAck(Frame ack, long acknowledged, long now) {
        if (acknowledged == 0) {
            onDuplicate(now);
        } else if (recovering && newReno && unacknowledged < recoveryEnd) {
            onPartialAck(acknowledged, now);
        } else {
            if (!recovering) {
                growWindow(acknowledged, now);
            }
            next = Math.max(next, unacknowledged);
            leaveRecovery();
            restartTimer(now);
        }
    }

    private void onDuplicate(long now) {
        if (recovering) {
            inflation++;
        } else if (unacknowledged < unsent && unacknowledged > unsentAtTimeout) {
            inflation = ++duplicates;
            if (duplicates == DUPLICATE_THRESHOLD) {
                recovering = true;
                hadPartialAck = false;
                recoveryEnd = unsent;
                window.reduce(unsent - unacknowledged);
                transmit(unacknowledged, now);
            }
        }
    }

    /** RFC 6582, section 3.2, step 3. Only the first restarts the timer, so a long repair gives way to slow start. */
    private void onPartialAck(long acknowledged, long now) {
        inflation += 1 - acknowledged;
        if (!hadPartialAck) {
            hadPartialAck = true;
            restartTimer(now);
        }
        transmit(unacknowledged, now);
    }

    private void leaveRecovery() {
        recovering = false;
        duplicates = 0;
        inflation = 0;
    }

    @Override
    void onTimeout() {
        leaveRecovery();
        unsentAtTimeout = unsent;
        next = unacknowledged;
    }

    @Override
    void sendMore(long now) {
        long edge = unacknowledged + window.whole() + inflation;
        while (next < edge && (next < unsent || maySendNew(now))) {
            transmit(next++, now);
        }
    }
}
