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

    BurstWait(Group group, List<Opening> openings, Sharing solver) {
        this.group = group;
        this.openings = openings;
        this.solver = solver;
        variance = new double[group.ports.size()];
    }

    /** Takes in the combination that was solved last. */
    void observe(double[] counts, double[] logParts) {
        Arrays.fill(variance, 0);
        for (int k = 0; k < openings.size(); k++) {
            if (counts[2 * k] > 0 && openings.get(k) instanceof WholeTransfer transfer) {
                SourceClass sources = group.classes.get(k);
                int flow = sources.members[0];
                double windowBits = Math.exp(logParts[k]) * solver.throughputBps(flow) * solver.rttSeconds(flow);
                for (Route route : sources.routes) {
                    double each = transfer.windowSpread() * Math.pow(route.share() * windowBits, 2);
                    for (int hop = 0; hop < route.hops(); hop++) {
                        int entry = group.entry(route.port(hop));
                        variance[entry] += each * (group.ports.get(entry).length > 1 ? 1 : counts[2 * k]);
                    }
                }
            }
        }
    }

    /** Returns what each round trip of a class waits. */
    double roundSeconds(int k) {
        if (!(openings.get(k) instanceof WholeTransfer)) {
            return 0;
        }
        SourceClass sources = group.classes.get(k);
        double rtt = solver.rttSeconds(sources.members[0]);
        double queued = Math.max(0, rtt - solver.baseRttSeconds(sources.members[0]));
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
        return seconds;
    }

    /** Returns what a whole transfer of a class waits. */
    double transferSeconds(int k) {
        if (!(openings.get(k) instanceof WholeTransfer transfer)) {
            return 0;
        }
        SourceClass sources = group.classes.get(k);
        double busiest = 0;
        Route route = sources.routes.get(0);
        for (int hop = 0; hop < route.hops(); hop++) {
            busiest = Math.max(busiest, solver.utilisation(route.port(hop)));
        }
        double tailSeconds = (transfer.lastRoundSegments() - 1) * sources.frameBits() * sources.slowestSecondsPerBit;
        return transfer.meanRounds() * roundSeconds(k) + (1 - busiest) * tailSeconds;
    }

    private static double excess(double deviation, double spare, double queued) {
        if (deviation == 0) {
            return 0;
        }
        double fading = Math.exp(-Math.pow(queued / deviation, 2) / 2);
        return fading * AT_THE_KNEE * (Math.hypot(spare + queued, deviation) - spare - queued) / 2;
    }
}
