package flowgauge.packet.tcp;

import flowgauge.packet.events.Frame;
import flowgauge.packet.events.FramePath;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.events.Timer;
import flowgauge.scenario.TcpSettings;
import flowgauge.units.Wire;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The receiving end of a connection: delayed ACKs (RFC 5681, section 4.2), SACK blocks (RFC 2018) and ECN echoes. */
final class TcpReceiver {
    private static final long DELAYED_ACK_TICKS = Ticks.of(TcpSettings.DELAYED_ACK_SECONDS);

    private final TcpFlow flow;
    private final Payload payload;
    private final LongConsumer onArrival;
    private final int ackEvery;
    private final SegmentSet outOfOrder = new SegmentSet();
    private final Timer ackTimer;

    /** A segment of each block that the last ACK reported, the latest first; null without SACK. */
    private final long @Nullable [] reported;

    private int reportedBlocks;
    private long expected;
    private boolean echoing;

    /** The ACK that is being held back, which gathers the segments that it will answer. */
    private @Nullable Frame held;

    TcpReceiver(TcpFlow flow, Payload payload, LongConsumer onArrival) {
        this.flow = flow;
        this.payload = payload;
        this.onArrival = onArrival;
        this.ackEvery = flow.settings.ackEvery();
        this.ackTimer = new Timer(flow.loop, this::sendHeld);
        this.reported = flow.settings.variant().usesSack() ? new long[Frame.MOST_SACK_BLOCKS] : null;
    }

    /** Takes a frame and, if it needs an answer, turns it into that. */
    void receive(Frame frame, FramePath ackPath, long now) {
        frame.bytes = Wire.ACK_BYTES;
        frame.sackBlocks = 0;
        long segment = frame.segment;
        if (segment == Frame.SYN) {
            frame.send(ackPath, now);
            return;
        }
        if (segment == Frame.HANDSHAKE_ACK) {
            flow.loop.recycle(frame);
            return;
        }
        flow.tally.arrived(frame, now);
        boolean urgent = flow.ecnCapable && echo(frame, now);
        long before = expected;
        boolean inOrder = segment == expected && outOfOrder.isEmpty();
        if (inOrder) {
            expected++;
        } else {
            reassemble(frame, segment);
        }
        frame.withHeader(frame.flowHash, flow.dctcp).ecnFlag = echoing;
        frame.segment = expected;
        frame.serial = 1;
        if (ackEvery == 1 || !holdBack(frame, inOrder && !urgent, ackPath, now)) {
            frame.send(ackPath, now);
        }
        if (expected > before) {
            flow.tally.delivered(payload.frameBytes(before, expected));
            if (expected == payload.segments()) {
                onArrival.accept(now);
            }
        }
    }

    /**
     * Notes a segment's ECN bits, and tells whether its ACK must not wait. The echo lasts until CWR comes (RFC 3168,
     * section 6.1.3), or with DCTCP as long as the marks do (RFC 8257, section 3.2).
     */
    private boolean echo(Frame segment, long now) {
        boolean before = echoing;
        echoing = segment.marked || (echoing && !segment.ecnFlag && !flow.dctcp);
        if (flow.dctcp && echoing != before) {
            ackTimer.cancel();
            sendHeld(now);
        }
        return echoing != before;
    }

    private void reassemble(Frame ack, long segment) {
        if (segment >= expected) {
            outOfOrder.add(segment, segment + 1);
            expected = outOfOrder.nextMissing(expected);
            outOfOrder.removeBelow(expected);
        }
        if (reported != null) {
            report(ack, segment);
            for (int i = 0; i < reportedBlocks; i++) {
                report(ack, reported[i]);
            }
            reportedBlocks = ack.sackBlocks;
            for (int i = 0; i < reportedBlocks; i++) {
                reported[i] = ack.sackEdges[2 * i];
            }
        }
    }

    /** Adds the block that holds a segment, if that is still out of order and the ACK lacks it and has room. */
    private void report(Frame ack, long segment) {
        if (segment < expected || ack.sackBlocks == Frame.MOST_SACK_BLOCKS) {
            return;
        }
        long start = outOfOrder.blockStart(segment);
        for (int i = 0; i < ack.sackBlocks; i++) {
            if (ack.sackEdges[2 * i] == start) {
                return;
            }
        }
        ack.addSackBlock(start, outOfOrder.nextMissing(segment));
    }

    /** Merges the held ACK into a new one, and tells whether that is now held in turn. */
    private boolean holdBack(Frame ack, boolean mayWait, FramePath ackPath, long now) {
        Frame earlier = held;
        if (earlier != null) {
            ack.serial = earlier.serial + 1;
            ack.sentAt = earlier.sentAt + (ack.sentAt - earlier.sentAt) / ack.serial;
            flow.loop.recycle(earlier);
        }
        if (!mayWait || ack.serial >= ackEvery) {
            held = null;
            ackTimer.cancel();
            return false;
        }
        held = ack;
        ack.path = ackPath;
        if (earlier == null) {
            ackTimer.set(now + DELAYED_ACK_TICKS);
        }
        return true;
    }

    private void sendHeld(long now) {
        Frame ack = held;
        held = null;
        if (ack != null) {
            ack.send(ack.path, now);
        }
    }
}
