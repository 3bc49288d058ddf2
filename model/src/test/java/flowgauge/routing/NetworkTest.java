package flowgauge.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.scenario.Defaults;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Link;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.PortOverride;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private static final int HOSTS = 4;
    private static final int NODES = 11;
    private static final double NO_WAY = Double.POSITIVE_INFINITY;

    @Test
    void goesRoundAHostEvenWhenThatIsLonger() {
        Network network = Network.of(Scenario.builder("n", Defaults.BUILT_IN)
                .hosts("a", "b", "dual")
                .switches("s1", "s2", "x", "y")
                .link("a", "s1")
                .link("s2", "b")
                .link("s1", "dual")
                .link("dual", "s2")
                .link("s1", "x")
                .link("x", "y")
                .link("y", "s2")
                .tcp("f", "a", "b")
                .build());
        Route route = network.flows().get(0).routes().get(0);

        assertThat(IntStream.range(0, route.hops()).map(route::port).mapToObj(network::portName))
                .containsExactly("a->s1", "s1->x", "x->y", "y->s2", "s2->b");
        assertThat(IntStream.range(0, route.hops()).map(route::ackPort).mapToObj(network::portName))
                .containsExactly("b->s2", "s2->y", "y->x", "x->s1", "s1->a");
    }

    @Property(seed = "2", tries = 400)
    void findsTheLeastWeightInAnyGraph(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario.Builder builder = Scenario.builder("n", Defaults.BUILT_IN);
        IntStream.range(0, HOSTS).forEach(node -> builder.hosts("n" + node));
        IntStream.range(HOSTS, NODES).forEach(node -> builder.switches("n" + node));
        double[][] least = new double[NODES][NODES];
        for (int a = 0; a < NODES; a++) {
            Arrays.fill(least[a], NO_WAY);
            for (int b = 0; b < a; b++) {
                if (random.nextDouble() < 0.22) {
                    least[a][b] = 1 + random.nextInt(3);
                    least[b][a] = least[a][b];
                    builder.add(new Link("n" + a, "n" + b, LinkSettings.DEFAULT, least[a][b]));
                    if (random.nextBoolean()) {
                        least[b][a] = 1 + random.nextInt(9);
                        builder.add(new PortOverride("n" + b, "n" + a, null, null, null, null, least[b][a]));
                    }
                }
            }
        }
        double[][] weights = Arrays.stream(least).map(double[]::clone).toArray(double[][]::new);
        relaxThroughSwitches(least);
        for (int to = 1; to < HOSTS; to++) {
            Scenario scenario = builder.build().withFlows(List.of(Flow.of("f", "n0", "n" + to, new Traffic.Udp(1e6))));
            if (least[0][to] == NO_WAY) {
                assertThatThrownBy(() -> Network.of(scenario)).hasMessageContaining("cannot be reached");
            } else {
                assertThat(weightOfRoute(Network.of(scenario), to, weights)).isEqualTo(least[0][to]);
            }
        }
    }

    /** Floyd and Warshall's algorithm, as an independent answer. */
    private static void relaxThroughSwitches(double[][] least) {
        for (int via = HOSTS; via < NODES; via++) {
            for (int a = 0; a < NODES; a++) {
                for (int b = 0; b < NODES; b++) {
                    least[a][b] = Math.min(least[a][b], least[a][via] + least[via][b]);
                }
            }
        }
    }

    private static double weightOfRoute(Network network, int to, double[][] weights) {
        Route route = network.flows().get(0).routes().get(0);
        int at = 0;
        double weight = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            Port port = network.ports().get(route.port(hop));
            assertThat(port.from()).isEqualTo(at);
            at = port.to();
            weight += weights[port.from()][port.to()];
        }
        assertThat(at).isEqualTo(to);
        return weight;
    }
}
