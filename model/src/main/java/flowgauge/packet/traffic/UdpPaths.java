package flowgauge.packet.traffic;

import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.FramePath;
import flowgauge.packet.events.Hop;
import flowgauge.packet.events.PathMaker;
import flowgauge.packet.flows.FlowOutput;
import flowgauge.packet.flows.FlowTally;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lays the paths of a UDP flow: one for each route, or for multicast a tree that forks where the routes part. */
public final class UdpPaths {
    private final EventLoop loop;
    private final PathMaker fabric;
    private final int trafficClass;

    private record Receiver(Route route, FlowTally tally) {}

    private UdpPaths(EventLoop loop, PathMaker fabric, int trafficClass) {
        this.loop = loop;
        this.fabric = fabric;
        this.trafficClass = trafficClass;
    }

    /** Returns the output of a flow, given its rows and a tally for each. The first counts what is sent. */
    public static FlowOutput output(EventLoop loop, PathMaker fabric, List<RoutedFlow> rows, List<FlowTally> tallies) {
        UdpPaths builder = new UdpPaths(loop, fabric, rows.get(0).flow().trafficClass());
        List<Route> routes = rows.get(0).routes();
        List<FramePath> paths = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            List<Receiver> receivers = new ArrayList<>();
            for (int row = 0; row < rows.size(); row++) {
                receivers.add(new Receiver(rows.get(row).routes().get(i), tallies.get(row)));
            }
            paths.add(builder.branch(receivers, 0));
        }
        return new FlowOutput(paths, routes, tallies.get(0));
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
                branches.isEmpty() ? new Sink(loop, tallies[0]) : new Fork(loop, branches.toArray(FramePath[]::new)),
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
        private final EventLoop loop;
        private final FlowTally tally;

        Sink(EventLoop loop, FlowTally tally) {
            this.loop = loop;
            this.tally = tally;
        }

        @Override
        public void accept(Frame frame, long now) {
            tally.arrived(frame, now);
            tally.delivered(frame.bytes);
            loop.recycle(frame);
        }
    }

    private static final class Fork extends Hop {
        private final EventLoop loop;
        private final FramePath[] branches;

        Fork(EventLoop loop, FramePath[] branches) {
            this.loop = loop;
            this.branches = branches;
        }

        @Override
        public void accept(Frame frame, long now) {
            for (FramePath branch : branches) {
                Frame copy = loop.newFrame().withHeader(frame.flowHash, false);
                copy.bytes = frame.bytes;
                copy.sentAt = frame.sentAt;
                copy.serial = frame.serial;
                copy.send(branch, now);
            }
            loop.recycle(frame);
        }
    }
}
