package flowgauge.flow;

import flowgauge.scenario.Red;
import flowgauge.scenario.SwitchProfile;
import flowgauge.scenario.TcpSettings;
import java.util.Arrays;

/**
 * The waits and losses of all servers, and the traffic that follows from them.
 *
 * <p>Each server lies on a curve with one degree of freedom. First its wait grows from zero, without loss. From {@link
 * #onsetSeconds} on its loss grows, and under RED the wait goes on growing with it, up to {@link #fullSeconds}. At the
 * fixed point a server is either at the start of its curve with rate to spare, or exactly full.
 */
final class State {
    /** The wait at which an unlimited queue counts as growing for ever; its excess then counts as lost. */
    static final double ENDLESS_SECONDS = 1e6;

    static final double MOST_DROP = 50;

    /**
     * How much more than it sends a backlogged queue asks of a weighted scheduler. Any part above 0 gives the same
     * fixed points, and moves the kink of the shares away from them.
     */
    private static final double BACKLOG_DEMAND = 0.5;

    /** The same under priorities, where what a queue leaves by running empty must reach the next. */
    private static final double PRIORITY_BACKLOG_DEMAND = 0.002;

    /** A server that a scheduler leaves less than this part of its port's rate is starved. */
    private static final double STARVED_SHARE = 1e-6;

    /** The part of its port's rate that a starved server keeps, so that its equations stay finite. */
    static final double TRICKLE = 1e-8;

    final Servers servers;
    final Paths paths;
    final Propagation propagation;

    /** The part of its port's rate that every server keeps: {@link #TRICKLE}, except on the way to a solution. */
    double leastShare = TRICKLE;

    /** What is added to every round trip: nothing, except on the way to a solution. */
    double throttleSeconds;

    /** Whether priorities use the small backlog demand, as they must if the laws let a congested queue run empty. */
    boolean gentlePriorities;

    // By server: the unknowns.
    final double[] waitSeconds;

    /** Minus the logarithm of the part that the queue admits, which adds up along a path. */
    final double[] drop;

    // By server: its curve.
    final double[] onsetSeconds;
    final double[] fullSeconds;

    /** The drop at which the wait reaches {@link #fullSeconds}. */
    final double[] fullDrop;

    /** The part of its share that a server can fill. */
    final double[] efficiency;

    /** The part of the time that it runs empty without a standing queue, and the wait that makes this e times less. */
    final double[] idle;

    final double[] swingSeconds;

    // By server: what follows from the unknowns.
    final double[] admitted;
    final double[] passed;
    final double[] offeredBps;
    final double[] offeredFrames;
    final double[] demandBps;
    final double[] shareBps;

    // By flow: the inputs.
    final double[] connections;
    final double[] window;

    /** By flow: waiting that the laws add to its round trip, and the part of that which its data sees. */
    final double[] extraRttSeconds;

    final double[] extraDelaySeconds;

    /** By flow: the loss events that the laws give it for each of its frames that a queue drops. */
    final double[] eventsPerDrop;

    // By flow: what follows from the unknowns.

    /** The frames a second of one connection, and of all. */
    final double[] sentFrames;

    final double[] totalFrames;
    final double[] standingSeconds;
    final double[] rttSeconds;
    final double[] dataLoss;
    final double[] ackLoss;

    /** By port: whether queues that carry something share it by weight. */
    private final boolean[] weighted;

    private final Easing easing;

    State(Servers servers, Paths paths) {
        this.servers = servers;
        this.paths = paths;
        int count = servers.count;
        propagation = new Propagation(this, paths);
        easing = new Easing(count);
        waitSeconds = new double[count];
        drop = new double[count];
        onsetSeconds = new double[count];
        fullSeconds = filled(count, ENDLESS_SECONDS);
        fullDrop = new double[count];
        efficiency = filled(count, 1);
        idle = new double[count];
        swingSeconds = filled(count, 1);
        admitted = filled(count, 1);
        passed = new double[count];
        offeredBps = new double[count];
        offeredFrames = new double[count];
        demandBps = new double[count];
        shareBps = new double[count];
        for (int server = 0; server < count; server++) {
            shareBps[server] = servers.peakBps(server);
        }
        weighted = new boolean[servers.schedulers.length];
        for (int port = 0; port < weighted.length; port++) {
            Scheduler scheduler = servers.schedulers[port];
            weighted[port] = scheduler != null && scheduler.weighs(paths.largestFrameBits);
        }
        int flows = paths.flowCount;
        connections = filled(flows, 1);
        window = new double[flows];
        for (int flow = 0; flow < flows; flow++) {
            TcpSettings tcp = paths.tcp[flow];
            window[flow] = tcp == null ? 0 : tcp.window();
        }
        extraRttSeconds = new double[flows];
        extraDelaySeconds = new double[flows];
        eventsPerDrop = filled(flows, 1);
        totalFrames = new double[flows];
        sentFrames = new double[flows];
        standingSeconds = new double[flows];
        rttSeconds = new double[flows];
        dataLoss = new double[flows];
        ackLoss = new double[flows];
    }

