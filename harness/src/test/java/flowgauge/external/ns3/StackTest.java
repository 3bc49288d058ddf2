package flowgauge.external.ns3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Live;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.external.ResultFile;
import flowgauge.format.ScenarioFile;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the driver and the ordinary ns-3 program together. */
class StackTest {
    private static final String LINE = """
            hosts: [a, b, 'c )" #']
            switches: [{name: s, processing: 200us}]
            links: [{between: [a, s]}, {between: [s, b], rate: 4Mbps, delay: 10ms}, {between: ['c )" #', s]}]
            """;
    private static final int BOTTLENECK = 2;

    private static Result run(String engine, Network network) {
        assertThat(Engines.named(engine).unsupported(network)).isEmpty();
        return Live.engine(engine).run(network, Run.of(network.scenario().run()));
    }

    @Test
    void agreesWithTheDriverWithoutLoss() {
        Network network = ScenarioFile.parse("mixed", LINE + """
                defaults: {queue: {limit: 150kB}}
                ports:
                  - {from: b, to: s, delay: 3ms}
                  - from: s
                    to: b
                    queue:
                      scheduler: priority
                      children:
                        - {class: 3, limit: 100}
                        - {scheduler: wfq, children: [{class: 1, weight: 3, limit: 100}, {limit: 100}]}
                flows:
                  - {from: a, to: b, class: 1, start: 0s, tcp: {variant: cubic, window: 30, mss: 700B}}
                  - {from: a, to: b, start: 0s, tcp: {variant: sack, window: 20, ackEvery: 2}}
                  - {from: b, to: a, class: 1, tcp: {window: 4}}
                  - {type: udp, from: 'c )" #', to: b, class: 3, rate: 500kbps, frame: 300B, stop: 12s}
                run: {warmup: 5s, duration: 10s}
                """);
        Result driver = run("ns3", network);
        Result stack = run("ns3:stack", network);
        for (int flow = 0; flow < 4; flow++) {
            assertThat(stack.throughputBps(flow)).isCloseTo(driver.throughputBps(flow), withinPercentage(5));
            assertThat(stack.get(FlowMetric.LOSS, flow)).isZero();
        }
        assertThat(stack.get(FlowMetric.RTT, 0)).isCloseTo(driver.get(FlowMetric.RTT, 0), withinPercentage(5));
        assertThat(stack.get(FlowMetric.DELAY, 1)).isCloseTo(driver.get(FlowMetric.DELAY, 1), withinPercentage(5));
        assertThat(stack.get(PortMetric.QUEUE, BOTTLENECK))
                .isCloseTo(driver.get(PortMetric.QUEUE, BOTTLENECK), within(1.5));
        assertThat(stack.notes()).anyMatch(note -> note.contains("limit in bytes"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "loss: 0.01, queue: {limit: 50}",
                "queue: {limit: 6}",
                "queue: {limit: 50, red: {min: 3, max: 12, weight: 0.05}}",
                "queue: {limit: 50, codel: {}}",
                "queue: {limit: 50, fqCodel: {}}"
            })
    void agreesWithTheDriverUnderLoss(String port) {
        Network network = ScenarioFile.parse("lossy", LINE + """
                ports: [{from: s, to: b, %s}]
                flows: [{from: a, to: b, tcp: {variant: sack, window: 100, rto: 200ms}}]
                run: {warmup: 5s, duration: 30s}
                """.formatted(port));
        Result driver = run("ns3", network);
        Result stack = run("ns3:stack", network);
        assertThat(stack.throughputBps(0)).isCloseTo(driver.throughputBps(0), withinPercentage(7));
        assertThat(stack.get(FlowMetric.LOSS, 0))
                .isCloseTo(driver.get(FlowMetric.LOSS, 0), withinPercentage(30))
                .isCloseTo(stack.get(PortMetric.LOSS, BOTTLENECK), withinPercentage(3));
    }

    @Test
    void theEmittedProgramRunsOnItsOwnWithPcapAndFlowMonitor(@TempDir Path folder) throws IOException {
        Engine stack = Live.engine("ns3:stack");
        Network network = ScenarioFile.parse("alone", LINE + """
                ports: [{from: s, to: b, loss: 0.02}]
                flows: [{from: 'c )" #', to: b, tcp: {variant: sack}}]
                run: {warmup: 0.5s, duration: 2s, seed: 7}
                """);
        Run run = Run.of(network.scenario().run());
        stack.emit(network, run, folder);
        List<String> command = List.of("sh", "run.sh", "--pcap=wire", "--flowmon=flows.xml");
        Path output = new Program("run.sh", command, folder).run().output();
        assertThat(ResultFile.read(output, network, run).build().throughputBps(0))
                .isEqualTo(stack.run(network, run).throughputBps(0));
        assertThat(folder).isDirectoryContaining("glob:**wire-*.pcap");
        assertThat(folder.resolve("flows.xml")).content().contains("destinationAddress=\"172.16.0.2\"");
    }

    @Test
    void refusesTheRestByName() {
        assertThat(Engines.named("ns3:stack").unsupported(ScenarioFile.parse("more", LINE + """
                        defaults: {hostJitter: 1ms}
                        ports: [{from: s, to: b, queue: {limit: 1, shape: 1Mbps}}, {from: s, to: a, queue: {mark: 5}}]
                        flows: [{name: web, type: onoff, from: a, to: b, size: 1kB, idle: 1s}]
                        """)))
                .containsExactly(
                        "ON/OFF TCP sources (flow 'web')",
                        "shaping (port s->b)",
                        "a queue of under 2 frames (port s->b)",
                        "step marking beside flows other than dctcp (port s->a)",
                        "host jitter (defaults.hostJitter)");
    }
}
