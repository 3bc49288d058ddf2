package flowgauge.onoff.model;

import static flowgauge.engine.FlowMetric.ACTIVE;
import static flowgauge.engine.FlowMetric.LOSS;
import static flowgauge.engine.FlowMetric.TRANSFER_TIME;
import static flowgauge.onoff.model.Fixtures.dumbbell;
import static flowgauge.onoff.model.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.flow.FlowAckEngine;
import flowgauge.onoff.averaging.Counts;
import flowgauge.packet.PacketEngine;
import flowgauge.routing.Network;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OnOffModelTest {
    /** 146 kB is 100 full segments, which take 0.12304 s at 10 Mb/s. */
    private static final double SERVICE_SECONDS = 100 * 1538 * 8 / 10e6;

    private static Network sharing(int sources, double idleSeconds) {
        return dumbbell(
                "rate: 10Mbps",
                "flows: [{type: onoff, from: a, to: x, count: %d, size: 146kB, idle: %ss}]"
                        .formatted(sources, idleSeconds));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "8, 1", "30, 2", "400, 50"})
    void coupledSourcesOnOnePortFollowEngset(int sources, double idleSeconds) {
        double[] engset = new double[sources + 1];
        engset[0] = 1;
        for (int n = 1; n <= sources; n++) {
            engset[n] = engset[n - 1] * (sources - n + 1) * SERVICE_SECONDS / idleSeconds;
        }
        double[] expected = Counts.normalised(engset);

        Result result = solve(OnOffModel.COUPLED_TWO_STATE, sharing(sources, idleSeconds));

        assertThat(Arrays.copyOf(result.activeDistribution(), sources + 1)).containsExactly(expected, within(1e-4));
        assertThat(result.throughputBps(0)).isCloseTo(10e6 * (1 - expected[0]), withinPercentage(0.01));
        assertThat(result.get(PortMetric.UTILISATION, 0)).isCloseTo(1 - expected[0], within(1e-4));
    }

    @Test
    void independentSourcesSolveThePapersFixedPoint() {
        Result result = solve(OnOffModel.TWO_STATE, sharing(8, 1));

        double on = result.get(ACTIVE, 0) / 8;
        double meanShare = (1 - Math.pow(1 - on, 8)) / (8 * on);
        double onSeconds = SERVICE_SECONDS / meanShare;
        assertThat(result.get(TRANSFER_TIME, 0)).isCloseTo(onSeconds, withinPercentage(0.01));
        assertThat(on).isCloseTo(onSeconds / (onSeconds + 1), withinPercentage(0.01));
        assertThat(result.activeDistribution()[2]).isCloseTo(28 * on * on * Math.pow(1 - on, 6), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "THREE_STATE, 1, 1.5",
        "THREE_STATE, 15, 4.5",
        "COUPLED_THREE_STATE, 1, 1.5",
        "COUPLED_THREE_STATE, 8, 4.5",
        "COUPLED_THREE_STATE, 100, 7.5"
    })
    void aLoneTransferTakesItsHandshakeAndRounds(OnOffModel model, int segments, double roundTrips) {
        Network network = dumbbell(
                "delay: 50ms",
                "flows: [{type: onoff, from: a, to: x, size: %dB, idle: 1s, tcp: {window: 64}}]"
                        .formatted(1460 * segments));

        assertThat(solve(model, network).get(TRANSFER_TIME, 0)).isCloseTo(0.1 * roundTrips, withinPercentage(0.3));
    }

    @Test
    void enginesHaveThreeStatesUnlessAskedForTwo() {
        Network network = dumbbell("delay: 50ms", "flows: [{type: onoff, from: a, to: x, size: 1460B, idle: 1s}]");
        Run run = Run.of(network.scenario().run());

        assertThat(new FlowAckEngine().run(network, run).get(TRANSFER_TIME, 0)).isCloseTo(0.15, withinPercentage(1));
        assertThat(new FlowAckEngine()
                        .withArgument("two-state")
                        .run(network, run)
                        .get(TRANSFER_TIME, 0))
                .isCloseTo(0.1 / 14, withinPercentage(1));
    }

    @ParameterizedTest
    @EnumSource
    void mixedTrafficKeepsLittlesLawAndFitsThePorts(OnOffModel model) {
        Network network = dumbbell("rate: 10Mbps, delay: 5ms, loss: 0.002", """
                flows:
                  - {type: onoff, from: a, to: x, count: 4, size: 146kB, idle: 1s}
                  - {type: onoff, from: y, to: b, count: 3, size: {distribution: power-tail, mean: 30kB, shape: 1.5}, idle: 1s}
                  - {type: tcp, from: b, to: y}
                  - {type: udp, from: c, to: [y, z], rate: 2Mbps}
                """);

        Result result = solve(model, network);

        double transfersPerSecond = result.throughputBps(0) / (100 * 1538 * 8);
        assertThat(result.get(ACTIVE, 0))
                .isCloseTo(transfersPerSecond * result.get(TRANSFER_TIME, 0), withinPercentage(0.1));
        double[] active = result.activeDistribution();
        assertThat(IntStream.range(0, active.length)
                        .mapToDouble(n -> n * active[n])
                        .sum())
                .isCloseTo(result.get(ACTIVE, 0) + result.get(ACTIVE, 1), withinPercentage(0.1));
        assertThat(result.throughputBps(0) + result.throughputBps(2) + result.throughputBps(3))
                .isBetween(9e6, 10e6);
        assertThat(result.get(LOSS, 0)).isCloseTo(0.002, within(1e-6));
        assertThat(result.get(TRANSFER_TIME, 2)).isNaN();
        assertThat(result.explanation(0)).contains("sharing s->t");
    }

    @ParameterizedTest
    @EnumSource
    void starvedSourcesNeverFinish(OnOffModel model) {
        Network network = dumbbell("rate: 10Mbps", """
                ports:
                  - {from: s, to: t, queue: {scheduler: priority, children: [{class: 0}, {class: 1}]}}
                flows:
                  - {type: onoff, from: a, to: x, class: 1, count: 3, size: 100kB, idle: 1s}
                  - {type: udp, from: b, to: y, rate: 20Mbps}
                """);

        Result result = solve(model, network);

        assertThat(result.throughputBps(0)).isZero();
        assertThat(result.get(TRANSFER_TIME, 0)).isNaN();
        assertThat(result.activeDistribution()[3]).isCloseTo(1, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void sourcesThatNeverIdleFillThePort(OnOffModel model) {
        Result result = solve(model, sharing(5, 0));

        assertThat(result.throughputBps(0)).isBetween(9e6, 10.001e6);
        assertThat(result.get(ACTIVE, 0)).isCloseTo(5, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1B", "500B", "1GB"})
    void extremeSizesOnAShortQueueGiveFiniteFigures(String mean) {
        Network network = dumbbell("rate: 10Mbps, loss: 0.01", """
                ports: [{from: s, to: t, queue: {limit: 5}}]
                flows:
                  - {type: onoff, from: a, to: x, count: 3, size: {distribution: exponential, mean: %s}, idle: 0s,
                     tcp: {initialWindow: 10}}
                """.formatted(mean));

        Result result = solve(OnOffModel.COUPLED_THREE_STATE, network);

        assertThat(result.throughputBps(0)).isStrictlyBetween(0.0, 10e6);
        assertThat(result.get(TRANSFER_TIME, 0)).isPositive().isFinite();
    }

    @Test
    void sourcesCountForThePartOfTheTimeThatTheyRun() {
        Network network = dumbbell("rate: 10Mbps", """
                flows: [{type: onoff, from: a, to: x, count: 8, size: 146kB, idle: 1s, start: 75s}]
                run: {warmup: 0s, duration: 100s}
                """);
        Result always = solve(OnOffModel.TWO_STATE, sharing(8, 1));

        Result late = solve(OnOffModel.TWO_STATE, network);

        assertThat(late.throughputBps(0)).isCloseTo(always.throughputBps(0) / 4, withinPercentage(0.01));
        assertThat(late.get(TRANSFER_TIME, 0)).isCloseTo(always.get(TRANSFER_TIME, 0), withinPercentage(0.01));
        assertThat(late.activeDistribution()[0]).isGreaterThan(0.75);
    }

    @Test
    void slowStartThatOverflowsAQueueCostsTimeAndFrames() {
        String rest = """
                ports: [{from: s, to: t, queue: {limit: %d}}]
                flows: [{type: onoff, from: a, to: x, size: 300kB, idle: 1s, tcp: {window: 44}}]
                run: {duration: 20s}
                """;
        Network tight = dumbbell("rate: 100Mbps, delay: 25ms", rest.formatted(10));
        Result simulated = new PacketEngine().run(tight, Run.of(tight.scenario().run()));

        Result roomy =
                solve(OnOffModel.COUPLED_THREE_STATE, dumbbell("rate: 100Mbps, delay: 25ms", rest.formatted(100)));
        Result overflowing = solve(OnOffModel.COUPLED_THREE_STATE, tight);

        assertThat(roomy.get(LOSS, 0)).isCloseTo(0, within(1e-9));
        assertThat(roomy.caveat(0)).isEmpty();
        assertThat(overflowing.caveat(0)).contains("overflow a queue");
        assertThat(overflowing.get(LOSS, 0)).isGreaterThan(0.005);
        assertThat(Math.abs(overflowing.get(TRANSFER_TIME, 0) - simulated.get(TRANSFER_TIME, 0)))
                .isLessThan(Math.abs(roomy.get(TRANSFER_TIME, 0) - simulated.get(TRANSFER_TIME, 0)) / 2);
    }
}
