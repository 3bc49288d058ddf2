package flowgauge.packet;

import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lays the paths of a UDP flow: one for each route, or for multicast a tree that forks where the routes part. */
final class UdpPaths {
    private final Agenda agenda;
    private final Fabric fabric;
    private final int trafficClass;

    private record Receiver(Route route, FlowTally tally) {}

    private UdpPaths(Agenda agenda, Fabric fabric, int trafficClass) {
        this.agenda = agenda;
        this.fabric = fabric;
        this.trafficClass = trafficClass;
    }

    /** Returns the outflow of a flow, given its rows and a tally for each. */
    static Outflow outflow(Agenda agenda, Fabric fabric, List<RoutedFlow> rows, List<FlowTally> tallies) {
        UdpPaths builder = new UdpPaths(agenda, fabric, rows.get(0).flow().trafficClass());
        List<Route> routes = rows.get(0).routes();
        List<FramePath> paths = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            List<Receiver> receivers = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                receivers.add(new Receiver(rows.get(row).routes().get(i), tallies.get(row)));
            }
            paths.add(builder.branch(receivers, 0));
        }
        return new Outflow(paths, routes);
    }

    /** Returns the path from a hop onwards, for receivers whose routes agree before it. */
    private FramePath branch(List<Receiver> receivers, int from) {
        Route route = receivers.get(0).route();
        int to = from;
        while (to < route.hops() && byPort(receivers, to).size() == 1) {
            to++;
        }
        FlowTally[] tallies = receivers.stream().map(Receiver::tally).toArray(FlowTally[]::new);
        List<FramePath> branches = new ArrayList<>();
        if (to < route.hops()) {
            for (List<Receiver> group : byPort(receivers, to).values()) {
                branches.add(branch(group, to));
            }
        }
        return fabric.path(
                from == 0 ? -1 : route.port(from - 1),
                IntStream.range(from, to).map(route::port).toArray(),
                trafficClass,
                branches.isEmpty()
                        ? new Sink(agenda, tallies[0])
                        : new Fork(agenda, branches.toArray(FramePath[]::new)),
                frame -> {
                    for (FlowTally tally : tallies) {
                        tally.lost(frame);
                    }
                });
    }

    private static Map<Integer, List<Receiver>> byPort(List<Receiver> receivers, int hop) {
        Map<Integer, List<Receiver>> groups = new LinkedHashMap<>();
        for (Receiver receiver : receivers) {
            groups.computeIfAbsent(receiver.route().port(hop), port -> new ArrayList<>())
                    .add(receiver);
        }
        return groups;
    }

    private static final class Sink extends Hop {
        private final Agenda agenda;
        private final FlowTally tally;

        Sink(Agenda agenda, FlowTally tally) {
            this.agenda = agenda;
            this.tally = tally;
        }

        @Override
        void accept(Frame frame, long now) {
            tally.arrived(frame, now);
            tally.delivered(frame.bytes);
            agenda.recycle(frame);
        }
    }

    private static final class Fork extends Hop {
        private final Agenda agenda;
        private final FramePath[] branches;

        Fork(Agenda agenda, FramePath[] branches) {
            this.agenda = agenda;
            this.branches = branches;
        }

        @Override
        void accept(Frame frame, long now) {
            for (FramePath branch : branches) {
                Frame copy = agenda.newFrame();
                copy.bytes = frame.bytes;
                copy.sentAt = frame.sentAt;
                copy.serial = frame.serial;
                copy.send(branch, now);
            }
            agenda.recycle(frame);
        }
    }
}
