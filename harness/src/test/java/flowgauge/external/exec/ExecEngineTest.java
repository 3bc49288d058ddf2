package flowgauge.external.exec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flowgauge.cli.Cli;
import flowgauge.cli.Rows;
import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.external.Samples;
import flowgauge.files.Json;
import flowgauge.format.ScenarioFile;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExecEngineTest {
    private static final String SUPPORTS =
            "# supports: bbr dctcp step_marking codel fq_codel\n# supports: transfer, arrivals, empirical, later\n";
    private static final String MODERN_FLOWS = "flow,throughput_bps\nx,1\ny,1\nz,0\n";

    @TempDir
    Path folder;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(folder.resolve("two.yaml"), """
                hosts: [a, b]
                links: [{between: [a, b]}]
                flows: [{name: x, from: a, to: b}, {name: "=y, z", from: b, to: a}]
                """);
    }

    private String model(String script) throws IOException {
        return "exec:" + Samples.script(folder.resolve("my model"), script);
    }

    private String printing(String text) throws IOException {
        return model("cat '" + Files.writeString(folder.resolve("answer"), text) + "'");
    }

    private Cli validate(String model, String... more) {
        return Cli.run(
                "validate",
                scenario,
                "--model",
                model,
                "--reference=flow-ack",
                "--plots=0",
                "--out",
                folder.resolve("out"),
                more.length == 0 ? "--seed=1" : more[0]);
    }

    @Test
    void inputMatchesItsSnapshot() throws IOException {
        Path features = Samples.resource("exec/features.yaml");
        Cli.run("run", features, "--engine", model("cat > '" + folder.resolve("got") + "'; echo '# unsupported: all'"));
        assertThat(Json.MAPPER.readTree(folder.resolve("got").toFile()))
                .isEqualTo(Json.MAPPER.readTree(ExecEngineTest.class.getResourceAsStream("features.json")));
    }

    @Test
    void readsRemarksAndPicksRowsAndColumnsByName() throws IOException {
        String model = printing("\ufeff# engine_seconds: 0.125\r\n# anything\r\n# note: a rough guess\r\n"
                + "rtt_s,other,throughput_bps,flow\r\n,?,2e6,\"=y, z\"\r\n\r\n0.5,?,1000,x\r\n");
        JsonNode json = Json.MAPPER.readTree(
                Cli.run("run", scenario, "--engine", model, "--format=json").out());
        assertThat(json.get("engine_seconds").asDouble()).isEqualTo(0.125);
        assertThat(json.get("notes").toString()).contains("a rough guess");
        assertThat(json.get("flows").findValuesAsText("throughput_bps")).containsExactly("1000.0", "2000000.0");
        assertThat(json.get("flows").findValuesAsText("rtt_s")).containsExactly("0.5", "null");
    }

    @Test
    void flowgaugesOwnCsvIsAValidAnswer() throws IOException {
        Cli run = validate(
                printing(Cli.run("run", scenario, "--engine=flow-ack", "--format=csv")
                        .out()),
                "--max-log-error=1e-6");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(Rows.of(folder.resolve("out/flows.csv"))).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ~~                                 | there is no CSV
            starting up/flow,throughput_bps    | the header 'starting up' lacks a column
            flow,throughput_bps/x,1            | flow '=y, z' has no row
            flow,throughput_bps/x,1/x,2        | flow 'x' has a second row
            flow,throughput_bps/xx,1           | there is no flow 'xx'
            flow,throughput_bps/=y, z,1        | the row has 3 cells
            flow,throughput_bps/x,NaN          | throughput_bps of flow 'x' is 'NaN'
            flow,throughput_bps/x,-1           | is '-1'
            flow,throughput_bps/x,5Mbps        | without a unit
            flow,throughput_bps,loss/x,1,50    | loss of flow 'x' is above 1
            flow,throughput_bps,marking/x,1,2  | marking of flow 'x' is above 1
            flow,throughput_bps,throughput_low_bps,throughput_high_bps/x,2,3,1 | is above its throughput_high_bps
            flow,throughput_bps/"x,1           | the CSV is malformed
            ~# engine_seconds: soon~           | engine_seconds is 'soon'
            """)
    void badOutputIsAnEngineFailure(String lines, String message) throws IOException {
        Cli run = validate(printing(lines.replace('/', '\n')));
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out() + run.err()).contains("gave bad output", message);
    }

    @Test
    void crashAndTimeoutAreEngineFailures() throws IOException {
        Cli crash = validate(model("printf 'Traceback\\n  raise KeyError(1)\\nKeyError: 1\\n' >&2; exit 2"));
        assertThat(crash.exit()).isEqualTo(3);
        assertThat(crash.out()).contains("failed with exit code 2: KeyError: 1");
        Cli slow = validate(model("sleep 100"), "--timeout=0.2s");
        assertThat(slow.exit()).isEqualTo(3);
        assertThat(slow.out()).contains("timed out");
    }

    @Test
    void emittedScriptFeedsTheProgram() throws IOException {
        Cli.run("emit", scenario, "--engine", model("cat"), "--out", folder.resolve("by hand"));
        assertThat(Program.ask(List.of(folder.resolve("by hand/run.sh").toString())))
                .startsWith("{\"version\":1,");
    }

    @Test
    void missingProgramSaysWhy() {
        Cli absent = Cli.run("run", scenario, "--engine", "exec:" + folder.resolve("absent"));
        assertThat(absent.exit()).isEqualTo(3);
        assertThat(absent.err()).contains("does not exist");
        assertThat(Cli.run("run", scenario, "--engine", "exec:" + scenario).err())
                .contains("chmod +x");
        assertThat(Cli.run("run", scenario, "--engine", "exec:").exit()).isEqualTo(2);
    }

    @Test
    void refusalIsBadUsageAloneAndUnsupportedInACampaign() throws IOException {
        String model = printing("# unsupported: two-way traffic\n");
        Cli alone = Cli.run("run", scenario, "--engine", model);
        assertThat(alone.exit()).isEqualTo(2);
        assertThat(alone.err()).contains("cannot express two-way traffic");
        assertThat(validate(model + ",flow-basic").exit()).isZero();
        assertThat(Rows.of(folder.resolve("out/summary.csv")))
                .extracting(row -> row.get("verdict"))
                .containsExactlyInAnyOrder("unsupported", "pass");
    }

    private void writeModernScenario() throws IOException {
        Files.writeString(scenario, """
                hosts: [a, b, c]
                switches: [s]
                links: [{between: [a, s]}, {between: [s, b]}, {between: [s, c]}]
                ports:
                  - {from: s, to: a, queue: {mark: 5}}
                  - {from: s, to: b, queue: {codel: {target: 1ms}}}
                  - {from: s, to: c, queue: {fqCodel: {flows: 8}}}
                flows:
                  - {name: x, type: transfer, from: a, to: b, size: 5MB, start: 3s, tcp: {variant: dctcp}}
                  - {name: y, type: transfer, from: a, to: c, size: 1kB, start: 4s, tcp: {variant: bbr}}
                  - {name: z, type: arrivals, from: a, to: c, load: 1Mbps, start: 100s,
                     size: {distribution: empirical, points: [[10kB, 0.5], [1MB, 1]]}}
                """);
    }

    @Test
    void newFeaturesRaiseTheVersionAndAreNamed() throws IOException {
        writeModernScenario();
        Cli.run("emit", scenario, "--engine", model("cat"), "--out", folder);
        assertThat(Files.readString(folder.resolve("scenario.json")).replace('"', '\''))
                .startsWith("{'version':2,'features':['bbr','dctcp','step_marking','codel','fq_codel','transfer',")
                .contains(
                        "'mark_frames':5",
                        "'codel':{'target_s':0.001,'interval_s':0.1}",
                        "'fq_codel':{'target_s':0.005,'interval_s':0.1,'flows':8}",
                        "'ecn':true",
                        "'load_bps':1000000.0",
                        "'points':[[10000.0,0.5],[1000000.0,1.0]]",
                        "{'flow':0,'route':0,'start_s':3.0,'size_bytes':5000000,'measured':true}");
    }

    @Test
    void anOlderModelNeverGetsNewFeaturesUnnoticed() throws IOException {
        writeModernScenario();
        Cli silent = Cli.run("run", scenario, "--engine", printing(MODERN_FLOWS));
        assertThat(silent.exit()).isZero();
        assertThat(silent.err()).contains("does not say that it reads", "CoDel (port s->b)", "# supports: bbr dctcp");

        Cli partial = Cli.run("run", scenario, "--engine", printing(SUPPORTS.replace(" codel", "") + MODERN_FLOWS));
        assertThat(partial.exit()).isEqualTo(2);
        assertThat(partial.err()).contains("cannot express CoDel (port s->b)");

        assertThat(Cli.run("run", scenario, "--engine", model("exit 1")).err()).contains("version 2, for bbr");
    }

    @Test
    void timesOfTransfersGiveTheirFlowsFigures() throws IOException {
        writeModernScenario();
        Network network = ScenarioFile.read(scenario);
        Result result = Engines.named(printing(SUPPORTS + MODERN_FLOWS + "transfer,transfer_time_s\n1,3.5\n0,0.5\n"))
                .run(network, Run.of(network.scenario().run()));
        assertThat(result.notes()).noneMatch(note -> note.contains("does not say"));
        assertThat(result.transferSeconds()).containsExactly(0.5, Double.POSITIVE_INFINITY);
        assertThat(result.get(FlowMetric.TRANSFER_TIME_P99, 0)).isEqualTo(0.5);
        assertThat(result.get(FlowMetric.UNFINISHED, 1)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,inf       | transfer 1 has no row
            0,1/0,1     | transfer 0 has a second row
            2,1         | there is no transfer '2'
            0,-1        | the time of transfer 0 is '-1'
            0           | the row has 1 cells
            """)
    void badTimesOfTransfersAreAnEngineFailure(String lines, String message) throws IOException {
        writeModernScenario();
        String answer = SUPPORTS + MODERN_FLOWS + "transfer,transfer_time_s\n" + lines.replace('/', '\n');
        Cli run = Cli.run("run", scenario, "--engine", printing(answer));
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains(message);
    }
}
