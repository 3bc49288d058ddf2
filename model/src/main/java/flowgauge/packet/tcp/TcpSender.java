package flowgauge.packet.tcp;

import flowgauge.packet.congestion.CongestionControl;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.events.Timer;
import flowgauge.packet.flows.Transport;
import flowgauge.units.Wire;

/**
 * The sending end of a connection: the handshake and the retransmission timer (RFC 6298). Its {@link LossRecovery}
 * chooses what to send, and its {@link CongestionControl} how much.
 */
final class TcpSender implements Transport.Connection {
    private static final long NOT_TIMING = Long.MAX_VALUE;

    final TcpReceiver receiver;
    final CongestionControl congestion;

    /** The first segment that is not acknowledged. */
    long unacknowledged;

    /** The first segment that has never been sent. */
    long unsent;

    private final TcpFlow flow;
    private final Payload payload;
    private final RtoEstimator timeout;
    private final Timer timer;
    private final LossRecovery recovery;
    private final int route;
    private final int flowHash;
    private boolean established;
    private boolean timedOutSinceProgress;
    private long timedSegment = NOT_TIMING;
    private long timedSince;

    TcpSender(TcpFlow flow, Payload payload, TcpReceiver receiver, int route, int flowHash) {
        this.flow = flow;
        this.payload = payload;
        this.receiver = receiver;
        this.route = route;
        this.flowHash = flowHash;
        this.congestion = CongestionControl.of(flow.settings);
        this.timeout = new RtoEstimator(flow.settings.rtoSeconds());
        this.timer = new Timer(flow.loop, this::expire);
        this.recovery = LossRecovery.of(this, flow.settings.variant());
    }

    @Override
    public void open(long now) {
        timedSince = now;
        timer.set(now + timeout.ticks());
        flow.output.send(newFrame(Frame.SYN), Wire.ACK_BYTES, route, now);
    }

    /** Leaves out the inflation of fast recovery. */
    @Override
    public double cwnd(long now) {
        return established && now < flow.stopAt ? congestion.cwnd() : 0;
    }

    void receive(Frame ack, long now) {
        if (ack.segment == Frame.SYN) {
            establish(now);
        } else {
            flow.tally.answered(ack.serial, now - ack.sentAt);
            if (ack.segment >= unacknowledged) {
                advance(ack, now);
            }
        }
        flow.loop.recycle(ack);
        recovery.sendMore(now);
    }

    private void establish(long now) {
        if (established) {
            return;
        }
        established = true;
        timer.cancel();
        flow.output.send(newFrame(Frame.HANDSHAKE_ACK), Wire.ACK_BYTES, route, now);
        if (timedOutSinceProgress) {
            congestion.onSynLoss();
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
        recovery.onAck(ack, acknowledged, now);
    }

    private void expire(long now) {
        timeout.backOff();
        if (established) {
            congestion.onTimeout(flightSize(), timedOutSinceProgress);
            recovery.onTimeout(now);
            recovery.sendMore(now);
        } else if (now < flow.stopAt) {
            open(now);
        }
        timedOutSinceProgress = true;
    }

    long flightSize() {
        return unsent - unacknowledged;
    }

    void increaseCwnd(long acknowledged, long now) {
        congestion.increase(acknowledged, now, timeout.smoothedTicks());
    }

    /** Rules 5.2 and 5.3. */
    void restartTimer(long now) {
        timer.set(unacknowledged == unsent ? Ticks.NEVER : now + timeout.ticks());
    }

    /** Tells whether there is new data for which the receiver has room. */
    boolean maySendNew(long now) {
        return flightSize() < flow.settings.window() && unsent < payload.segments() && now < flow.stopAt;
    }

    /** Sends {@link #unsent}, or an earlier segment again. */
    void transmit(long segment, long now) {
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
        flow.output.sendData(newFrame(segment), payload.frameBytes(segment), route, now);
    }

    private Frame newFrame(long segment) {
        Frame frame = flow.loop.newFrame().withHeader(flowHash, false);
        frame.attachment = this;
        frame.segment = segment;
        return frame;
    }
}
