package flowgauge.packet.tcp;

import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.FramePath;
import flowgauge.packet.events.Hop;
import flowgauge.packet.events.PathMaker;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.flows.FlowOutput;
import flowgauge.packet.flows.FlowTally;
import flowgauge.packet.flows.Transport;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** What the connections of one flow share: its settings, its paths in both directions and its tally. */
public final class TcpFlow implements Transport {
    final EventLoop loop;
    final TcpSettings settings;
    final FlowTally tally;
    final FlowOutput output;

    /** From this time on its connections send no new data: never for transfers, which run to their end. */
    final long stopAt;

    /** Whether new data is ECN-capable. */
    final boolean ecnCapable;

    /** DCTCP's receiver echoes each mark exactly, and all of its frames are ECN-capable (RFC 8257, section 3). */
    final boolean dctcp;

    private int nextHash;

    public TcpFlow(EventLoop loop, PathMaker fabric, RoutedFlow row, FlowTally tally, int firstHash) {
        this.loop = loop;
        this.settings = ((Traffic.OverTcp) row.flow().traffic()).tcp();
        this.ecnCapable = settings.isEcnCapable();
        this.dctcp = switch (settings.variant()) {
            case DCTCP -> true;
            case RENO, NEWRENO, SACK, CUBIC, BBR -> false;
        };
        this.nextHash = firstHash;
        this.tally = tally;
        this.stopAt = row.flow().traffic() instanceof Traffic.Bulk
                ? Ticks.of(row.flow().stopSeconds())
                : Ticks.NEVER;
        int trafficClass = row.flow().trafficClass();
        List<FramePath> paths = new ArrayList<>();
        for (Route route : row.routes()) {
            FramePath ackPath = fabric.reverse(route, trafficClass, End.OF_ACKS, ack -> {});
            paths.add(fabric.forward(route, trafficClass, new End(ackPath), frame -> {
                if (frame.segment >= 0) {
                    tally.lost(frame);
                }
            }));
        }
        this.output = new FlowOutput(paths, row.routes(), tally);
    }

    @Override
    public Connection connection(long payloadBytes, int route, LongConsumer onArrival) {
        Payload payload = payloadBytes == ENDLESS ? Payload.endless(settings) : Payload.of(payloadBytes, settings);
        return new TcpSender(this, payload, new TcpReceiver(this, payload, onArrival), route, nextHash++);
    }

    /** The last hop of a path. One class serves both directions, so that the compiler can inline every hop. */
    private static final class End extends Hop {
        static final End OF_ACKS = new End(null);

        private final @Nullable FramePath ackPath;

        End(@Nullable FramePath ackPath) {
            this.ackPath = ackPath;
        }

        @Override
        public void accept(Frame frame, long now) {
            TcpSender sender = (TcpSender) Objects.requireNonNull(frame.attachment);
            if (ackPath == null) {
                sender.receive(frame, now);
            } else {
                sender.receiver.receive(frame, ackPath, now);
            }
        }
    }
}
