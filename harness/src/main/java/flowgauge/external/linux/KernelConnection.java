package flowgauge.external.linux;

import flowgauge.engine.EngineException;
import flowgauge.packet.Emulation;
import flowgauge.packet.events.Ticks;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Both sockets of a connection, and the applications behind them. The scenario's window is written into each ACK,
 * because the window that Linux derives from a buffer differs from kernel to kernel. Offsets count payload bytes.
 */
final class KernelConnection implements Emulation.Connection<Segment> {
    /** The sender is given this many more segments whenever fewer wait, so that it is never application-limited. */
    private static final int BACKLOG_SEGMENTS = 64;

    final boolean paces;

    private final KernelTcp kernel;
    private final Emulation.Conduit<Segment> conduit;
    private final RoutedFlow row;
    private final TcpSettings tcp;
    private final long payloadBytes;
    private final long stopAt;
    private final Socket sender;
    private final Socket listener;
    private @Nullable Socket receiver;
    private boolean established;
    private boolean closed;
    private int firstSequence;
    private int windowScale;
    private long written;
    private long sent;
    private long received;

    /** The data segments that have arrived since the last ACK, and the mean time at which they were sent. */
    private int unanswered;

    private long unansweredSentAt;

    KernelConnection(
            KernelTcp kernel,
            Emulation.Conduit<Segment> conduit,
            RoutedFlow row,
            TcpSettings tcp,
            long payloadBytes,
            Socket sender,
            Socket listener) {
        this.kernel = kernel;
        this.conduit = conduit;
        this.row = row;
        this.tcp = tcp;
        this.payloadBytes = payloadBytes;
        this.sender = sender;
        this.listener = listener;
        paces = Profile.of(tcp).paces();
        stopAt = row.flow().traffic() instanceof Traffic.Bulk
                ? Ticks.of(row.flow().stopSeconds())
                : Ticks.NEVER;
    }

    void accepted(Socket socket) {
        receiver = socket;
    }

    /** Looks at a segment that one of its sockets has just sent. */
    void inspect(Segment segment) {
        if (segment.isReset()) {
            throw new EngineException("the kernel gave up a connection of flow '" + row.name() + "'");
        } else if (!segment.isForReceiver()) {
            segment.answers = unanswered;
            segment.sentAt = unansweredSentAt;
            unanswered = 0;
        } else if (segment.isSyn()) {
            firstSequence = segment.sequence() + 1;
            if (!tcp.variant().usesSack()) {
                segment.forbidSack();
            }
        } else {
            sent = Math.max(sent, offset(segment.sequence()) + segment.payloadBytes());
            write();
        }
    }

    void send(Segment segment, long now) {
        boolean forward = segment.isForReceiver();
        if (forward) {
            segment.sentAt = now;
        }
        conduit.send(segment, segment.wireBytes(), forward, segment.payloadBytes() > 0, segment.isEcnCapable());
    }

    @Override
    public void receive(Segment segment, boolean marked, long now) {
        if (closed) {
            return;
        }
        if (marked) {
            segment.markCongestion();
        }
        if (segment.isForReceiver()) {
            atReceiver(segment, now);
        } else {
            atSender(segment, now);
        }
        kernel.collect(now);
    }

    private void atReceiver(Segment segment, long now) {
        kernel.deliver(segment, row, now);
        if (receiver == null) {
            kernel.acceptAll(listener);
        }
        if (segment.payloadBytes() > 0 && receiver != null) {
            unanswered++;
            unansweredSentAt += (segment.sentAt - unansweredSentAt) / unanswered;
            int bytes = receiver.receive();
            conduit.delivered(wireBytes(received + bytes) - wireBytes(received));
            received += bytes;
            if (bytes > 0 && received == payloadBytes) {
                conduit.finished();
            }
        }
    }

    private void atSender(Segment ack, long now) {
        long acknowledged = offset(ack.acknowledgement());
        if (ack.answers > 0) {
            conduit.answered(ack.answers, now - ack.sentAt);
        }
        if (acknowledged >= (now < stopAt ? payloadBytes : sent)) {
            kernel.forget(ack);
            close();
            return;
        }
        if (ack.isSyn()) {
            windowScale = ack.windowScale();
            established = true;
        } else {
            ack.limitWindow(now < stopAt ? (long) tcp.window() * tcp.mssBytes() : sent - acknowledged, windowScale);
        }
        kernel.deliver(ack, row, now);
        write();
    }

    private void write() {
        long backlog = (long) BACKLOG_SEGMENTS * tcp.mssBytes();
        if (established && written - sent < backlog && written < payloadBytes) {
            written += sender.send(Math.min(backlog, payloadBytes - written));
        }
    }

    /** Unwraps a sequence number. */
    private long offset(int sequence) {
        int ahead = sequence - firstSequence - (int) sent;
        return sent + ahead;
    }

    /** Returns the size on the wire of the first so many bytes, in full segments and a last short one. */
    private long wireBytes(long bytes) {
        int rest = (int) (bytes % tcp.mssBytes());
        return bytes / tcp.mssBytes() * tcp.frameBytes() + (rest == 0 ? 0 : Wire.tcpFrameBytes(rest));
    }

    @Override
    public double cwnd(long now) {
        return established && !closed && now < stopAt ? Math.min(tcp.window(), sender.cwndSegments()) : 0;
    }

    void close() {
        closed = true;
        sender.close();
        if (receiver != null) {
            receiver.close();
        }
    }
}
