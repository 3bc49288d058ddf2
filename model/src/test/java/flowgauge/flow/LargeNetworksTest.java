package flowgauge.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Networks large enough for threads, and for a Jacobian from a sample of the flows. */
class LargeNetworksTest {
    private static final int HOSTS = 60;

    /** Returns so many like, unconnected stars of six switches, whose flows take turns in the file. */
    private static Network islands(int count, int flowsEach) {
        StringBuilder hosts = new StringBuilder("hosts:\n");
        StringBuilder switches = new StringBuilder("switches:\n");
        StringBuilder links = new StringBuilder("links:\n");
        for (int island = 0; island < count; island++) {
            for (int i = 0; i < HOSTS; i++) {
                hosts.append("- h%d.%d\n".formatted(island, i));
                links.append("- {between: [h%d.%d, s%1$d.%d], delay: %2$dus}\n".formatted(island, i, i % 6));
                switches.append(i < 6 ? "- s%d.%d\n".formatted(island, i) : "");
                links.append(i > 0 && i < 6 ? "- {between: [s%d.0, s%1$d.%d]}\n".formatted(island, i) : "");
            }
        }
        StringBuilder flows = new StringBuilder("flows:\n");
        Random random = new Random(1);
        for (int flow = 0; flow < flowsEach; flow++) {
            int from = random.nextInt(HOSTS);
            int to = (from + 1 + random.nextInt(HOSTS - 1)) % HOSTS;
            for (int island = 0; island < count; island++) {
                flows.append("- {from: h" + island + "." + from + ", to: h" + island + "." + to + "}\n");
            }
        }
        return ScenarioFile.parse("islands", "defaults: {queue: {limit: 100}}\n" + hosts + switches + links + flows);
    }

    private static double[] figures(Network network, int threads) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            Solved solved =
                    pool.submit(() -> Solved.of(FlowModel.REFINED, network)).join();
            assertThat(solved.result().counters()).isEmpty();
            assertThat(solved.port(PortMetric.LOSS, "s0.1->s0.0")).isPositive();
            return IntStream.range(0, network.flows().size())
                    .mapToDouble(flow -> solved.flow(FlowMetric.THROUGHPUT_LOW, flow))
                    .toArray();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void anyNumberOfThreadsGivesTheSameDigits() {
        Network network = islands(2, 17_000);
        assertThat(figures(network, 5)).isEqualTo(figures(network, 1));
    }

    @Test
    void partsThatAreSolvedSideBySideDoNotDisturbEachOther() {
        double[] alone = figures(islands(1, 1200), 1);
        double[] together = figures(islands(5, 1200), 4);
        for (int flow = 0; flow < together.length; flow++) {
            assertThat(together[flow]).isCloseTo(alone[flow / 5], withinPercentage(0.001));
        }
    }
}
