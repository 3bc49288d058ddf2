package flowgauge.flow.state;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Legs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import java.util.Arrays;

/** A candidate for the fixed point, and how far each server is from balance in it. Each part owns its arrays. */
public final class State {
    public final Servers servers;
    public final Paths paths;
    public final Senders senders;
    public final Queues queues;
    public final Corrections corrections;
    public final Rates rates;
    public final Shares shares;

    public State(Servers servers, Paths paths) {
        this.servers = servers;
        this.paths = paths;
        senders = new Senders(paths);
        queues = new Queues(servers, paths);
        corrections = new Corrections(servers.count, paths.flowCount);
        rates = new Rates(servers, paths, senders, queues, corrections);
        shares = new Shares(servers, paths, corrections);
    }

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    /** Works out every flow's rate and every server's load and share from the waits and drops. */
    public void evaluate(Component component, Laws laws) {
        rates.run(component, laws);
        for (int port : component.scheduledPorts) {
            shares.divide(port, component.gentlePriorities, queues, rates);
        }
    }

    /** Tells whether a server loses the time for which it runs empty. Under weights, queues trade it among them. */
    public boolean canIdle(int server) {
        return !shares.isWeighted(servers.port[server]) && !paths.isSheltered(server);
    }

    /** Tells whether a server can take all of a port from other queues, so that they live on what it leaves. */
    public boolean canStarve(int server) {
        int port = servers.port[server];
        for (int other = server + 1; other < servers.first[port + 1]; other++) {
            if (paths.largestFrameBits[other] > 0) {
                return servers.peakBps(server) == servers.portBps[port];
            }
        }
        return false;
    }

    /** Tells whether a server's curve has no end and no slope to correct. */
    public boolean isPlain(int server) {
        return queues.dropping.onsetSeconds(server) >= Curve.ENDLESS_SECONDS
                && corrections.efficiency.of(server) == 1
                && queues.isDropTail(server);
    }

    /** Tells whether every path of a flow crosses a starved server. */
    public boolean isShutOut(int flow) {
        boolean shut = servers.anyScheduler;
        for (int path = paths.firstPath[flow]; shut && path < paths.firstPath[flow + 1]; path++) {
            shut = crossesStarved(Paths.dataWay(path)) || crossesStarved(Paths.ackWay(path));
        }
        return shut;
    }

    private boolean crossesStarved(int way) {
        return hasStarved(paths.head[way]) || hasStarved(paths.tail[way]);
    }

    private boolean hasStarved(int leg) {
        int at = leg;
        while (at != Legs.EMPTY && !shares.isStarved(paths.legs.server[at])) {
            at = paths.legs.parent[at];
        }
        return at != Legs.EMPTY;
    }

    /** Returns what a server admits over what it can send: 1 for a congested server at the fixed point. */
    public double fill(int server) {
        return rates.offeredBps(server) * rates.admitted(server) / (shares.capacityBps(server) * busiest(server));
    }

    public double utilisation(int port) {
        double bps = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            bps += rates.offeredBps(server) * rates.admitted(server);
        }
        return Math.min(1, bps / servers.portBps[port]);
    }

    /** Returns the most of the time for which a server can send at its present wait. */
    public double busiest(int server) {
        return corrections.efficiency.of(server) * (1 - idling(server));
    }

    /** Returns how far a TCP flow's window is below its cap, from 0 to 1. */
    public double belowCap(int flow) {
        double used = rates.sentFrames(flow) * rates.rttSeconds(flow) / senders.window(flow);
        return rates.dataLoss(flow) + rates.marks(flow) > 0 ? Math.max(0, 1 - (used * used) * (used * used)) : 0;
    }

    public double idling(int server) {
        return corrections.idle.of(server) == 0
                ? 0
                : corrections.idle.of(server)
                        * Math.exp(-queues.waitSeconds(server) / corrections.swingSeconds.of(server));
    }

    /** Returns how far a server is from being exactly full, or from having rate to spare and no queue. */
    public double imbalance(int server) {
        double fill = fill(server);
        if (queues.isCongested(server)) {
            return fill > 0 ? Math.max(fill, 1 / fill) - 1 : 1;
        }
        return paths.isSheltered(server) && fill > 1.001 ? 1e-3 : Math.max(0, fill - 1);
    }

    /** Returns the server that is furthest from balance, or one whose imbalance is not a number. */
    public int worstServer(Component component) {
        int worst = component.servers[0];
        double most = 0;
        for (int server : component.servers) {
            double imbalance = imbalance(server);
            if (imbalance > most || Double.isNaN(imbalance)) {
                worst = server;
                most = imbalance;
            }
        }
        return worst;
    }
}
