package flowgauge.external;

import static flowgauge.external.Samples.bottleneck;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.Engine;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Live;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the features of ns-2 and OMNeT++ that the engines' contract leaves out. */
class LiveFeaturesTest {
    private static final int BOTTLENECK_PORT = 4;

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"ns2", "omnetpp"})
    @interface BothSimulators {}

    @BothSimulators
    void redHoldsTheQueueWhereItsDropsMatchTheOverload(String engine) {
        Result result = run(engine, 0, """
                ports: [{from: s1, to: s2, queue: {limit: 100, red: {min: 10, max: 30, probability: 0.2, weight: 0.05}}}]
                flows: [{type: udp, from: a, to: c, rate: 2.5Mbps}]
                run: {warmup: 3s, duration: 5s}
                """);

        // Evenly spread drops come at twice the ramp's probability, so a loss of 0.2 lies halfway up it.
        assertThat(result.get(PortMetric.LOSS, BOTTLENECK_PORT)).isCloseTo(0.2, within(0.02));
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK_PORT)).isCloseTo(20, within(3.0));
    }

    @BothSimulators
    void aLimitInBytesHoldsWholeFrames(String engine) {
        Result result = run(engine, 0, """
                ports: [{from: s1, to: s2, queue: {limit: 7690B}}]
                flows: [{type: udp, from: a, to: c, rate: 20Mbps}]
                run: {warmup: 0.1s, duration: 0.3s}
                """);

        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK_PORT)).isCloseTo(5, within(0.15));
    }

    @BothSimulators
    void burstsSendTheirShareOfTheTime(String engine) {
        Result result = run(engine, 0, """
                flows: [{type: udp, from: a, to: c, rate: 1Mbps, burst: 250ms, idle: 750ms, start: 0s}]
                run: {warmup: 0s, duration: 4s}
                """);

        assertThat(result.throughputBps(0)).isCloseTo(250e3, withinPercentage(4));
    }

    @BothSimulators
    void jitterAddsHalfItsRangeAtEachReceiver(String engine) {
        String flows = """
                flows: [{from: a, to: c, tcp: {window: 1}}]
                run: {warmup: 0.2s, duration: 10s}
                """;

        Result exact = run(engine, 0, flows);
        Result jittered = run(engine, 0, flows + "defaults: {hostJitter: 10ms}");

        assertThat(jittered.get(FlowMetric.DELAY, 0) - exact.get(FlowMetric.DELAY, 0))
                .isCloseTo(0.005, withinPercentage(12));
        assertThat(jittered.get(FlowMetric.RTT, 0) - exact.get(FlowMetric.RTT, 0))
                .isCloseTo(0.01, withinPercentage(12));
    }

    @BothSimulators
    void flowsOfOneHostKeepTheirOwnSettings(String engine) {
        Result result = run(engine, 0, """
                defaults: {queue: {limit: 100}}
                flows:
                  - {from: a, to: c, tcp: {variant: reno, window: 10, mss: 691B}}
                  - {from: a, to: c, tcp: {variant: sack, window: 45, ackEvery: 2}}
                run: {warmup: 5s, duration: 6s}
                """);

        assertThat(result.throughputBps(0)).isCloseTo(0.2e6, withinPercentage(5));
        assertThat(result.throughputBps(1)).isCloseTo(1.8e6, withinPercentage(2));
    }

    @BothSimulators
    void aTraceFollowsAFlowFromItsStartToItsStop(String engine) {
        Trace trace = run(engine, 0.5, """
                flows: [{from: a, to: c, tcp: {window: 10}, start: 0.6s, stop: 2.1s}]
                run: {warmup: 1s, duration: 2s}
                """).trace();

        assertThat(trace.values(Trace.Series.WINDOW, 0)).containsExactly(0, 10, 10, 10, 0, 0);
        assertThat(trace.values(Trace.Series.RATE, 0)[3]).isCloseTo(2e6f, withinPercentage(2));
        assertThat(trace.values(Trace.Series.RATE, 0)[5]).isZero();
        assertThat(trace.values(Trace.Series.RTT, 0)[3]).isCloseTo(10 * 1538 * 8 / 2e6f, withinPercentage(1));
        assertThat(trace.values(Trace.Series.QUEUE, BOTTLENECK_PORT)[3]).isBetween(5f, 6f);
        assertThat(trace.values(Trace.Series.QUEUE, BOTTLENECK_PORT)[5]).isZero();
    }

    @BothSimulators
    void sourcesObeyLittlesLawThroughLoss(String engine) {
        Result result = run(engine, 0, """
                ports: [{from: s2, to: c, loss: 0.02}]
                flows: [{type: onoff, from: a, to: c, count: 2000, size: 4000B, idle: {distribution: exponential, mean: 200s}}]
                run: {warmup: 5s, duration: 30s}
                """);

        double transfersPerSecond = result.throughputBps(0) / (8 * (4000 + 3 * 78));
        double active = result.get(FlowMetric.ACTIVE, 0);
        assertThat(transfersPerSecond).isCloseTo(10, withinPercentage(15));
        assertThat(active)
                .isCloseTo(transfersPerSecond * result.get(FlowMetric.TRANSFER_TIME, 0), withinPercentage(10));
        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(0.02, within(0.012));
        double[] shares = result.activeDistribution();
        double mean = 0;
        for (int count = 0; count < shares.length; count++) {
            mean += count * shares[count];
        }
        assertThat(mean).isCloseTo(active, within(1e-6));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"ns2, result.txt", "omnetpp, results/scalars.sca"})
    void theEmittedScriptRunsByHand(String engine, String result, @TempDir Path parent) throws IOException {
        Network network = bottleneck("flows: [{from: a, to: c}]\nrun: {warmup: 0s, duration: 0.1s}");
        Path folder = parent.resolve("a b");

        Live.engine(engine).emit(network, Run.of(network.scenario().run()), folder);
        new Program("run.sh", List.of(folder.resolve("run.sh").toString()), parent).run();

        assertThat(folder.resolve(result)).isNotEmptyFile();
    }

    private static Result run(String name, double traceSeconds, String yaml) {
        Engine engine = Live.engine(name);
        Network network = bottleneck(yaml);
        assertThat(engine.unsupported(network)).isEmpty();
        return engine.run(network, Run.of(network.scenario().run()).withTrace(traceSeconds));
    }
}
