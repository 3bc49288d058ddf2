package flowgauge.allocation;

import flowgauge.scenario.Flow;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import flowgauge.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * The number of sources for each pair of a traffic matrix.
 *
 * @param background the topology, with the flows that it had of its own
 */
public record Allocation(Scenario background, WebSource source, List<Pair> pairs) {
    private static final int MOST_SOURCES = 10_000_000;
    private static final double NOTABLE_ERROR = 0.05;

    public Allocation {
        pairs = List.copyOf(pairs);
    }

    /** Returns the background with one more flow for each pair that has sources, in the order of the pairs. */
    public Scenario scenario() {
        List<Flow> flows = new ArrayList<>(background.flows());
        for (Pair pair : pairs) {
            if (pair.sources() > 0) {
                Traffic traffic = source.traffic(
                        background.defaults().tcp(),
                        pair.sources(),
                        pair.demand().rateBps());
                flows.add(pair.flow().withTraffic(traffic));
            }
        }
        return background.withFlows(flows);
    }

    public long totalSources() {
        return pairs.stream().mapToLong(Pair::sources).sum();
    }

    /** Names each pair that is expected to miss its target by more than 5%, and says why. */
    public List<String> warnings() {
        return pairs.stream()
                .filter(pair -> Math.abs(pair.expectedBps() / pair.demand().rateBps() - 1) > NOTABLE_ERROR)
                .map(Allocation::warning)
                .toList();
    }

    private static String warning(Pair pair) {
        Demand demand = pair.demand();
        boolean rounded = pair.sources() == Math.round(demand.rateBps() / pair.sourceBps());
        return String.format(
                Locale.ROOT,
                "%s: %s gets %s from %d source%s; %s",
                demand.place(),
                demand.words(),
                Unit.RATE.show(pair.expectedBps()),
                pair.sources(),
                pair.sources() == 1 ? "" : "s",
                rounded
                        ? "one source sends " + Unit.RATE.show(pair.sourceBps()) + ", so raise --idle for finer steps"
                        : "its path is too congested to carry more, so lower the demands on it");
    }

    /**
     * The sources of one demand, and the estimate behind their number.
     *
     * @param flow the name and the two hosts of its flow
     * @param rttSeconds the round trip that the estimate assumes
     * @param onSeconds the time that one transfer is expected to take
     * @param sourceBps the long-run rate that one source is expected to have
     */
    public record Pair(Demand demand, Flow flow, int sources, double rttSeconds, double onSeconds, double sourceBps) {
        public Pair {
            Objects.checkIndex(sources, MOST_SOURCES + 1);
        }

        /** Returns the rate that the sources are expected to have together. */
        public double expectedBps() {
            return sources * sourceBps;
        }

        /** Returns the number of sources that meets a demand: equation 12. */
        static int sourcesFor(Demand demand, double sourceBps) {
            long sources = Math.round(demand.rateBps() / sourceBps);
            if (sources > MOST_SOURCES) {
                throw demand.error("the demand from " + demand.words() + " needs more than " + MOST_SOURCES
                        + " sources; raise --size or lower --idle");
            }
            return (int) sources;
        }
    }
}
