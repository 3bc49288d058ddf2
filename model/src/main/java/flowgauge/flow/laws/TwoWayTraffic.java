package flowgauge.flow.laws;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Selection;
import flowgauge.flow.state.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * ACK compression between flows in opposite directions (Zhang, Shenker and Clark, SIGCOMM 1991). Each window travels as
 * one cluster, and its ACKs wait behind the other's. The two queues then cannot both be busy without a wait: with
 * utilisations {@code u} and {@code v}, each round trip includes {@code RTT (u + v - 1)} of it. That is the result of
 * Kalampoukas, Varma and Ramakrishnan (1998) in other terms. It is also the length of the bursts, which a buffer must
 * hold.
 */
final class TwoWayTraffic {
    /** Among more flows at a server than this, clusters break up. */
    private static final int MOST_FLOWS = 8;

    // By flow: the wait, and the part of it that falls on its data.
    final double[] waitSeconds;
    final double[] dataSeconds;
    // By server: the length of the bursts, and the most of its time that it can fill without dropping them.
    final double[] burstSeconds;
    final double[] efficiency;

    private final State state;
    private final Paths paths;
    private final Connections connections;
    private final Constants constants;
    private final Selection few;
    private final Map<Component, List<Side>> sides = new ConcurrentHashMap<>();

    /** The flows whose data crosses one server and whose ACKs cross another. */
    private static final class Side {
        final int server;
        final int ackServer;
        final List<Integer> flows = new ArrayList<>();
        /** By the server before: the fastest that these flows' data can come from it. */
        final Map<Integer, Double> feedBps = new HashMap<>();

        @Nullable
        Side opposite;
        /** The part of a burst that the server holds back. */
        double held;
        /** The same of a burst that comes over one link. */
        double heldAlone;

        Side(int server, int ackServer) {
            this.server = server;
            this.ackServer = ackServer;
        }
    }

    TwoWayTraffic(State state, Connections connections, Constants constants) {
        this.connections = connections;
        this.state = state;
        this.paths = state.paths;
        this.constants = constants;
        few = new Selection(state.servers, paths);
        waitSeconds = new double[paths.flowCount];
        dataSeconds = new double[paths.flowCount];
        burstSeconds = new double[state.servers.count];
        efficiency = State.filled(state.servers.count, 1);
    }

    /** Takes stock of the present traffic. */
    void survey(Component component) {
        List<Side> all = sides.get(component);
        if (all == null) {
            all = find(component);
            sides.put(component, all);
        }
        for (Side side : all) {
            burstSeconds[side.server] = 0;
            efficiency[side.server] = 1;
            for (int flow : side.flows) {
                waitSeconds[flow] = 0;
                dataSeconds[flow] = 0;
            }
        }
        for (Side side : all) {
            add(side, Objects.requireNonNull(side.opposite));
        }
    }

    /** Returns the sides that have an opposite, where both can hold a burst back. */
    private List<Side> find(Component component) {
        for (int server : component.servers) {
            few.set(
                    server,
                    paths.carriesTcp[server] && paths.dataPaths[server] <= MOST_FLOWS && !paths.isSheltered(server));
        }
        few.update(component);
        Map<Long, Side> byServers = new LinkedHashMap<>();
        for (int flow = component.firstFlow; flow < component.endFlow; flow++) {
            int path = paths.firstPath[flow];
            if (few.along(Paths.dataWay(path)).length > 0
                    && paths.firstPath[flow + 1] == path + 1
                    && !connections.paces(flow)) {
                addSides(flow, few.along(Paths.ackWay(path)), byServers);
            }
        }
        for (Side side : byServers.values()) {
            double arriving = 0;
            for (double bps : side.feedBps.values()) {
                arriving += bps;
                side.heldAlone = Math.max(side.heldAlone, 1 - state.servers.peakBps(side.server) / bps);
            }
            side.held = 1 - state.servers.peakBps(side.server) / arriving;
        }
        List<Side> found = new ArrayList<>();
        for (Side side : byServers.values()) {
            side.opposite = byServers.get(key(side.ackServer, side.server));
            if (side.opposite != null && side.held > 0 && side.opposite.held > 0) {
                found.add(side);
            }
        }
        return found;
    }