    static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    /** Works out every flow's rate and every server's load and share from the waits and drops. */
    void evaluate(Component component, Laws laws) {
        for (int server : component.servers) {
            unload(server);
        }
        propagation.run(component, laws);
        for (int port : component.scheduledPorts) {
            double more = weighted[port] || !gentlePriorities ? BACKLOG_DEMAND : PRIORITY_BACKLOG_DEMAND;
            for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
                double frames = waitSeconds[server] * servers.peakBps(server) / paths.largestFrameBits[server];
                double backlog = frames > 0 ? Math.min(1, frames) : 0;
                demandBps[server] = offeredBps[server] * admitted[server] * (1 + more * backlog);
            }
            servers.divide(port, demandBps, shareBps);
        }
    }

    private void unload(int server) {
        admitted[server] = drop[server] == 0 ? 1 : Math.exp(-drop[server]);
        passed[server] = admitted[server] * servers.linkPass[servers.port[server]];
        offeredBps[server] = 0;
        offeredFrames[server] = 0;
    }

    /** Tells whether a server loses the time for which it runs empty. Under weights, queues trade it among them. */
    boolean canIdle(int server) {
        return !weighted[servers.port[server]] && !paths.isSheltered(server);
    }

    /** Tells whether a server can take all of a port from other queues, so that they live on what it leaves. */
    boolean canStarve(int server) {
        int port = servers.port[server];
        for (int other = server + 1; other < servers.first[port + 1]; other++) {
            if (paths.largestFrameBits[other] > 0) {
                return servers.peakBps(server) == servers.portBps[port];
            }
        }
        return false;
    }

    boolean isCongested(int server) {
        return waitSeconds[server] > 0 || drop[server] > 0;
    }

    /** Tells whether a server's curve has no end and no slope to correct. */
    boolean isPlain(int server) {
        return onsetSeconds[server] >= ENDLESS_SECONDS && efficiency[server] == 1 && servers.fifo[server].red() == null;
    }

    boolean isStarved(int server) {
        return shareBps[server] <= STARVED_SHARE * servers.portBps[servers.port[server]]
                && shareBps[server] < servers.peakBps(server);
    }

    /** Tells whether every path of a flow crosses a starved server. */
    boolean isShutOut(int flow) {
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
        while (at != Legs.EMPTY && !isStarved(paths.legs.server[at])) {
            at = paths.legs.parent[at];
        }
        return at != Legs.EMPTY;
    }

    /** Returns the rate at which a server drains its backlog. */
    double capacityBps(int server) {
        double least = leastShare * servers.portBps[servers.port[server]];
        double share = shareBps[server];
        return share >= least ? share : Math.max(share, Math.min(servers.peakBps(server), least));
    }

    /** Returns what a server admits over what it can send: 1 for a congested server at the fixed point. */
    double fill(int server) {
        return offeredBps[server] * admitted[server] / (capacityBps(server) * busiest(server));
    }

    double utilisation(int port) {
        double bps = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            bps += offeredBps[server] * admitted[server];
        }
        return Math.min(1, bps / servers.portBps[port]);
    }

    /** Returns the most of the time for which a server can send at its present wait. */
    private double busiest(int server) {
        return efficiency[server] * (1 - idling(server));
    }

    /** Returns how far a TCP flow's window is below its cap, from 0 to 1. */
    double belowCap(int flow) {
        double used = sentFrames[flow] * rttSeconds[flow] / window[flow];
        return dataLoss[flow] > 0 ? Math.max(0, 1 - (used * used) * (used * used)) : 0;
    }

    double idling(int server) {
        return idle[server] == 0 ? 0 : idle[server] * Math.exp(-waitSeconds[server] / swingSeconds[server]);
    }

    /** Returns how far a server is from being exactly full, or from having rate to spare and no queue. */
    double imbalance(int server) {
        double fill = fill(server);
        if (isCongested(server)) {
            return fill > 0 ? Math.max(fill, 1 / fill) - 1 : 1;
        }
        return paths.isSheltered(server) && fill > 1.001 ? 1e-3 : Math.max(0, fill - 1);
    }

    /** Returns the server that is furthest from balance, or one whose imbalance is not a number. */
    int worstServer(Component component) {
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

    /**
     * Moves a server's curve toward that of a queue which holds so many frames of a size when it drops.
     *
     * @return how far off the curve was, relatively, if the server's wait depends on it
     */
    double setCurve(int server, double frames, double frameBits, Pace pace) {
        double onsetFrames = frames;
        double fullFrames = frames;
        Red red = servers.fifo[server].red();
        SwitchProfile profile = servers.profiles[servers.port[server]];
        if (red != null && red.minFrames() < frames) {
            onsetFrames = red.minFrames();
            fullFrames = Math.min(frames, red.maxFrames());
            double p = red.maxProbability() * (fullFrames - onsetFrames) / (red.maxFrames() - onsetFrames);
            // Spreading the drops evenly puts 1 to 1/p frames between two, and so nearly doubles their rate.
            fullDrop[server] = -Math.log1p(-Math.min(0.99, 2 * p / (1 + p)));
        } else if (profile != null) {
            // After a drop the queue drains to its readmission length and then fills again.
            fullFrames = frames * (profile.queueFrames() + profile.readmitFrames()) / (2.0 * profile.queueFrames());
            onsetFrames = fullFrames;
        }
        double target = Math.min(ENDLESS_SECONDS, fullFrames * frameBits / capacityBps(server));
        double old = fullSeconds[server];
        boolean binds = drop[server] > 0 || waitSeconds[server] > target * onsetFrames / fullFrames;
        fullSeconds[server] = binds ? old * Math.exp(easing.of(server, Math.log(target / old), pace)) : target;
        onsetSeconds[server] = fullSeconds[server] * onsetFrames / fullFrames;
        waitSeconds[server] =
                drop[server] > 0 ? waitAtDrop(server) : Math.min(waitSeconds[server], onsetSeconds[server]);
        return binds ? Math.abs(target - old) / Math.max(target, old) : 0;
    }

    /** Returns the wait of a server that drops. */
    double waitAtDrop(int server) {
        return drop[server] >= fullDrop[server]
                ? fullSeconds[server]
                : onsetSeconds[server] + drop[server] * rampSlope(server);
    }

    /** Returns the seconds of wait that RED adds for each unit of drop. */
    double rampSlope(int server) {
        return (fullSeconds[server] - onsetSeconds[server]) / fullDrop[server];
    }
}
