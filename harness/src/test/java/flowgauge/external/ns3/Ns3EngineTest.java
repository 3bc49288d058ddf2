package flowgauge.external.ns3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Live;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.external.ResultFile;
import flowgauge.format.ScenarioFile;
import flowgauge.process.BuildCache;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs real ns-3. What all engines share is in the contract test. */
class Ns3EngineTest {
    /** The port from the switch to b. */
    private static final int BOTTLENECK = 2;

    @TempDir
    Path folder;

    private Engine ns3;

    @BeforeEach
    void find() {
        ns3 = Live.engine("ns3");
    }

    private static Network line(String link, String queue, String flows, int seconds) {
        return ScenarioFile.parse("line", """
                hosts: [a, b]
                switches: [{name: s, processing: 7us}]
                links: [{between: [a, s], delay: 0s}, {between: [s, b], %s}]
                ports: [{from: s, to: b, queue: {%s}}]
                flows: [%s]
                run: {warmup: 2s, duration: %ss}
                """.formatted(link, queue, flows, seconds));
    }

    private static Run runOf(Network network) {
        return Run.of(network.scenario().run());
    }

    private Result run(Network network) {
        return ns3.run(network, runOf(network));
    }

    @Test
    void crossTrafficDumbbellAgreesWithAPlainNs3Program() {
        Result result = run(ScenarioFile.parse("dumbbell", """
                hosts: [cli1, cli2, srv1, srv2]
                switches: [sw1, sw2]
                defaults: {queue: {limit: 30}}
                links: [{between: [cli1, sw1]}, {between: [cli2, sw1]}, {between: [sw1, sw2]}, {between: [sw2, srv1]},
                        {between: [sw2, srv2], delay: 1.5ms}]
                flows: [{from: cli1, to: srv1}, {from: cli2, to: srv2}, {from: srv2, to: cli1}]
                """));
        assertThat(result.throughputBps(0)).isCloseTo(67.10e6, withinPercentage(3));
        assertThat(result.throughputBps(1)).isCloseTo(31.31e6, withinPercentage(3));
        assertThat(result.throughputBps(2)).isCloseTo(31.32e6, withinPercentage(3));
        assertThat(result.counters()).containsKey("events");
        assertThat(result.notes()).noneMatch(note -> note.contains("NewReno"));
    }

    @Test
    void framesHaveTheirWireSizesToTheNanosecond() {
        Result result = run(line("rate: 10Mbps, delay: 1ms", "limit: 1", "{from: a, to: b, tcp: {window: 1}}", 1));
        double secondsPerByte = 8 / 100e6 + 8 / 10e6;
        assertThat(result.get(FlowMetric.DELAY, 0)).isCloseTo(1538 * secondsPerByte + 1.007e-3, within(1e-9));
        assertThat(result.get(FlowMetric.RTT, 0)).isCloseTo((1538 + 84) * secondsPerByte + 2.014e-3, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "10766B"})
    void fullQueueHoldsExactlyItsLimit(String limit) {
        Result result = run(line("rate: 1Mbps", "limit: " + limit, "{type: udp, from: a, to: b, rate: 20Mbps}", 2));
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isBetween(6.9, 7.0);
        assertThat(result.get(PortMetric.UTILISATION, BOTTLENECK)).isCloseTo(1, within(1e-6));
        assertThat(result.get(PortMetric.LOSS, BOTTLENECK)).isCloseTo(0.95, within(0.002));
        assertThat(result.get(FlowMetric.LOSS_EPISODE, 0)).isCloseTo(19, within(0.2));
    }

    /** Drops are spread evenly over 1 to 1/p arrivals, so losing a fifth takes p = 1/9 to 1/10, and so 30 to 32 frames. */
    @Test
    void redHoldsTheQueueWhereItsDropsMatchTheExcess() {
        String red = "limit: 100, red: {min: 10, max: 50, probability: 0.2, weight: 0.02}";
        Result result = run(line("rate: 4Mbps", red, "{type: udp, from: a, to: b, rate: 5Mbps}", 20));
        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(0.2, within(0.005));
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isBetween(29.0, 34.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"newreno", "sack", "cubic"})
    void heavyLossNeitherCrashesNorStalls(String variant) {
        String tcp = "from: a, to: b, tcp: {variant: " + variant + ", rto: 200ms, window: ";
        String flows =
                "{" + tcp + "4}}, {" + tcp + "200}}, {type: onoff, count: 3, size: 20kB, idle: 1s, " + tcp + "14}}";
        Result result = run(line("rate: 2Mbps, delay: 5ms, loss: 0.1", "limit: 5", flows, 120));
        for (int flow = 0; flow < 3; flow++) {
            double secondHalf = 2 * result.throughputBps(flow) - result.get(FlowMetric.FIRST_HALF_THROUGHPUT, flow);
            assertThat(secondHalf).isGreaterThan(20e3);
            assertThat(result.get(FlowMetric.LOSS, flow)).isGreaterThan(0.07);
        }
        assertThat(result.notes().stream().anyMatch(note -> note.contains("NewReno")))
                .isEqualTo(variant.equals("newreno"));
    }

    @Test
    void mendedNewRenoFollowsTheSquareRootLawAndLeavesSackAlone() {
        Engine mended = ns3.withArgument("mended");
        String flow = "{from: a, to: b, tcp: {window: 200, rto: 200ms, variant: %s}}";
        String link = "rate: 10Mbps, delay: 20ms, loss: 0.02";
        Network newReno = line(link, "limit: 1000", flow.formatted("newreno"), 100);
        Result result = mended.run(newReno, runOf(newReno));
        double lawBps = 1.31 / Math.sqrt(0.02) * 8 * 1538 / result.get(FlowMetric.RTT, 0);
        assertThat(result.throughputBps(0)).isBetween(0.6 * lawBps, lawBps);
        assertThat(result.notes()).noneMatch(note -> note.contains("NewReno"));
        Network sack = line(link, "limit: 1000", flow.formatted("sack"), 10);
        assertThat(mended.run(sack, runOf(sack)).throughputBps(0))
                .isEqualTo(run(sack).throughputBps(0));
    }

