package flowgauge.packet;

import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.FramePath;
import flowgauge.packet.events.Hop;
import flowgauge.packet.events.PathMaker;
import flowgauge.packet.flows.FlowOutput;
import flowgauge.packet.flows.FlowTally;
import flowgauge.packet.flows.Transport;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Carries the packets of a real stack's connections as the frames of one flow. As a hop it ends each of their paths. */
final class EmulatedTransport<P> extends Hop implements Transport {
    /** The {@link Frame#segment} of a packet with data. */
    private static final long DATA = 0;

    private final Emulation.Stack<P> stack;
    private final EventLoop loop;
    private final RoutedFlow row;
    private final FlowTally tally;
    private final FlowOutput forward;
    private final FlowOutput reverse;
    private int nextHash;

    EmulatedTransport(
            Emulation.Stack<P> stack,
            EventLoop loop,
            PathMaker fabric,
            RoutedFlow row,
            FlowTally tally,
            int firstHash) {
        this.stack = stack;
        this.loop = loop;
        this.row = row;
        this.tally = tally;
        this.nextHash = firstHash;
        List<FramePath> out = new ArrayList<>();
        List<FramePath> back = new ArrayList<>();
        for (Route route : row.routes()) {
            out.add(fabric.forward(route, row.flow().trafficClass(), this, this::lose));
            back.add(fabric.reverse(route, row.flow().trafficClass(), this, this::lose));
        }
        forward = new FlowOutput(out, row.routes(), tally);
        reverse = new FlowOutput(back, row.routes(), tally);
    }

    @Override
    public Connection connection(long payloadBytes, int route, LongConsumer onArrival) {
        return new RealConnection(payloadBytes, route, onArrival);
    }

    @Override
    public void accept(Frame frame, long now) {
        if (frame.segment == DATA) {
            tally.arrived(frame, now);
        }
        ((Delivery) Objects.requireNonNull(frame.attachment)).deliver(frame.marked, now);
        frame.attachment = null;
        loop.recycle(frame);
    }

    private void lose(Frame frame) {
        if (frame.segment == DATA) {
            tally.lost(frame);
        }
        frame.attachment = null;
    }

    private interface Delivery {
        void deliver(boolean marked, long now);
    }

    private final class RealConnection implements Connection, Emulation.Conduit<P> {
        private final long payloadBytes;
        private final int route;
        private final LongConsumer onArrival;
        private final int flowHash = nextHash++;
        private Emulation.@Nullable Connection<P> real;

        RealConnection(long payloadBytes, int route, LongConsumer onArrival) {
            this.payloadBytes = payloadBytes;
            this.route = route;
            this.onArrival = onArrival;
        }

        @Override
        public void open(long now) {
            real = stack.open(this, row, ((Traffic.OverTcp) row.flow().traffic()).tcp(), payloadBytes, now);
        }

        @Override
        public double cwnd(long now) {
            return real == null ? 0 : real.cwnd(now);
        }

        @Override
        public void send(P packet, int bytes, boolean toReceiver, boolean carriesData, boolean ecnCapable) {
            Frame frame = loop.newFrame().withHeader(flowHash, ecnCapable);
            frame.attachment =
                    (Delivery) (marked, now) -> Objects.requireNonNull(real).receive(packet, marked, now);
            if (toReceiver && carriesData) {
                frame.segment = DATA;
                forward.sendData(frame, bytes, route, loop.now());
            } else {
                frame.segment = Frame.HANDSHAKE_ACK;
                (toReceiver ? forward : reverse).send(frame, bytes, route, loop.now());
            }
        }

        @Override
        public void delivered(long bytes) {
            tally.delivered(bytes);
        }

        @Override
        public void answered(long segments, long meanRttTicks) {
            tally.answered(segments, meanRttTicks);
        }

        @Override
        public void finished() {
            onArrival.accept(loop.now());
        }
    }
}
