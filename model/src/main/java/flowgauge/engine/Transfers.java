package flowgauge.engine;

import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Draws the transfers of a run's {@code transfer} and {@code arrivals} flows. Every engine plays this one list, so
 * that results compare transfer by transfer.
 */
public final class Transfers {
    private static final int MOST = 20_000_000;

    private Transfers() {}

    /**
     * A payload to carry on a new connection.
     *
     * @param flow its row in {@link Network#flows}
     * @param route the index of the one route that it takes
     * @param startSeconds when its SYN leaves
     * @param measured false for an arrival during the warm-up, which only loads the network
     */
    public record Transfer(int flow, int route, double startSeconds, long sizeBytes, boolean measured) {}

    /**
     * Returns the transfers that start before the run ends, earliest first. A flow's draws depend on the seed and its
     * name alone, and a longer run only adds to them.
     *
     * @throws InputException if they would be too many to hold
     */
    public static List<Transfer> of(Network network, Run run) {
        List<Transfer> all = new ArrayList<>();
        long seed = new SplittableRandom(~run.seed()).nextLong();
        for (int row = 0; row < network.flows().size(); row++) {
            Flow flow = network.flows().get(row).flow();
            List<Route> routes = network.flows().get(row).routes();
            if (flow.traffic() instanceof Traffic.Transfer one && run.startSeconds(flow) < run.endSeconds()) {
                int route = pick(routes, stream(seed, flow));
                all.add(new Transfer(row, route, run.startSeconds(flow), one.sizeBytes(), true));
            } else if (flow.traffic() instanceof Traffic.Arrivals arrivals) {
                SplittableRandom random = stream(seed, flow);
                double rate = arrivals.transfersPerSecond();
                double end = Math.min(run.endSeconds(), flow.stopSeconds());
                double at = run.startSeconds(flow);
                if (all.size() + rate * (end - at) > MOST) {
                    throw new InputException("flow '" + flow.name() + "' brings the run to over " + MOST
                            + " transfers; lower the load or shorten the run");
                }
                for (at += gap(random, rate); at < end; at += gap(random, rate)) {
                    long size = Math.max(1, Math.round(arrivals.size().sample(random)));
                    all.add(new Transfer(row, pick(routes, random), at, size, at >= run.warmupSeconds()));
                }
            }
        }
        all.sort(Comparator.comparingDouble(Transfer::startSeconds));
        return List.copyOf(all);
    }

    /** Names such as h1-h20 and h2-h10 can share a 32-bit hash, and must not share their arrivals. */
    private static SplittableRandom stream(long seed, Flow flow) {
        long state = seed;
        for (int i = 0; i < flow.name().length(); i++) {
            state = (state ^ flow.name().charAt(i)) * 0x100000001b3L;
        }
        return new SplittableRandom(state);
    }

    private static double gap(SplittableRandom random, double rate) {
        return -Math.log(1 - random.nextDouble()) / rate;
    }

    private static int pick(List<Route> routes, SplittableRandom random) {
        int route = 0;
        double left = random.nextDouble() - routes.get(0).share();
        while (left >= 0 && route < routes.size() - 1) {
            left -= routes.get(++route).share();
        }
        return route;
    }
}