    @Test
    void burstsKeepTheirMeanRateEvenWhenShorterThanAFrame() {
        String udp =
                "{type: udp, from: a, to: b, rate: 1Mbps, burst: 1ms, idle: {distribution: exponential, mean: 3ms}}";
        assertThat(run(line("rate: 10Mbps", "limit: 10", udp, 60)).throughputBps(0))
                .isCloseTo(250e3, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"constant", "exponential", "pareto, shape: 3", "power-tail, shape: 2, phases: 3"})
    void sourcesDrawTheirMeanSizeAndObeyLittlesLaw(String distribution) {
        String sources = "{type: onoff, from: a, to: b, count: 20, idle: 200ms, tcp: {mss: 30000B},"
                + " size: {mean: 30kB, distribution: " + distribution + "}}";
        Result result = run(line("delay: 2ms", "limit: unlimited", sources, 30));
        double transferSeconds = result.get(FlowMetric.TRANSFER_TIME, 0);
        double perSecond = 20 / (0.2 + transferSeconds);
        assertThat(result.throughputBps(0)).isCloseTo(perSecond * 30_000 * 8, withinPercentage(8));
        assertThat(result.get(FlowMetric.ACTIVE, 0)).isCloseTo(perSecond * transferSeconds, withinPercentage(2));
        assertThat(Arrays.stream(result.activeDistribution()).sum()).isCloseTo(1, within(1e-6));
    }

    @Test
    void multipathDealsFramesByWeightAndAcksRetraceThem() {
        Result result = run(ScenarioFile.parse("split", """
                hosts: [a, b]
                switches: [s, t]
                defaults: {link: {rate: 10Mbps}}
                links: [{between: [a, s]}, {between: [a, t]}, {between: [s, b]}, {between: [t, b]}]
                flows: [{from: a, to: b, tcp: {window: 2}, paths: [{path: [a, s, b], weight: 3}, {path: [a, t, b]}]}]
                """));
        for (int direction = 0; direction < 2; direction++) {
            assertThat(result.get(PortMetric.UTILISATION, direction)
                            / result.get(PortMetric.UTILISATION, 2 + direction))
                    .isCloseTo(3, withinPercentage(1));
        }
    }

    @Test
    void traceShowsSlowStartTheCapAndTheStop() {
        Network network =
                line("delay: 50ms", "limit: 20", "{from: a, to: b, start: 0s, stop: 2s, tcp: {window: 8}}", 1);
        Trace trace = ns3.run(network, runOf(network).withTrace(0.11)).trace();
        assertThat(trace.values(Trace.Series.WINDOW, 0))
                .startsWith(1, 2, 4, 8, 8)
                .endsWith(0);
        assertThat(trace.values(Trace.Series.RATE, 0)[0]).isCloseTo(1538 * 8 / 0.11f, withinPercentage(0.01));
        assertThat(trace.values(Trace.Series.RATE, 0)).endsWith(0);
        assertThat(trace.values(Trace.Series.RTT, 0)[10]).isBetween(0.100f, 0.102f);
        assertThat(trace.indexes(Trace.Series.QUEUE)).contains(BOTTLENECK);
    }

    @Test
    void emittedScriptRepeatsTheEnginesRun() throws IOException {
        Network network = line("rate: 5Mbps, loss: 0.01", "limit: 10", "{from: a, to: b}", 2);
        ns3.emit(network, runOf(network), folder);
        // The engine's driver was made by the same build.sh, and spares a second compilation.
        Installation found = Installation.find(System.getenv().getOrDefault("NS3_ROOT", ""));
        for (String file : List.of("driver", "built-with.txt")) {
            Files.copy(
                    new Flavour.Driver(false)
                            .compiled(found, BuildCache.standard())
                            .resolveSibling(file),
                    folder.resolve(file));
        }
        assertThat(Program.ask(List.of(folder.resolve("run.sh").toString()))).contains("flow 0 throughput_bps");
        assertThat(ResultFile.read(folder.resolve(ResultFile.NAME), network, runOf(network))
                        .build()
                        .throughputBps(0))
                .isEqualTo(run(network).throughputBps(0));

        Files.writeString(folder.resolve("scenario.txt"), "flowgauge-ns3 2 warmup soon");
        assertThatThrownBy(() -> Program.ask(List.of(folder.resolve("run.sh").toString())))
                .hasMessageContaining("expected a number but found 'soon'");
    }

    @Test
    void limitsEndARunAndLeaveItsInputAndLog() {
        Network flood = line("rate: 1Mbps", "limit: unlimited", "{type: udp, from: a, to: b, rate: 90Mbps}", 50_000);
        Run run = runOf(flood).withFolder(folder);
        assertThatThrownBy(() -> ns3.run(flood, run.withLimits(0.2, 0)))
                .isInstanceOf(EngineException.class)
                .hasMessageContainingAll(
                        "ns-3 timed out", folder.resolve("stderr.log").toString());
        Live.require(System.getProperty("os.name").equals("Linux"), "only Linux enforces the memory cap");
        assertThatThrownBy(() -> ns3.run(flood, run.withLimits(120, 50_000_000)))
                .hasMessageContainingAll("under a memory cap of 50", "bad_alloc");
        assertThat(folder.resolve("scenario.txt")).exists();
    }
}
