package flowgauge.onoff.transfer;

import flowgauge.onoff.Group;
import flowgauge.onoff.Sharing;
import flowgauge.onoff.SourceClass;
import flowgauge.routing.Route;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * The waiting that the solver misses because it gives each transfer its mean window. Windows in slow start range from
 * one segment to many, so their sum can overfill a port that has room for their mean.
 */
public final class BurstWait {
    /** The mean of a standard normal variable's positive part, times two. */
    private static final double AT_THE_KNEE = Math.sqrt(2 / Math.PI);

    private final Group group;
    private final List<Opening> openings;
    private final Sharing solver;

    /** By entry of the group's ports: the variance of the bits that windows have in flight through it. */
    private final double[] variance;

    /** By class: its mean window. */
    private final double[] windowBits;

    public BurstWait(Group group, List<Opening> openings, Sharing solver) {
        this.group = group;
        this.openings = openings;
        this.solver = solver;
        variance = new double[group.ports.size()];
        windowBits = new double[openings.size()];
    }

    /** Takes in the combination that was solved last. */
    public void observe(double[] counts, double[] logParts) {
        Arrays.fill(variance, 0);
        for (int k = 0; k < openings.size(); k++) {
            if (counts[2 * k] > 0 && openings.get(k) instanceof WholeTransfer transfer) {
                SourceClass sources = group.classes.get(k);
                int flow = sources.members[0];
                windowBits[k] = Math.exp(logParts[2 * k]) * solver.throughputBps(flow) * solver.rttSeconds(flow);
                for (Route route : sources.routes) {
                    double each = transfer.windowSpread() * Math.pow(route.share() * windowBits[k], 2);
                    for (int hop = 0; hop < route.hops(); hop++) {
                        int entry = group.entry(route.port(hop));
                        variance[entry] += each * (group.ports.get(entry).length > 1 ? 1 : counts[2 * k]);
                    }
                }
            }
        }
    }

    double varianceBits(int port) {
        return variance[group.entry(port)];
    }

    /** Returns what the mean data frame of a class waits. Most frames are sent in the largest windows, and wait behind them. */
    public double frameSeconds(int k) {
        if (!(openings.get(k) instanceof WholeTransfer transfer)) {
            return 0;
        }
        SourceClass sources = group.classes.get(k);
        double full = Math.pow(busiest(sources), 4);
        // At a full port a frame waits behind all that its window has above the mean, and otherwise behind a small
        // part.
        double behind = full * transfer.windowSpread() + (1 - full) * (1 + transfer.windowSpread()) / 8;
        double seconds = behind * Math.max(0, windowBits[k] - sources.frameBits()) * sources.slowestSecondsPerBit;
        return Math.min(wayOutSeconds(k) + seconds, Math.max(0, sources.fullQueueSeconds - queuedSeconds(sources)) / 2);
    }

    /** Returns what the ACKs of a class wait behind the bursts that go their way. */
    public double ackSeconds(int k) {
        return openings.get(k) instanceof WholeTransfer ? oneWaySeconds(k, route -> route::ackPort) : 0;
    }

    private double wayOutSeconds(int k) {
        return oneWaySeconds(k, route -> route::port);
    }

    private double oneWaySeconds(int k, Function<Route, IntUnaryOperator> ports) {
        SourceClass sources = group.classes.get(k);
        double rtt = solver.rttSeconds(sources.members[0]);
        double queued = queuedSeconds(sources);
        double seconds = 0;
        for (Route route : sources.routes) {
            seconds += route.share() * along(route.hops(), ports.apply(route), rtt, queued);
        }
        // A full port runs dry for no longer than the pipe takes to empty, however much the windows vary.
        return seconds * Math.sqrt(1 - queued / rtt);
    }

    /** Bursts that have queued once are spaced out for later ports, so only those that join on the way add to the worst. */
    private double along(int hops, IntUnaryOperator portAt, double rttSeconds, double queuedSeconds) {
        double worst = 0;
        double joined = 0;
        double before = 0;
        for (int hop = 0; hop < hops; hop++) {
            int port = portAt.applyAsInt(hop);
            double here = varianceBits(port);
            if (here > 0) {
                double deviation =
                        Math.sqrt(here) / group.network.ports().get(port).link().rateBps();
                double wait = excess(deviation, (1 - solver.utilisation(port)) * rttSeconds, queuedSeconds);
                joined += Math.min(wait, worst) * Math.min(1, Math.abs(here - before) / here);
                worst = Math.max(worst, wait);
            }
            before = here;
        }
        return worst + joined;
    }

    /** Returns what a whole transfer of a class waits. */
    public double transferSeconds(int k) {
        if (!(openings.get(k) instanceof WholeTransfer transfer)) {
            return 0;
        }
        SourceClass sources = group.classes.get(k);
        double tailSeconds = (transfer.lastRoundSegments() - 1) * sources.frameBits() * sources.slowestSecondsPerBit;
        return transfer.meanRounds() * (wayOutSeconds(k) + ackSeconds(k)) + (1 - busiest(sources)) * tailSeconds;
    }

    private double queuedSeconds(SourceClass sources) {
        return Math.max(0, solver.rttSeconds(sources.members[0]) - solver.baseRttSeconds(sources.members[0]));
    }

    private double busiest(SourceClass sources) {
        return solver.utilisation(busiestPort(sources));
    }

    /** Returns the first of the busiest ports on a class's way, where its bursts wait. */
    public int busiestPort(SourceClass sources) {
        Route route = sources.routes.get(0);
        int busiest = route.port(0);
        for (int hop = 1; hop < route.hops(); hop++) {
            busiest = solver.utilisation(route.port(hop)) > solver.utilisation(busiest) * (1 + 1e-6)
                    ? route.port(hop)
                    : busiest;
        }
        return busiest;
    }

    /**
     * Returns the mean overflow of a load that varies about a mean on either side of the pipe's size. It has the shape of
     * Scarf's bound, is exact for a normal load at the knee, and dies away once a standing queue absorbs the swings.
     */
    private static double excess(double deviation, double spare, double queued) {
        if (deviation == 0) {
            return 0;
        }
        double fading = Math.exp(-Math.pow(queued / deviation, 2) / 2);
        return fading * AT_THE_KNEE * (Math.hypot(spare + queued, deviation) - spare - queued) / 2;
    }
}
