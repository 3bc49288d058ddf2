package flowgauge.packet;

import flowgauge.units.Wire;

/**
 * The sending end of a connection: the handshake and the retransmission timer (RFC 6298). Subclasses recover from loss.
 * Sequence numbers count segments.
 */
abstract class TcpSender {
    /** The duplicate ACKs that signal a loss. */
    static final int DUPLICATE_THRESHOLD = 3;

    private static final long NOT_TIMING = Long.MAX_VALUE;

    final TcpReceiver receiver;
    final CongestionWindow window;

    /** The first segment that is not acknowledged. */
    long unacknowledged;

    /** The first segment that has never been sent. */
    long unsent;

    private final TcpFlow flow;
    private final Payload payload;
    private final RetransmissionTimeout timeout;
    private final Timer timer;
    private boolean established;
    private boolean timedOutSinceProgress;
    private long timedSegment = NOT_TIMING;
    private long timedSince;

    TcpSender(TcpFlow flow, Payload payload, TcpReceiver receiver, CongestionWindow window) {
        this.flow = flow;
        this.payload = payload;
        this.receiver = receiver;
        this.window = window;
        this.timeout = new RetransmissionTimeout(flow.settings.rtoSeconds());
        this.timer = new Timer(flow.agenda, this::expire);
    }

    /** Takes an ACK, after {@link #unacknowledged} has advanced by so many segments, perhaps none. */
    abstract void onAck(Frame ack, long acknowledged, long now);

    /** Takes everything outstanding for lost. */
    abstract void onTimeout();

    /** Sends all that the windows allow. */
    abstract void sendMore(long now);

    /** Sends the SYN. */
    final void open(long now) {
        timedSince = now;
        timer.set(now + timeout.ticks());
        flow.outflow.send(newFrame(Frame.SYN), Wire.ACK_BYTES, now);
    }

    /** Returns the congestion window, without the inflation of fast recovery, or 0 while the flow is not running. */
    final double windowSegments(long now) {
        return established && now < flow.stopAt ? window.segments : 0;
    }

    final void receive(Frame ack, long now) {
        if (ack.segment == Frame.SYN) {
            establish(now);
        } else {
            flow.tally.answered(ack.serial, now - ack.sentAt);
            if (ack.segment >= unacknowledged) {
                advance(ack, now);
            }
        }
        flow.agenda.recycle(ack);
        sendMore(now);
    }

    private void establish(long now) {
        if (established) {
            return;
        }
        established = true;
        timer.cancel();
        flow.outflow.send(newFrame(Frame.HANDSHAKE_ACK), Wire.ACK_BYTES, now);
        if (timedOutSinceProgress) {
            // RFC 5681, section 3.1: the initial window after a lost SYN is one segment.
            window.segments = 1;
            timeout.resetAfterLostSyn();
            timedOutSinceProgress = false;
        } else {
            timeout.measure(now - timedSince);
        }
    }

    private void advance(Frame ack, long now) {
        long acknowledged = ack.segment - unacknowledged;
        unacknowledged = ack.segment;
        if (acknowledged > 0) {
            timedOutSinceProgress = false;
        }
        if (unacknowledged > timedSegment) {
            timeout.measure(now - timedSince);
            timedSegment = NOT_TIMING;
        }
        onAck(ack, acknowledged, now);
    }

    private void expire(long now) {
        timeout.backOff();
        if (established) {
            window.collapse(unsent - unacknowledged, timedOutSinceProgress);
            onTimeout();
            sendMore(now);
        } else if (now < flow.stopAt) {
            open(now);
        }
        timedOutSinceProgress = true;
    }

    final void growWindow(long acknowledged, long now) {
        window.grow(acknowledged, now, timeout.smoothedTicks());
    }

    /** Rules 5.2 and 5.3. */
    final void restartTimer(long now) {
        timer.set(unacknowledged == unsent ? Ticks.NEVER : now + timeout.ticks());
    }

    /** Tells whether there is new data for which the receiver has room. */
    final boolean maySendNew(long now) {
        return unsent - unacknowledged < window.cap && unsent < payload.segments() && now < flow.stopAt;
    }

    /** Sends {@link #unsent}, or an earlier segment again. */
    final void transmit(long segment, long now) {
        if (segment < unsent) {
            // Karn's rule: no ACK that may have waited for a retransmission is timed.
            timedSegment = NOT_TIMING;
        } else {
            unsent++;
            if (timedSegment == NOT_TIMING) {
                timedSegment = segment;
                timedSince = now;
            }
        }
        if (!timer.isSet()) {
            timer.set(now + timeout.ticks());
        }
        flow.outflow.sendData(newFrame(segment), payload.frameBytes(segment), now);
    }

    private Frame newFrame(long segment) {
        Frame frame = flow.agenda.newFrame();
        frame.connection = this;
        frame.segment = segment;
        return frame;
    }
}