    private void addSides(int flow, int[] ackServers, Map<Long, Side> byServers) {
        int[] way = ackServers.length == 0 ? new int[0] : paths.serversOf(Paths.dataWay(paths.firstPath[flow]));
        double slowest = Double.POSITIVE_INFINITY;
        for (int hop = 0; hop < way.length; hop++) {
            int server = way[hop];
            for (int i = 0; few.has(server) && i < ackServers.length; i++) {
                int ackServer = ackServers[i];
                Side side = byServers.computeIfAbsent(key(server, ackServer), absent -> new Side(server, ackServer));
                side.flows.add(flow);
                side.feedBps.merge(hop == 0 ? -1 : way[hop - 1], slowest, Math::max);
            }
            slowest = Math.min(slowest, state.servers.peakBps(server));
        }
    }

    private long key(int server, int ackServer) {
        return (long) server * state.servers.count + ackServer;
    }

    private void add(Side side, Side opposite) {
        double own = utilisation(side, opposite);
        double other = utilisation(opposite, side);
        double total = 0;
        double logRtt = 0;
        double logRttSquared = 0;
        double probing = 0;
        for (int i = 0; i < side.flows.size() + opposite.flows.size(); i++) {
            int flow = i < side.flows.size() ? side.flows.get(i) : opposite.flows.get(i - side.flows.size());
            double weight = state.rates.totalFrames(flow) * paths.frameBits[flow];
            double log = Math.log(state.rates.rttSeconds(flow));
            total += weight;
            logRtt += weight * log;
            logRttSquared += weight * log * log;
            probing += weight * state.belowCap(flow);
        }
        if (!(total > 0)) {
            return;
        }
        double spread = Math.max(0, logRttSquared / total - (logRtt / total) * (logRtt / total));
        double rtt = Math.exp(logRtt / total);
        double perOverlap = constants.of(Constant.DUPLEX_GAIN)
                * rtt
                * Math.pow(side.held * opposite.held, constants.of(Constant.DUPLEX_FEED))
                * (1 - constants.of(Constant.DUPLEX_PROBING) * probing / total)
                / (1 + constants.of(Constant.DUPLEX_SPREAD) * spread);
        double seconds = perOverlap * Math.max(0, own + other - 1);
        double fits = constants.of(Constant.DUPLEX_ROOM) * roomSeconds(side.server) / perOverlap;
        burstSeconds[side.server] = Math.max(burstSeconds[side.server], seconds);
        efficiency[side.server] = Math.min(
                efficiency[side.server],
                1
                        - (1 - Math.min(1, fits + strangers(side, dataBps(side) / state.servers.peakBps(side.server))))
                                * other);
        double dataPart = dataPart(side, opposite, own, other, seconds / rtt);
        for (int flow : side.flows) {
            if (seconds > waitSeconds[flow]) {
                waitSeconds[flow] = seconds;
                dataSeconds[flow] = seconds * dataPart;
            }
        }
    }

    /**
     * Returns the part of the wait that falls on a side's data. Between two whole windows, the first ACK that is held waits
     * all of it and the last none. Many windows, or links that space them out, leave it all at the busier server.
     */
    private double dataPart(Side side, Side opposite, double own, double other, double overlap) {
        double whole = constants.of(Constant.DELAY_WHOLE)
                * Math.sqrt(Math.min(side.heldAlone, opposite.heldAlone))
                / (side.flows.size() * opposite.flows.size());
        double busier = 1 / (1 + Math.pow(other / own, constants.of(Constant.DELAY_BUSIER)));
        return whole * (1 - Math.min(1, overlap / (2 * own))) + (1 - whole) * busier;
    }

    /** Returns the part of a side's server that its data and the opposite side's ACKs take. */
    private double utilisation(Side side, Side opposite) {
        double bps = dataBps(side);
        for (int flow : opposite.flows) {
            bps += state.rates.totalFrames(flow) * paths.acksPerFrame[flow] * Paths.ACK_BITS;
        }
        return Math.min(1, bps / state.servers.peakBps(side.server));
    }

    private double dataBps(Side side) {
        double bps = 0;
        for (int flow : side.flows) {
            bps += state.rates.totalFrames(flow) * paths.frameBits[flow];
        }
        return bps;
    }

    /** Returns the part of a side's server that is busy beyond a given part. */
    private double strangers(Side side, double own) {
        return Math.max(0, Math.min(1, state.rates.offeredBps(side.server) / state.servers.peakBps(side.server)) - own);
    }

    private double roomSeconds(int server) {
        double bits = paths.largestFrameBits[server];
        return state.servers.frames(server, bits) * bits / state.servers.peakBps(server);
    }
}
