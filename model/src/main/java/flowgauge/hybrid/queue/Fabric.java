package flowgauge.hybrid.queue;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.scenario.Queue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The ports that carry traffic, and the order in which rates flow through them. */
public final class Fabric {
    /** Sweeps over the ports when routes make them feed each other in a circle. */
    private static final int CIRCULAR_SWEEPS = 3;

    private final Network network;
    private final SplittableRandom random;
    private final SortedMap<Integer, Outlet> outlets = new TreeMap<>();
    private Outlet[] ordered = {};
    private int sweeps = 1;

    public Fabric(Network network, SplittableRandom random) {
        this.network = network;
        this.random = random;
    }

    /** Leads a stream through ports, starting at its sender, and returns its hops. Shared beginnings are reused. */
    Hop[] lay(FluidStream stream, int[] ports) {
        Hop[] hops = new Hop[ports.length];
        Outlet before = null;
        for (int i = 0; i < ports.length; i++) {
            Outlet outlet = outlets.computeIfAbsent(ports[i], Outlet::new);
            hops[i] = outlet.hopOf(stream, i == 0 ? null : hops[i - 1]);
            if (before != null && before.feeds.add(outlet)) {
                outlet.unorderedFeeders++;
            }
            before = outlet;
        }
        return hops;
    }

    /** Orders the ports so that each follows those that feed it, and returns all their queues. */
    public Buffer[] close() {
        List<Outlet> order = new ArrayList<>();
        outlets.values().stream().filter(each -> each.unorderedFeeders == 0).forEach(order::add);
        for (int next = 0; next < outlets.size(); next++) {
            if (next == order.size()) {
                sweeps = CIRCULAR_SWEEPS;
                Outlet cut = outlets.values().stream()
                        .filter(each -> each.unorderedFeeders > 0)
                        .findFirst()
                        .orElseThrow();
                cut.unorderedFeeders = 0;
                order.add(cut);
            }
            for (Outlet fed : order.get(next).feeds) {
                if (--fed.unorderedFeeders == 0) {
                    order.add(fed);
                }
            }
        }
        ordered = order.toArray(Outlet[]::new);
        return order.stream().flatMap(each -> each.buffers.stream()).toArray(Buffer[]::new);
    }

    /** Carries the senders' rates through every port. */
    public void flow(double plannedSeconds) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (Outlet outlet : ordered) {
                outlet.flow(plannedSeconds);
            }
        }
    }

    /** Returns the queues of a port, or none if nothing crosses it. */
    public List<Buffer> buffersAt(int port) {
        Outlet outlet = outlets.get(port);
        return outlet == null ? List.of() : outlet.buffers;
    }

    public List<Hop> hopsAt(int port) {
        Outlet outlet = outlets.get(port);
        return outlet == null ? List.of() : outlet.hops;
    }

    public void startMeasuring() {
        outlets.values().forEach(outlet -> outlet.hops.forEach(Hop::startMeasuring));
    }

    /** One port with its queue tree. */
    private final class Outlet {
        private final Port port;
        private final double rateBps;
        private final List<Buffer> buffers = new ArrayList<>();
        private final List<Hop> hops = new ArrayList<>();
        private final Set<Outlet> feeds = new LinkedHashSet<>();
        private final QueueNode root;
        private int unorderedFeeders;

        Outlet(int index) {
            port = network.ports().get(index);
            rateBps = port.link().rateBps();
            root = nodeOf(port.queue());
        }

        void flow(double plannedSeconds) {
            root.demandBps();
            root.serve(rateBps, plannedSeconds);
            if (buffers.size() > 1) {
                double residuals = 0;
                for (Buffer buffer : buffers) {
                    residuals += buffer.residualSeconds();
                }
                for (Buffer buffer : buffers) {
                    buffer.blockedBy(residuals - buffer.residualSeconds());
                }
            }
        }

        private QueueNode nodeOf(Queue queue) {
            if (queue instanceof Queue.Scheduler scheduler) {
                return new Scheduler(
                        scheduler,
                        scheduler.children().stream().map(this::nodeOf).toList());
            }
            Buffer buffer = new Buffer((Queue.Fifo) queue, port.link(), random.split());
            buffers.add(buffer);
            return buffer;
        }

        /** The branches of a multicast tree are laid one after another, so a shared hop is the latest one. */
        Hop hopOf(FluidStream stream, @Nullable Hop upstream) {
            if (hops.isEmpty() || hops.get(hops.size() - 1).stream != stream) {
                Buffer buffer = buffers.get(port.queue().leafOf(stream.trafficClass));
                Hop hop = new Hop(stream, buffer, upstream);
                buffer.add(hop);
                hops.add(hop);
            }
            return hops.get(hops.size() - 1);
        }
    }
}
