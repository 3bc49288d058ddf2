package flowgauge.external.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.abort;

import flowgauge.cli.Cli;
import flowgauge.cli.Rows;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.format.ScenarioFile;
import flowgauge.packet.events.Ticks;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinuxEngineTest {
    private final Engine linux = Engines.named("linux");

    /** The RTTs are long, so that a busy machine is never late by a quarter of one. */
    @Test
    void realSocketsGiveTheClosedForms() {
        Network network = ScenarioFile.parse("live.yaml", """
                hosts: [a, b, c, d, e, f, g, h]
                defaults: {link: {rate: 10Mbps, delay: 100ms}, tcp: {variant: sack, initialWindow: 10}}
                links: [{between: [a, b]}, {between: [c, d]}, {between: [e, f], rate: 1Mbps}, {between: [g, h], loss: 0.05}]
                ports: [{from: e, to: f, queue: {limit: 100, mark: 3}}]
                flows:
                  - {name: lone, from: a, to: b, tcp: {window: 10}}
                  - {name: file, type: transfer, from: c, to: d, size: 14600B, start: 2s}
                  - {name: stopped, from: d, to: c, start: 1.5s, stop: 2s, tcp: {variant: newreno, window: 2, mss: 536B}}
                  - {name: marked, from: e, to: f, tcp: {window: 100, ecn: true}}
                  - {name: lossy, from: g, to: h, tcp: {window: 100, rto: 200ms}}
                run: {warmup: 1s, duration: 4.026s}
                """);
        Result result = live(network, Run.of(network.scenario().run()).withTrace(0.5));

        double frame = 1538 * 8 / 10e6;
        double bare = 84 * 8 / 10e6;
        double rtt = 0.2 + frame + bare;
        assertThat(result.throughputBps(0)).isCloseTo(10 * 1538 * 8 / rtt, withinPercentage(1));
        assertThat(result.get(FlowMetric.RTT, 0)).isCloseTo(rtt, withinPercentage(1));
        assertThat(result.get(FlowMetric.DELAY_P99, 0)).isCloseTo(0.1 + frame, withinPercentage(2));
        assertThat(result.trace().values(Trace.Series.WINDOW, 0)).endsWith(10, 10);
        assertThat(result.transferSeconds()[0]).isCloseTo(0.3 + 3 * bare + 10 * frame, within(0.002));
        assertThat(result.throughputBps(2) * 4.026 / 8).as("two rounds of two").isCloseTo(4 * 614, within(0.1));
        assertThat(result.get(FlowMetric.MARKING, 3)).isBetween(0.01, 0.6);
        assertThat(result.get(FlowMetric.LOSS, 3)).isZero();
        assertThat(result.get(FlowMetric.LOSS, 4)).isPositive();
        assertThat(result.throughputBps(4)).isBetween(5e4, 2e6);
        assertThat(result.counters().get("lateness_max_s")).isPositive();
    }

    @Test
    void theRecordingCoversTheSuite(@TempDir Path out) throws IOException {
        Cli run = Cli.run("validate", "linux", "--model", "flow-ack", "--plots", 0, "--out", out);

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Rows.of(out.resolve("summary.csv")))
                .hasSizeGreaterThanOrEqualTo(40)
                .allSatisfy(row -> assertThat(row.get("mean_log_error")).isNotEmpty());
    }

    @Test
    void aScenarioThatIsTooFastIsRefusedWithAScale() {
        requireKernel();

        assertThat(linux.unsupported(path("rate: 400Gbps", "tcp: {window: 1000}")))
                .singleElement()
                .asString()
                .containsPattern(
                        "^32509753 segments a second, as this machine carries \\d+ .*divide every rate by \\d+");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            variant: reno | TCP reno (flow 'f')
            ackEvery: 4   | ackEvery above 2 (flow 'f')
            mss: 40000B   | an mss above 32000B (flow 'f')
            """)
    void whatLinuxLacksIsRefusedByName(String setting, String refusal) {
        assertThat(linux.unsupported(path("rate: 1Mbps", "tcp: {" + setting + "}")))
                .containsExactly(refusal);
    }

    @Test
    void thePacketRateIsBoundedByLinksWindowsAndLoad() {
        assertThat(PacketRate.segmentsPerSecond(path("rate: 12.304Mbps", "class: 0")))
                .isCloseTo(1000, withinPercentage(0.1));
        assertThat(PacketRate.segmentsPerSecond(path("rate: 100Gbps, delay: 5ms", "tcp: {window: 10}")))
                .isCloseTo(1000, withinPercentage(0.1));
        assertThat(PacketRate.segmentsPerSecond(path("rate: 100Gbps", "type: arrivals, load: 12.304Mbps, size: 9MB")))
                .isCloseTo(1000, withinPercentage(1));
    }

    @Test
    void aRunIsVoidIfManyPacketsAreLateOrOneCouldTimeOut() {
        Network network = path("delay: 20ms", "tcp: {rto: 1s}");
        Lateness lateness = new Lateness(network);
        lateness.start();
        for (int i = 0; i < 100; i++) {
            lateness.count(network.flows().get(0), Ticks.NEVER);
        }
        Runnable oneLate = () -> lateness.count(network.flows().get(0), lateness.now() - Ticks.of(0.011));
        oneLate.run();
        Result.Builder result = Result.builder(0, 0);
        lateness.report(result);
        assertThat(result.build().counters().get("lateness_max_s")).isGreaterThan(0.01);

        for (int i = 0; i < 10; i++) {
            oneLate.run();
        }
        assertThatThrownBy(() -> lateness.report(result))
                .hasMessageStartingWith("the run is void, as 10% of the packets were late")
                .matches(thrown -> ((EngineException) thrown).isVoided());
        assertThatThrownBy(() -> lateness.count(network.flows().get(0), -Ticks.of(2)))
                .hasMessageStartingWith("the run is void, as a packet of flow 'f' was");
    }

    @Test
    void nothingIsSetOutsideANewNamespace() throws IOException {
        requireKernel();

        for (String outer : List.of(Namespace.identity(), "")) {
            assertThatThrownBy(() -> Namespace.entered(outer)).hasMessageContaining("only in a new network namespace");
        }
    }

    @Test
    void rewritingASegmentKeepsItsChecksums() {
        byte[] head = new byte[Segment.HEAD_BYTES];
        ByteBuffer.wrap(head)
                .put(HexFormat.of()
                        .parseHex("4502003400004000400600000a0000010a010007"
                                + "c0000001ffffffff000000008002faf000000000" + "020405b40101040201030307"));
        int before = sum(head, 0, 20) << 16 | sum(head, 12, 52);
        Segment segment = new Segment(head);

        segment.markCongestion();
        segment.forbidSack();
        segment.limitWindow(14_600, segment.windowScale());

        assertThat(sum(head, 0, 20) << 16 | sum(head, 12, 52)).isEqualTo(before);
        assertThat(HexFormat.of().formatHex(head))
                .startsWith("4503")
                .contains("0a0100070a000001", "80020073", "020405b40101010101030307");
    }

    private static int sum(byte[] bytes, int from, int to) {
        int sum = 0;
        for (int at = from; at < to; at += 2) {
            sum += ByteBuffer.wrap(bytes).getChar(at);
        }
        return sum % 0xffff;
    }

    private static Network path(String link, String flow) {
        return ScenarioFile.parse(
                "path.yaml",
                "hosts: [a, b]\nlinks: [{between: [a, b], " + link + "}]\nflows: [{name: f, from: a, to: b, " + flow
                        + "}]");
    }

    private Result live(Network network, Run run) {
        requireKernel();
        try {
            return linux.run(network, run);
        } catch (EngineException e) {
            if (e.isVoided()) {
                skip(e.getMessage());
            }
            throw e;
        }
    }

    /** No package can lift a kernel's ban on namespaces, so this skips even in CI. */
    private void requireKernel() {
        if (!linux.availability().found()) {
            skip("linux cannot run: " + linux.availability().detail());
        }
    }

    private static void skip(String reason) {
        System.err.println("SKIPPED: " + reason);
        abort(reason);
    }
}
