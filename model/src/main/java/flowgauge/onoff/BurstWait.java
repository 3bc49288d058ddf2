package flowgauge.onoff;

import flowgauge.routing.Route;
import java.util.Arrays;
import java.util.List;

/**
 * The waiting that the solver misses because it gives each transfer its mean window. Windows in slow start range from
 * one segment to many, so their sum can overfill a port that has room for their mean.
 */
final class BurstWait {
    /** The mean of a standard normal variable's positive part, times two. */
    private static final double AT_THE_KNEE = Math.sqrt(2 / Math.PI);

    private final Group group;
    private final List<Opening> openings;
    private final Sharing solver;

    /** By entry of the group's ports: the variance of the bits that windows have in flight through it. */
    private final double[] variance;

    /** By class: its mean window. */
    private final double[] windowBits;

    BurstWait(Group group, List<Opening> openings, Sharing solver) {
        this.group = group;
        this.openings = openings;
        this.solver = solver;
        variance = new double[group.ports.size()];
        windowBits = new double[openings.size()];
    }

    /** Takes in the combination that was solved last. */
    void observe(double[] counts, double[] logParts) {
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

    /** Returns what the mean frame of a class waits. Most frames are sent in the largest windows, and wait behind them. */
    double frameSeconds(int k) {
        if (!(openings.get(k) instanceof WholeTransfer transfer)) {
            return 0;
        }
        SourceClass sources = group.classes.get(k);
        double full = Math.pow(busiest(sources), 4);
        // At a full port a frame waits behind all that its window has above the mean, and otherwise behind a small
        // part.
        double behind = full * transfer.windowSpread() + (1 - full) * (1 + transfer.windowSpread()) / 8;
        double seconds = behind * Math.max(0, windowBits[k] - sources.frameBits()) * sources.slowestSecondsPerBit;
        return Math.min(roundSeconds(k) + seconds, Math.max(0, sources.fullQueueSeconds - queuedSeconds(sources)) / 2);
    }

    /** Returns what each round trip of a class waits. */
    private double roundSeconds(int k) {
        SourceClass sources = group.classes.get(k);
        double rtt = solver.rttSeconds(sources.members[0]);
        double queued = queuedSeconds(sources);
        double seconds = 0;
        for (Route route : sources.routes) {
            // A burst that has queued once is spaced out for the ports after it, so only the worst port counts.
            double worst = 0;
            for (int hop = 0; hop < route.hops(); hop++) {
                int port = route.port(hop);
                double deviation = Math.sqrt(variance[group.entry(port)])
                        / group.network.ports().get(port).link().rateBps();
                worst = Math.max(worst, excess(deviation, (1 - solver.utilisation(port)) * rtt, queued));
            }
            seconds += route.share() * worst;
        }
        // A full port runs dry for no longer than the pipe takes to empty, however much the windows vary.
        return seconds * Math.sqrt(1 - queued / rtt);
    }

    /** Returns what a whole transfer of a class waits. */
    double transferSeconds(int k) {
        if (!(openings.get(k) instanceof WholeTransfer transfer)) {
            return 0;
        }
        SourceClass sources = group.classes.get(k);
        double tailSeconds = (transfer.lastRoundSegments() - 1) * sources.frameBits() * sources.slowestSecondsPerBit;
        return transfer.meanRounds() * roundSeconds(k) + (1 - busiest(sources)) * tailSeconds;
    }

    private double queuedSeconds(SourceClass sources) {
        return Math.max(0, solver.rttSeconds(sources.members[0]) - solver.baseRttSeconds(sources.members[0]));
    }

    private double busiest(SourceClass sources) {
        double busiest = 0;
        Route route = sources.routes.get(0);
        for (int hop = 0; hop < route.hops(); hop++) {
            busiest = Math.max(busiest, solver.utilisation(route.port(hop)));
        }
        return busiest;
    }

    private static double excess(double deviation, double spare, double queued) {
        if (deviation == 0) {
            return 0;
        }
        double fading = Math.exp(-Math.pow(queued / deviation, 2) / 2);
        return fading * AT_THE_KNEE * (Math.hypot(spare + queued, deviation) - spare - queued) / 2;
    }
}
