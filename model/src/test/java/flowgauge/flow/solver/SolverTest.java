package flowgauge.flow.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.PortMetric;
import flowgauge.flow.FlowModel;
import flowgauge.flow.RandomScenarios;
import flowgauge.flow.Solved;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.laws.RefinedLaws;
import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Partition;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.Shares;
import flowgauge.flow.state.State;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The solver's parts against slow and plain ways to the same answers. */
class SolverTest {
    private static final String TWO_PATHS = """
            name: test
            hosts: [a, b]
            switches: [s, up, down, t]
            links:
              - {between: [a, s]}
              - {between: [s, up], loss: 0.001}
              - {between: [s, down]}
              - {between: [up, t]}
              - {between: [down, t]}
              - {between: [t, b]}
            flows:
              - {type: tcp, from: a, to: b, paths: [{path: [a, s, up, t, b], weight: 3}, {path: [a, s, down, t, b]}]}
              - {type: tcp, from: b, to: a}
            """;

    @Test
    void legsSpellOutEveryRoute() {
        for (int seed = 0; seed < 200; seed++) {
            Network network = Network.of(RandomScenarios.of(seed));
            Servers servers = new Servers(network, network.flows());
            Paths paths = new Paths(network, network.flows().toArray(new RoutedFlow[0]), servers, true);
            for (int flow = 0; flow < paths.flowCount; flow++) {
                Route route = network.flows().get(flow).routes().get(0);
                int acks = paths.tcp[flow] == null ? 0 : route.hops();
                assertThat(ports(servers, paths.serversOf(Paths.dataWay(flow))))
                        .isEqualTo(IntStream.range(0, route.hops())
                                .map(route::port)
                                .toArray());
                assertThat(ports(servers, paths.serversOf(Paths.ackWay(flow))))
                        .isEqualTo(IntStream.range(0, acks).map(route::ackPort).toArray());
            }
        }
    }

    private static int[] ports(Servers servers, int[] way) {
        return Arrays.stream(way).map(server -> servers.port[server]).toArray();
    }

    @Test
    void theLinearisationPredictsSmallChanges() {
        for (int seed = 0; seed < 300; seed++) {
            Network network =
                    seed < 20 ? ScenarioFile.parse("test.yaml", TWO_PATHS) : Network.of(RandomScenarios.of(seed));
            checkLinearisation(network, new Random(seed), seed % 2 == 0);
        }
    }

    private static void checkLinearisation(Network network, Random random, boolean drops) {
        Servers servers = new Servers(network, network.flows());
        Partition parts = Partition.of(network, network.flows().toArray(new RoutedFlow[0]), servers, true);
        Paths paths = parts.paths;
        State state = new State(servers, paths);
        Laws laws = new RefinedLaws(state, Constants.shipped());
        Component component = parts.components()[0];
        int[] rowOf = new int[servers.count];
        double[] moreWait = new double[servers.count];
        double[] moreDrop = new double[2 * servers.count];
        for (int server : component.servers) {
            boolean moves = random.nextBoolean();
            rowOf[server] = moves ? 0 : -1;
            double wait = moves ? 0.01 * random.nextDouble() : 0;
            double drop = moves && drops ? 0.02 * random.nextDouble() : 0;
            put(state, server, wait, drop);
            moreWait[server] = 1e-5 * state.queues.waitSeconds(server) * random.nextGaussian();
            moreDrop[server] = 1e-5 * drop * random.nextGaussian();
        }
        state.evaluate(component, laws);
        double[] before = IntStream.range(0, servers.count)
                .mapToDouble(state.rates::offeredBps)
                .toArray();
        double[] falls = new double[2 * servers.count];
        Linearisation linear = new Linearisation(state, laws);
        linear.build(component, rowOf, drops, Double.POSITIVE_INFINITY, false);
        linear.addFalls(moreWait, moreDrop, new double[falls.length], falls);
        for (int server : component.servers) {
            put(
                    state,
                    server,
                    state.queues.waitSeconds(server) + moreWait[server],
                    state.queues.dropping.signal(server) + moreDrop[server]);
        }
        state.evaluate(component, laws);
        for (int server : component.servers) {
            if (rowOf[server] == 0) {
                double fall = before[server] - state.rates.offeredBps(server);
                assertThat(falls[server])
                        .as("%s, server %d", network.scenario().name(), server)
                        .isCloseTo(fall, within(1e-3 * Math.abs(fall) + 1e-7 * before[server]));
            }
        }
    }

