package flowgauge.packet.tcp;

import flowgauge.packet.congestion.CongestionControl;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.events.Timer;
import flowgauge.packet.flows.Transport;
import flowgauge.units.Wire;
import org.jspecify.annotations.Nullable;

/**
 * The sending end of a connection: the handshake, the retransmission timer (RFC 6298), ECN and pacing. Its {@link LossRecovery}
 * chooses what to send, and its {@link CongestionControl} how much.
 */
final class TcpSender implements Transport.Connection {
    /** Linux does not pace a connection's first segments. */
    private static final int UNPACED_SEGMENTS = 10;

    final TcpReceiver receiver;
    final CongestionControl congestion;
    final RtoEstimator rto;

    /** The first segment that is not acknowledged. */
    long unacknowledged;

    /** The first segment that has never been sent. */
    long unsent;

    private final TcpFlow flow;
    private final Payload payload;
    private final Timer timer;
    private final LossRecovery recovery;
    private final int window;
    private final long segments;
    private final int route;
    private final int flowHash;
    private boolean established;
    private boolean timedOutSinceProgress;
    private long synSentAt;
    private @Nullable Timer pacingTimer;
    private long pacedUntil;

    private boolean owesCwr;

    TcpSender(TcpFlow flow, Payload payload, TcpReceiver receiver, int route, int flowHash) {
        this.flow = flow;
        this.payload = payload;
        this.receiver = receiver;
        this.window = flow.settings.window();
        this.segments = payload.segments();
        this.route = route;
        this.flowHash = flowHash;
        this.congestion = CongestionControl.of(flow.settings, flowHash);
        this.rto = new RtoEstimator(
                flow.settings.rtoSeconds(), flow.settings.variant().usesSack());
        this.timer = new Timer(flow.loop, this::expire);
        this.recovery = LossRecovery.of(this, flow.settings.variant(), flow.loop);
    }

    @Override
    public void open(long now) {
        synSentAt = now;
        timer.set(now + rto.ticks());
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
            rto.resetAfterLostSyn();
            timedOutSinceProgress = false;
        } else {
            rto.measure(now - synSentAt);
        }
        congestion.onConnected(now - synSentAt, now);
    }

    private void advance(Frame ack, long now) {
        long acknowledged = ack.segment - unacknowledged;
        unacknowledged = ack.segment;
        if (acknowledged > 0) {
            timedOutSinceProgress = false;
        }
        recovery.onAck(ack, acknowledged, now);
        if (isDone()) {
            timer.close();
        }
    }

    private void expire(long now) {
        rto.backOff();
        if (established) {
            boolean answered = recovery.onTimeout(now);
            congestion.onTimeout(flightSize(), answered || timedOutSinceProgress);
            signalCwr();
            recovery.sendMore(now);
        } else if (now < flow.stopAt) {
            open(now);
        }
        timedOutSinceProgress = true;
    }

    long flightSize() {
        return unsent - unacknowledged;
    }

    /** Tells whether the whole payload is acknowledged. */
    boolean isDone() {
        return unacknowledged == segments;
    }

    /** Sets CWR in the next new segment. */
    void signalCwr() {
        owesCwr = true;
    }

    /** Tells whether pacing holds the next segment back. If so, loss recovery will be asked again in time. */
    boolean waitsForPacing(long now) {
        if (now >= pacedUntil) {
            return false;
        }
        if (pacingTimer == null) {
            pacingTimer = new Timer(flow.loop, recovery::sendMore);
        }
        pacingTimer.set(pacedUntil);
        return true;
    }

    /** Rules 5.2 and 5.3. */
    void restartTimer(long now) {
        timer.set(unacknowledged == unsent ? Ticks.NEVER : now + rto.ticks());
    }

    /** Tells whether there is new data for which the receiver has room. */
    boolean maySendNew(long now) {
        return flightSize() < window && unsent < segments && now < flow.stopAt;
    }

    /** Sends {@link #unsent}, or an earlier segment again. */
    void transmit(long segment, long now) {
        Frame frame = newFrame(segment);
        if (segment == unsent) {
            unsent++;
            frame.ecnCapable = flow.ecnCapable;
            frame.ecnFlag = owesCwr;
            owesCwr = false;
        }
        if (!timer.isSet()) {
            timer.set(now + rto.ticks());
        }
        long gap = congestion.pacingTicks();
        if (gap > 0 && unsent >= UNPACED_SEGMENTS) {
            // As in Linux, a segment that leaves late makes up for at most half a gap.
            pacedUntil = Math.max(pacedUntil + gap, now + gap / 2);
        }
        flow.output.sendData(frame, payload.frameBytes(segment), route, now);
    }

    private Frame newFrame(long segment) {
        Frame frame = flow.loop.newFrame().withHeader(flowHash, flow.dctcp);
        frame.attachment = this;
        frame.segment = segment;
        return frame;
    }
}
