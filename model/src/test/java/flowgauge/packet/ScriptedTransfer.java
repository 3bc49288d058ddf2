package flowgauge.packet;

import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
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

    private final Agenda agenda = new Agenda();
    private final List<Long> toLose = new ArrayList<>();

    /** Runs a transfer. A segment is lost as many times as it is named. */
    ScriptedTransfer(String tcp, int segments, long... losses) {
        for (long segment : losses) {
            toLose.add(segment);
        }
        Network network = Scenarios.star("flows: [{from: a, to: c, tcp: " + tcp + "}]");
        Traffic.Bulk bulk = (Traffic.Bulk) network.flows().get(0).flow().traffic();
        TcpFlow flow = new TcpFlow(agenda, this, network.flows().get(0), bulk.tcp(), new FlowTally(false));
        flow.connection(Payload.of(1460L * segments, bulk.tcp()), now -> finishedSeconds = Ticks.toSeconds(now))
                .open(0);
        agenda.at(Ticks.of(500), now -> agenda.stop());
        agenda.run(Integer.MAX_VALUE);
    }

    @Override
    public FramePath path(int inPort, int[] ports, int trafficClass, Hop end, Consumer<Frame> onLoss) {
        boolean forward = ports[0] == 0;
        Hop wire = new Hop() {
            @Override
            void accept(Frame frame, long now) {
                if (frame.segment == Frame.HANDSHAKE_ACK) {
                    handshakeAcks++;
                } else if (forward) {
                    sent.add(new Sent(frame.segment, Ticks.toSeconds(now), frame.connection.windowSegments(now)));
                } else if (frame.segment != Frame.SYN) {
                    acks++;
                }
                if (!forward || !toLose.remove((Long) frame.segment)) {
                    agenda.schedule(frame, now + Ticks.of(ROUND_TRIP_SECONDS / 2));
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