    /** A curve that has never been adapted drops from its full length on, so it can be stretched to any wait. */
    private static void put(State state, int server, double waitSeconds, double drop) {
        if (drop > 0) {
            state.queues.dropping.stretch(server, waitSeconds, 0);
            state.queues.dropping.setSignal(server, drop);
        } else {
            state.queues.dropping.setWait(server, waitSeconds);
        }
    }

    @Test
    void andersonFindsAFixedPointThatTheIterationSpiralsAwayFrom() {
        Anderson anderson = new Anderson(5, 10);
        double[] at = {0, 0};
        for (int step = 0; step < 6; step++) {
            double[] result = {1 - 1.5 * (at[1] - 2), 2 + 1.5 * (at[0] - 1)};
            at = anderson.next(at, result, new double[] {1, 1});
        }
        assertThat(at).containsExactly(new double[] {1, 2}, within(1e-9));
    }

    @Test
    void pseudoTransientContinuationAloneReachesAFixedPoint() {
        for (int seed = 0; seed < 20; seed++) {
            Network network = Network.of(RandomScenarios.of(seed));
            Servers servers = new Servers(network, network.flows());
            Partition parts = Partition.of(network, network.flows().toArray(new RoutedFlow[0]), servers, true);
            State state = new State(servers, parts.paths);
            Laws laws = new RefinedLaws(state, Constants.shipped());
            for (Component part : parts.components()) {
                state.shares.keepAtLeast(part, Shares.TRICKLE);
                part.gentlePriorities = true;
                Iteration iteration = new Iteration(state, laws);
                SplittableRandom random = new SplittableRandom(1);
                double residual = 1;
                for (int run = 0; run < 10 && residual > Solver.TOLERANCE; run++) {
                    residual = new PseudoTransient(iteration, state, laws, part, random).run(Long.MAX_VALUE);
                }
                assertThat(iteration.begin(part)).as("seed %d", seed).isLessThan(Solver.TOLERANCE);
                assertThat(laws.adapt(part, new Pace(1, false)))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(Solver.TOLERANCE);
            }
        }
    }

    @Test
    void luFactorsSolveASystemThatNeedsPivoting() {
        Lu factors = new Lu(new double[][] {{0, 2, 1}, {1e-20, 1, 0}, {3, 0, 1}});
        assertThat(factors.solve(new double[] {7, 2, 6})).containsExactly(new double[] {1, 2, 3}, within(1e-12));
    }

    /** A leap could leave a network without a fixed point. */
    @Test
    void theRateOpenToAQueueUnderWeightsDoesNotLeap() {
        Network network = ScenarioFile.parse("test.yaml", """
                hosts: [a, b]
                links: [{between: [a, b]}]
                ports: [{from: a, to: b, queue: {scheduler: wfq, children: [{class: 0}, {class: 1}, {class: 2}]}}]
                flows: [{from: a, to: b}]
                """);
        Servers servers = new Servers(network, network.flows());
        int port = network.flows().get(0).routes().get(0).port(0);
        int first = servers.first[port];
        double[] demands = new double[servers.count];
        double[] before = new double[servers.count];
        demands[first] = 10e6;
        for (int step = 0; step < 1200; step++) {
            double[] shares = new double[servers.count];
            demands[first + 1] = step * 0.1e6;
            servers.divide(port, demands, any -> 1, shares);
            if (step > 0) {
                assertThat(shares).as("step %d", step).containsExactly(before, within(0.11e6));
            }
            before = shares;
        }
        assertThat(before[first + 1]).isCloseTo(90e6, within(1.0));
    }

    @Test
    void theSearchSettlesWherePlainStepsDoNot() {
        int searched = 0;
        for (int seed : new int[] {2335, 2997, 3149, 3450}) {
            Solved solved = Solved.of(FlowModel.REFINED, Network.of(RandomScenarios.of(seed)));
            assertThat(solved.result().counters()).doesNotContainKey("held_parts");
            searched += Objects.requireNonNull(solved.result().convergence()).iterations() > 500 ? 1 : 0;
        }
        assertThat(searched).isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void aLargeNetworkIsOpenedByStagesAndEndsUnthrottled(FlowModel model) {
        String many = "  - {type: tcp, from: a, to: c}\n".repeat(300) + "  - {type: tcp, from: b, to: d}\n".repeat(100);
        Solved solved = Solved.dumbbell(model, "defaults: {queue: {limit: unlimited}}\nflows:\n" + many);
        assertThat(solved.mbps(0)).isCloseTo(0.25, withinPercentage(0.1));
        assertThat(solved.mbps(399)).isCloseTo(0.25, withinPercentage(0.1));
        assertThat(solved.port(PortMetric.QUEUE, "s->t")).isCloseTo(400 * 14 - 1.5, within(1.0));
    }
}
