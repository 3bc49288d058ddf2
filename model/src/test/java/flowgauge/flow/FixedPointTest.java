package flowgauge.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds at every fixed point, on seeded random scenarios. */
class FixedPointTest {
    private static final int SCENARIOS = 1000;

    @ParameterizedTest
    @EnumSource
    void everyScenarioConvergesWithinTheCapacityOfItsPorts(FlowModel model) {
        for (int i = 0; i < SCENARIOS; i++) {
            check(model, Network.of(RandomScenarios.of(model.ordinal() * SCENARIOS + i)));
        }
    }

    @Test
    void soDoesEveryMixOfModernTcpAndQueues() {
        for (int seed = 0; seed < SCENARIOS / 10; seed++) {
            check(FlowModel.REFINED, Network.of(RandomScenarios.modern(seed)));
        }
    }

    private static void check(FlowModel model, Network network) {
        Result result = Solved.of(model, network).result();
        assertThat(Objects.requireNonNull(result.convergence()).residual()).isLessThanOrEqualTo(1e-6);
        checkPorts(network, result);
        for (int flow = 0; flow < result.flowCount(); flow++) {
            checkFlow(network, result, flow);
            if (model == FlowModel.REFINED) {
                assertThat(result.throughputBps(flow))
                        .isBetween(
                                result.get(FlowMetric.THROUGHPUT_LOW, flow),
                                result.get(FlowMetric.THROUGHPUT_HIGH, flow));
            }
        }
    }

    /** What is delivered must have crossed every port on its way. */
    private static void checkPorts(Network network, Result result) {
        double[] deliveredBps = new double[result.portCount()];
        Set<List<Integer>> counted = new HashSet<>();
        for (int flow = 0; flow < result.flowCount(); flow++) {
            RoutedFlow row = network.flows().get(flow);
            Route route = row.routes().get(0);
            for (int hop = 0; hop < route.hops(); hop++) {
                if (counted.add(List.of(row.flowIndex(), route.port(hop)))) {
                    deliveredBps[route.port(hop)] += result.throughputBps(flow);
                }
            }
        }
        for (int port = 0; port < deliveredBps.length; port++) {
            double utilisation = result.get(PortMetric.UTILISATION, port);
            double sentBps = utilisation * network.ports().get(port).link().rateBps();
            if (!(deliveredBps[port] <= sentBps * (1 + 2e-6) + 1e-3 && utilisation <= 1)) {
                fail("%s: port %d delivers %s of %s", network.scenario().name(), port, deliveredBps[port], sentBps);
            }
            assertThat(result.get(PortMetric.QUEUE, port)).isFinite().isNotNegative();
            assertThat(result.get(PortMetric.LOSS, port)).isBetween(0.0, 1.0);
        }
    }

    private static void checkFlow(Network network, Result result, int flow) {
        Traffic traffic = network.flows().get(flow).flow().traffic();
        double bps = result.throughputBps(flow);
        double kept = 1 - result.get(FlowMetric.LOSS, flow);
        boolean sound = kept >= 0 && kept <= 1 && !result.explanation(flow).isEmpty();
        if (bps > 0 && traffic instanceof Traffic.Udp udp) {
            sound &= Math.abs(bps - kept * udp.meanRateBps()) <= 2e-6 * udp.meanRateBps();
        } else if (bps > 0 && traffic instanceof Traffic.Bulk bulk) {
            double rtt = result.get(FlowMetric.RTT, flow);
            sound &= bps * rtt <= 8.0 * traffic.frameBytes() * bulk.tcp().window() * (1 + 1e-9);
        }
        assertThat(sound).as("%s, flow %d", network.scenario().name(), flow).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void withoutLossEveryPortSendsJustWhatIsDeliveredAndAcknowledged(FlowModel model) {
        int checked = 0;
        for (int seed = 10_000; checked < 100; seed++) {
            Network network = Network.of(RandomScenarios.of(seed));
            Result result = Solved.of(model, network).result();
            double[] bps = new double[result.portCount()];
            boolean plain = network.scenario().switches().stream().allMatch(node -> node.profile() == null);
            for (int flow = 0; flow < result.flowCount(); flow++) {
                RoutedFlow row = network.flows().get(flow);
                Route route = row.routes().get(0);
                double acks = model != FlowModel.BASIC && row.flow().traffic() instanceof Traffic.Bulk bulk
                        ? 84.0 / (bulk.frameBytes() * bulk.tcp().ackEvery())
                        : 0;
                for (int hop = 0; hop < route.hops(); hop++) {
                    bps[route.port(hop)] += result.throughputBps(flow);
                    bps[route.ackPort(hop)] += acks * result.throughputBps(flow);
                    plain &= result.get(PortMetric.LOSS, route.port(hop))
                                    + result.get(PortMetric.LOSS, route.ackPort(hop))
                            == 0;
                }
                plain &= row.flow().to().size() == 1;
            }
            for (int port = 0; plain && port < bps.length; port++) {
                assertThat(result.get(PortMetric.UTILISATION, port))
                        .isCloseTo(bps[port] / network.ports().get(port).link().rateBps(), within(2e-6));
            }
            checked += plain ? 1 : 0;
        }
    }

    @ParameterizedTest
    @EnumSource
    void theOrderOfFlowsDoesNotMatter(FlowModel model) {
        for (int seed = 20_000; seed < 20_100; seed++) {
            Scenario scenario = RandomScenarios.of(seed);
            List<Flow> shuffled = new ArrayList<>(scenario.flows());
            Collections.shuffle(shuffled, new Random(seed));
            Solved one = Solved.of(model, Network.of(scenario));
            Solved other = Solved.of(model, Network.of(scenario.withFlows(shuffled)));
            List<String> names =
                    other.network().flows().stream().map(RoutedFlow::name).toList();
            for (int flow = 0; flow < names.size(); flow++) {
                double mbps =
                        other.mbps(names.indexOf(one.network().flows().get(flow).name()));
                assertThat(one.mbps(flow)).as(scenario.name()).isCloseTo(mbps, within(1e-4 * mbps + 1e-6));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFlowWithoutConnectionsIsAbsentAndComesBack(FlowModel model) {
        Network network = Solved.dumbbell(model, """
                defaults: {link: {delay: 2ms}, queue: {limit: 40}, tcp: {window: 200}}
                flows: [{name: f, type: tcp, from: a, to: c}, {name: g, type: tcp, from: b, to: d}]
                """).network();
        Equilibrium alone = new Equilibrium(network, network.flows().subList(0, 1), model);
        alone.solve();
        Equilibrium both = new Equilibrium(network, model);
        both.solve();
        double shared = both.throughputBps(0);
        both.setConnections(1, 0);
        both.solve();
        assertThat(both.throughputBps(0)).isCloseTo(alone.throughputBps(0), within(1e3));
        both.setConnections(1, 1);
        both.solve();
        assertThat(both.throughputBps(0)).isCloseTo(shared, within(1e3)).isLessThan(51e6);
        assertThat(both.solve().iterations()).isZero();
    }
}
