package flowgauge.external.measured;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.cli.Cli;
import flowgauge.cli.Examples;
import flowgauge.cli.Rows;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.input.Fuzzer;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples are from iperf3 3.12 through 10 Mb/s on loopback, and from ns-3 3.37 on the scenario below. */
class MeasuredEngineTest {
    private static final Path SAMPLES = Examples.ROOT.resolve("harness/src/test/resources/flowgauge/external/measured");
    private static final String YAML = """
            name: lab
            hosts: [a, b]
            links: [{between: [a, b], rate: 10Mbps, delay: 20ms}]
            flows:
              - {name: bulk, from: a, to: b, tcp: {window: 10}}
              - {name: video, type: udp, from: a, to: b, rate: 1Mbps}
            """;
    private static final Network LAB = ScenarioFile.parse("lab.yaml", YAML);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow,throughput_bps,rtt_s,loss\nbulk,2500000,0.04,\nvideo,1e6,,0.015\n",
                "Lab, March\n\nFlow;Loss (%);Throughput (Mbit/s);RTT [ms]\r\nvideo;1,5;1,0;#N/A\r\nbulk;;2,5;40\r\n",
                "flow\tthroughput\trtt\tloss\nbulk\t2.5 Mbps\t40ms\tNA\nvideo\t1000 kb/s\t\t1.5 %\n"
            })
    void aTableIsReadInAnyDialectAndUnits(String text) throws IOException {
        Result result = first(Files.writeString(folder.resolve("lab.csv"), text, UTF_16), LAB);

        assertThat(result.throughputBps(0)).isEqualTo(2.5e6);
        assertThat(result.throughputBps(1)).isEqualTo(1e6);
        assertThat(result.get(FlowMetric.RTT, 0)).isEqualTo(0.04);
        assertThat(result.get(FlowMetric.RTT, 1)).isNaN();
        assertThat(result.get(FlowMetric.LOSS, 1)).isEqualTo(0.015);
    }

    @Test
    void goodputIsConvertedAndAnUnusedColumnIsNamed() throws IOException {
        Result result = first(write("flow,goodput_kbps,jitter\nbulk,1460,3\nvideo,1472,4"), LAB);

        assertThat(result.throughputBps(0)).isCloseTo(1538e3, within(1e-6));
        assertThat(result.throughputBps(1)).isCloseTo(1538e3, within(1e-6));
        assertThat(String.join("\n", result.notes())).contains("1460B of payload take 1538B", "[jitter] are not used");
    }

    @Test
    void oneFigureIsEnoughToJudgeAModel() throws IOException {
        Path scenario = Files.writeString(folder.resolve("lab.yaml"), YAML);
        Path table = write("""
                scenario,replication,flow,delay_ms
                lab,1,bulk,42
                lab,2,bulk,44
                lab,1,video,43
                other,1,web,1
                """);

        Cli run = Cli.run(
                "validate", scenario, "--reference", "measured:" + table, "--plots", 0, "--out", folder.resolve("out"));

        assertThat(run.exit()).as(run.err()).isZero();
        List<Map<String, String>> rows = Rows.of(folder.resolve("out/flows.csv"));
        assertThat(rows).hasSize(2).allSatisfy(row -> {
            assertThat(row.get("log_error")).isEmpty();
            assertThat(row.get("reference_delay_s")).isEqualTo("0.043");
        });
        assertThat(engine(table).replications(LAB, 7)).isEqualTo(2);
        assertThat(engine(table)
                        .unsupported(LAB.relabelled("new", LAB.scenario().run())))
                .containsExactly("a scenario that was not measured ('new'; it has lab, other)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flow,rtt_s/bulk,1/vidoe,1          | :3: 'vidoe' matches no flow; give both sides the same flows and names/  scenario: bulk, video/  measured: bulk, vidoe
            flow,rtt_s/bulk,1                  | has nothing for flow 'video'
            flow,rtt_s/bulk,1/video,1/bulk,2   | :4: measures flow 'bulk' a second time; tell the rows apart by a column 'replication'
            flow,throughput/bulk,94/video,1    | end the column's name with _bps
            Flow,Throughput Bps/bulk,94        | Bps could be bits or bytes
            flow,loss/bulk,2/video,1           | must be from 0 to 1; write a percentage like 2%
            flow,rtt_s/bulk,/video,1           | :2: has no figure
            flow,speed/bulk,1                  | :1: has no column of figures
            flow,rtt_s                         | has a header but no rows
            {"start": {                        | :1: is cut off or not JSON
            {"start": {}}                      | is no TCP or UDP test of iperf3
            <FlowMonitor></FlowMonitor>        | holds no flows
            """)
    void badInputNamesThePlaceAndTheMend(String text, String message) throws IOException {
        Path file = write(text.startsWith("<") ? text : text.replace('/', '\n'));

        assertThatThrownBy(() -> first(file, LAB))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message.replace('/', '\n'));
    }

    @Test
    void iperfFilesAreFlowsAndReplications() {
        Engine engine = engine(SAMPLES.resolve("iperf3"));
        Run run = Run.of(LAB.scenario().run());
        Result first = engine.run(LAB, run);
        Result second = engine.run(LAB, run.replication(1));

        assertThat(engine.replications(LAB, 1)).isEqualTo(2);
        assertThat(first.throughputBps(0)).isCloseTo(9_268_595.0 * 1538 / 1448, within(1.0));
        assertThat(first.get(FlowMetric.RTT, 0)).isEqualTo(0.007873);
        assertThat(first.throughputBps(1)).isCloseTo(10e6, withinPercentage(1));
        assertThat(first.get(FlowMetric.LOSS, 1)).isCloseTo(0.192, within(0.001));
        assertThat(first.notes()).contains("goodput is converted to wire rate: 1448B of payload take 1538B");
        assertThat(second.throughputBps(0)).isPositive().isNotEqualTo(first.throughputBps(0));
        assertThat(second.throughputBps(1)).isNaN();
    }

    @Test
    void aLoneFlowTakesEveryTestOfALogFile() throws IOException {
        Network lone = ScenarioFile.parse("lone.yaml", YAML.substring(0, YAML.indexOf("  - {name: video")));
        Path log = write(Files.readString(SAMPLES.resolve("iperf3/bulk-1.json")).repeat(3));

        assertThat(engine(log).replications(lone, 1)).isEqualTo(3);
        assertThatThrownBy(() -> first(SAMPLES.resolve("iperf3/video.json"), lone))
                .hasMessageContaining("'video' is UDP but flow 'bulk' is TCP");
        assertThatThrownBy(() -> engine(SAMPLES.resolve("refused.json")))
                .hasMessageContaining("iperf3 failed (unable to connect to server");
    }

    @Test
    void flowMonitorsFlowsAreMatchedByOrderOrPort() {
        Path file = SAMPLES.resolve("flowmon.xml");
        Result result = first(file, LAB);

        assertThat(result.throughputBps(0)).isCloseTo(10 * 1538 * 8 / 0.0413, withinPercentage(3));
        assertThat(result.get(FlowMetric.RTT, 0)).isCloseTo(0.0413, withinPercentage(1));
        assertThat(result.throughputBps(1)).isCloseTo(1e6, withinPercentage(0.2));
        assertThat(result.get(FlowMetric.DELAY, 1)).isCloseTo(0.0215, withinPercentage(1));
        assertThat(result.notes().get(0)).contains("by their order: bulk is 10.1.1.1:49153->10.1.1.2:5001, video is");

        Network ports =
                ScenarioFile.parse("lab.yaml", YAML.replace("bulk", "5001").replace("video", "5002"));
        assertThat(first(file, ports).notes()).noneMatch(note -> note.contains("order"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flowmon.xml", "iperf3/bulk-1.json", "iperf3/video.json"})
    void damagedFilesAreRefusedCleanly(String sample) throws IOException {
        Fuzzer.check(Files.readString(SAMPLES.resolve(sample)), InputException.class, text -> engine(write(text)));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("lab.csv"), text);
    }

    private static Engine engine(Path path) {
        return Engines.named("measured:" + path);
    }

    private static Result first(Path path, Network network) {
        return engine(path).run(network, Run.of(network.scenario().run()));
    }
}
