package flowgauge.packet.tcp;

import flowgauge.packet.Scenarios;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.FramePath;
import flowgauge.packet.events.Hop;
import flowgauge.packet.events.PathMaker;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.flows.FlowTally;
import flowgauge.routing.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One connection over a path of 100 ms there and back, without queues, that loses the segments that it is told to. */
final class ScriptedTransfer implements PathMaker {
    static final double ROUND_TRIP_SECONDS = 0.1;

    /** A frame as it left the sender, and the sender's window at that time. */
    record Sent(long segment, double seconds, double window) {}

    final List<Sent> sent = new ArrayList<>();
    int acks;
    int handshakeAcks;
    double finishedSeconds = Double.NaN;

    private final EventLoop loop = new EventLoop();
    private final List<Long> toLose = new ArrayList<>();

    /** Runs a transfer. A segment is lost as many times as it is named. */
    ScriptedTransfer(String tcp, int segments, long... losses) {
        for (long segment : losses) {
            toLose.add(segment);
        }
        Network network = Scenarios.star("flows: [{from: a, to: c, tcp: " + tcp + "}]");
        TcpFlow flow = new TcpFlow(
                loop,
                this,
                network.flows().get(0),
                new FlowTally(network.flows().get(0).flow().traffic()),
                0);
        flow.connection(1460L * segments, 0, now -> finishedSeconds = Ticks.toSeconds(now))
                .open(0);
        loop.at(Ticks.of(500), now -> loop.stop());
        loop.run(Integer.MAX_VALUE);
    }

    @Override
    public FramePath path(int inPort, int[] ports, int trafficClass, Hop end, Consumer<Frame> onLoss) {
        boolean forward = ports[0] == 0;
        Hop wire = new Hop() {
            @Override
            public void accept(Frame frame, long now) {
                if (frame.segment == Frame.HANDSHAKE_ACK) {
                    handshakeAcks++;
                } else if (forward) {
                    sent.add(new Sent(frame.segment, Ticks.toSeconds(now), ((TcpSender) frame.attachment).cwnd(now)));
                } else if (frame.segment != Frame.SYN) {
                    acks++;
                }
                if (!forward || !toLose.remove((Long) frame.segment)) {
                    loop.schedule(frame, now + Ticks.of(ROUND_TRIP_SECONDS / 2));
                }
            }
        };
        return new FramePath(new Hop[] {wire, end}, onLoss);
    }

    List<Sent> sendings(long segment) {
        return sent.stream().filter(frame -> frame.segment() == segment).toList();
    }

    List<Double> times(long segment) {
        return sendings(segment).stream().map(Sent::seconds).toList();
    }

    /** Returns the number of frames sent in each round trip. */
    int[] rounds() {
        int[] counts = new int[round(sent.get(sent.size() - 1)) + 1];
        sent.forEach(frame -> counts[round(frame)]++);
        return counts;
    }

    private static int round(Sent frame) {
        return (int) Math.round(frame.seconds() / ROUND_TRIP_SECONDS);
    }
}
