package flowgauge.hybrid;

import static flowgauge.hybrid.Runs.dumbbell;
import static flowgauge.hybrid.Runs.network;
import static flowgauge.hybrid.Runs.run;
import static flowgauge.hybrid.Runs.traced;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.EngineException;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.format.ScenarioFile;
import flowgauge.packet.PacketEngine;
import flowgauge.routing.Network;
import flowgauge.scenario.Queue;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HybridEngineTest {
    private static final String BUSY = dumbbell("rate: 5Mbps, delay: 20ms", """
            defaults: {queue: {limit: 60}, tcp: {variant: sack, window: 10000}}
            flows:
              - {from: a, to: c}
              - {from: b, to: d}
              - {type: udp, from: b, to: c, rate: 1Mbps, burst: {distribution: exponential, mean: 1s}, idle: 1s}
            run: {warmup: 5s, duration: 100s}
            """);

    private final HybridEngine engine = new HybridEngine();

    @Property(tries = 300, seed = "8")
    void everyFrameArrivesOrIsCountedLost(@ForAll long seed) {
        Result result = run(RandomScenario.oneSecondOfUdp(seed));

        for (int flow = 0; flow < result.flowCount(); flow++) {
            double arrived = result.throughputBps(flow) * 100 / 2e6;
            // Ports that feed each other in a circle are solved by a few sweeps, not exactly.
            assertThat(arrived + result.get(FlowMetric.LOSS, flow)).isCloseTo(1, within(1e-3));
        }
    }

    @Property(tries = 300, seed = "8")
    void noPortExceedsItsRateOrLimit(@ForAll long seed) {
        String yaml = RandomScenario.mixed(seed);
        Network network = network(yaml);
        Result result = run(yaml);

        for (int port = 0; port < result.portCount(); port++) {
            assertThat(result.get(PortMetric.UTILISATION, port)).isBetween(0.0, 1 + 1e-6);
            assertThat(result.get(PortMetric.LOSS, port)).isBetween(0.0, 1 + 1e-6);
            if (network.ports().get(port).queue() instanceof Queue.Fifo fifo
                    && !fifo.limit().inBytes()) {
                assertThat(result.get(PortMetric.QUEUE, port))
                        .isBetween(0.0, fifo.limit().amount() * (1 + 1e-6));
            }
        }
    }

    @Property(tries = 50, seed = "8")
    void aTraceChangesNoResult(@ForAll long seed) {
        String yaml = RandomScenario.mixed(seed);

        assertThat(throughputs(traced(yaml, 0.01))).isEqualTo(throughputs(run(yaml)));
    }

    @Test
    void anotherSeedGivesAnotherResult() {
        Network network = network(BUSY);
        Result other = engine.run(network, Run.of(network.scenario().run()).withSeed(2));

        assertThat(throughputs(other)).isNotEqualTo(throughputs(run(BUSY)));
    }

    @Test
    void theTracedRateAddsUpToWhatWasSent() {
        Result result = traced(BUSY.replace("warmup: 5s", "warmup: 0s"), 0.1);

        float[] rate = result.trace().values(Trace.Series.RATE, 0);
        double sentBps = IntStream.range(0, rate.length)
                .mapToDouble(i -> rate[i])
                .average()
                .orElseThrow();
        assertThat(sentBps * (1 - result.get(FlowMetric.LOSS, 0)))
                .isCloseTo(result.throughputBps(0), withinPercentage(0.2));
        assertThat(result.trace().indexes(Trace.Series.WINDOW)).containsExactly(0, 1);
    }

    @Test
    void stepsFollowRoundTripsAndNotTheRate() {
        String fast = BUSY.replace("5Mbps", "500Mbps").replace("1Mbps", "100Mbps");

        // A queue that stays short makes it follow each flow's cluster: two more steps in each round trip.
        assertThat(steps(fast)).isLessThan(steps(BUSY) + 2 * 2 * 105 / 0.04);
        assertThat(steps(fast.replace("limit: 60", "limit: 6000"))).isLessThan(steps(BUSY));
    }

    @Test
    void aSteadyStateCostsNextToNothing() {
        String steady = dumbbell("rate: 100Mbps", """
                defaults: {queue: {limit: unlimited}}
                flows: [{from: a, to: c}, {from: b, to: d, tcp: {window: 30}}, {from: d, to: a}]
                run: {duration: 1000s}
                """);

        assertThat(steps(steady)).isLessThan(10_000);
    }

    @Test
    void refusesASwitchProfileByName() {
        Network network = network("""
                hosts: [a, b]
                switches: [{name: s, profile: netgear-gs108v2}]
                links: [{between: [a, s]}, {between: [s, b]}]
                flows: [{from: a, to: b}]
                """);

        assertThat(engine.unsupported(network)).containsExactly("a switch profile (switch 's')");
        assertThat(engine.unsupported(network(BUSY))).isEmpty();
    }

    @Test
    void stopsAtItsTimeLimit() {
        Network network = network(BUSY.replace("100s", "10000000s"));

        assertThatThrownBy(() ->
                        engine.run(network, Run.of(network.scenario().run()).withLimits(0.01, 0)))
                .isInstanceOf(EngineException.class)
                .hasMessageContaining("ran out of time");
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> run(BUSY)).hasMessageContaining("interrupted");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void refusesMoreTransfersAtOnceThanItCanFollow() {
        String flood =
                dumbbell("rate: 1Mbps", "flows: [{type: onoff, from: a, to: c, count: 200000, size: 1MB, idle: 1s}]");

        assertThatThrownBy(() -> run(flood)).isInstanceOf(EngineException.class).hasMessageContaining("fewer sources");
    }

    @Test
    void theFingerprintHashesItsOwnCode() {
        assertThat(engine.fingerprint()).matches(".+\\+[0-9a-f]{16}").isNotEqualTo(new PacketEngine().fingerprint());
    }

    private static double steps(String yaml) {
        return run(yaml).counters().get("steps");
    }

    private static double[] throughputs(Result result) {
        return IntStream.range(0, result.flowCount())
                .mapToDouble(result::throughputBps)
                .toArray();
    }

    @Test
    void refusesThousandsOfOnOffFlowsInsteadOfCrawling() {
        Network network = ScenarioFile.parse(
                "many.yaml",
                "hosts: [a, b]\nlinks: [{between: [a, b]}]\nflows:\n"
                        + "  - {type: onoff, from: a, to: b, size: 9kB, idle: 1s}\n".repeat(1001));

        assertThat(new HybridEngine().unsupported(network))
                .singleElement()
                .asString()
                .contains("1000 ON/OFF flows");
    }
}
