package flowgauge.packet;

import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** What the connections of one flow share: its settings, its paths in both directions and its tally. */
final class TcpFlow {
    final Agenda agenda;
    final TcpSettings settings;
    final FlowTally tally;
    final Outflow outflow;

    /** From this time on its connections send no new data: never for transfers, which run to their end. */
    final long stopAt;

    TcpFlow(Agenda agenda, PathMaker fabric, RoutedFlow row, TcpSettings settings, FlowTally tally) {
        this.agenda = agenda;
        this.settings = settings;
        this.tally = tally;
        this.stopAt = row.flow().traffic() instanceof Traffic.Bulk
                ? Ticks.of(row.flow().stopSeconds())
                : Ticks.NEVER;
        int trafficClass = row.flow().trafficClass();
        List<FramePath> paths = new ArrayList<>();
        for (Route route : row.routes()) {
            int[] out = IntStream.range(0, route.hops()).map(route::port).toArray();
            int[] back = IntStream.range(0, route.hops()).map(route::ackPort).toArray();
            FramePath ackPath = fabric.path(-1, back, trafficClass, new SenderEnd(), ack -> {});
            paths.add(fabric.path(-1, out, trafficClass, new ReceiverEnd(ackPath), frame -> {
                if (frame.segment >= 0) {
                    tally.lost(frame);
                }
            }));
        }
        this.outflow = new Outflow(paths, row.routes());
    }

    /**
     * Returns a connection that has yet to be opened.
     *
     * @param onArrival is given the time at which the last byte arrives
     */
    TcpSender connection(Payload payload, LongConsumer onArrival) {
        TcpReceiver receiver = new TcpReceiver(this, payload, onArrival);
        return switch (settings.variant()) {
            case RENO, NEWRENO -> new RenoSender(this, payload, receiver);
            case SACK -> new SackSender(this, payload, receiver, new CongestionWindow(settings));
            case CUBIC -> new SackSender(this, payload, receiver, new CubicWindow(settings));
            case BBR, DCTCP -> throw new IllegalArgumentException("unsupported: " + settings.variant());
        };
    }

    private static final class ReceiverEnd extends Hop {
        private final FramePath ackPath;

        ReceiverEnd(FramePath ackPath) {
            this.ackPath = ackPath;
        }

        @Override
        void accept(Frame frame, long now) {
            Objects.requireNonNull(frame.connection).receiver.receive(frame, ackPath, now);
        }
    }

    private static final class SenderEnd extends Hop {
        @Override
        void accept(Frame frame, long now) {
            Objects.requireNonNull(frame.connection).receive(frame, now);
        }
    }
}
