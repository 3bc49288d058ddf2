package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import flowgauge.files.Json;
import flowgauge.format.ScenarioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requirements, {@code size}, and {@code run} on a suite. */
class SizeCommandTest {
    private static final String TWO =
            "{from: a, to: b, require: {throughput: 12Mbps}}, {from: a, to: b, require: {throughput: 12Mbps}}";
    private static final String RATE = "links.1.rate=1Mbps..90Mbps";

    @TempDir
    private Path folder;

    private Path scenario(String flows) throws IOException {
        return Files.writeString(folder.resolve("net.yaml"), """
                hosts: [a, b]
                switches: [s]
                defaults: {queue: {limit: 100}}
                links: [{between: [a, s]}, {between: [s, b], rate: 10Mbps}]
                flows: [%s]
                run: {warmup: 0.5s, duration: 2s}
                """.formatted(flows));
    }

    private Cli size(String flows, String vary, Object... more) throws IOException {
        return Cli.run(Stream.concat(Stream.of("size", scenario(flows), "--vary", vary), Stream.of(more))
                .toArray());
    }

    private static JsonNode json(Cli run) throws IOException {
        return Json.MAPPER.readTree(run.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links.1.rate=1Mbps..90Mbps    | 24e6 | TWO
            flows.u.rate=1kbps..9Mbps     | 3e6  | {from: a, to: b, require: {throughput: 7Mbps}}, {name: u, type: udp, from: a, to: b, rate: 1Mbps}
            flows.0.tcp.window=1..90      | 3    | {from: a, to: b, require: {throughput: 6Mbps}}, {from: a, to: b, tcp: {window: 2}}
            """)
    void findsClosedForms(String vary, double value, String flows) throws IOException {
        JsonNode found = json(size(flows.replace("TWO", TWO), vary, "--format", "json", "--engine", "flow-ack"));

        assertThat(found.get("value").asDouble()).isCloseTo(value, withinPercentage(1));
        assertThat(found.get("parameter").asText()).isEqualTo(vary.replaceFirst("=.*", ""));
        assertThat(found.at("/decided_by/requirement").asText()).isEqualTo("throughput");
        assertThat(found.has("confirmed")).isFalse();
    }

    /** A window of w of 100 + w gets that share, and every segment of it adds 1.23 ms to the queue. */
    @Test
    void findsANarrowRangeBetweenTwoRequirementsOrNamesTheirConflict() throws IOException {
        String flows =
                "{from: a, to: b, require: {throughput: 4.99Mbps}}, {name: other, from: a, to: b, tcp: {window: 40}, require: {rtt: %s}}";

        JsonNode found = json(size(
                flows.formatted("101.5ms"), "flows.0.tcp.window=1..55", "--format", "json", "--engine", "flow-ack"));
        assertThat(found.get("ranges").toString()).isEqualTo("[{\"least\":40.0,\"most\":42.0}]");

        Cli none = size(flows.formatted("90ms"), "flows.0.tcp.window=1..55", "--engine", "flow-ack");
        assertThat(none.exit()).isEqualTo(1);
        assertThat(none.out()).contains("throughput of 'f1'", "from 40 to 55", "rtt of 'other'", "from 1 to 33");
    }

    @Test
    void aSimulatorMovesAHopefulAnswerAndTheFileHasIt() throws IOException {
        // flow-basic leaves out the ACKs of the reverse flow, which take 84 bytes for each of its 1538.
        String flows =
                "{type: udp, from: a, to: b, rate: 10Mbps, require: {loss: 0}}, {from: b, to: a, tcp: {window: 200}}";
        Path sized = folder.resolve("sized.yaml");

        JsonNode found = json(
                size(flows, RATE, "--engine", "flow-basic", "--confirm", "packet", "--format", "json", "-o", sized));

        assertThat(found.get("value").asDouble()).isCloseTo(10e6, withinPercentage(1));
        assertThat(found.get("confirmed").asDouble()).isBetween(10.2e6, 11.7e6);
        assertThat(ScenarioFile.read(sized).scenario().links().get(1).settings().rateBps())
                .isEqualTo(found.get("confirmed").asDouble());
        assertThat(Cli.run("run", sized, "--engine", "packet", "--require").exit())
                .isZero();

        Cli capped = size(flows, "links.1.rate=1Mbps..10.1Mbps", "--engine", "flow-basic", "--confirm", "packet");
        assertThat(capped.exit()).isEqualTo(1);
        assertThat(capped.out()).contains("No value is confirmed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links.1.rate                 | TWO              | PATH=LOW..HIGH
            links.1.rate=9Mbps..1Mbps    | TWO              | lower end first
            links.1.rate=1..9            | TWO              | has no unit
            links.1.rat=1Mbps..9Mbps     | TWO              | 'rate'
            links.7.rate=1Mbps..9Mbps    | TWO              | no part '7'
            run.seed=1..9                | TWO              | changes no link
            links.1.rate=1Mbps..9Mbps    | {from: a, to: b} | give one a 'require'
            """)
    void refusesWithTheMend(String vary, String flows, String mend) throws IOException {
        Cli run = size(flows.replace("TWO", TWO), vary);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(mend);
    }

    @Test
    void neverWritesOverItsScenario() throws IOException {
        assertThat(size(TWO, RATE, "-o", folder.resolve("net.yaml")).err()).contains("--force");
        assertThat(folder.resolve("net.yaml")).content().contains("rate: 10Mbps");
    }

    @Test
    void runShowsMarginsAndFailsOnlyWhenAsked() throws IOException {
        Path file = scenario("{name: up, from: a, to: b, require: {throughput: 20Mbps, loss: 0.01}}");

        Cli shown = Cli.run("run", file);
        assertThat(shown.exit()).isZero();
        assertThat(shown.out()).containsPattern("throughput .* -50.0% +missed").containsPattern("loss .* holds");
        assertThat(Cli.run("run", file, "--require").exit()).isEqualTo(1);
    }

    @Test
    void runsASuiteWithItsSweptValuesAsColumns() throws IOException {
        Path suite = Files.writeString(folder.resolve("suite.yaml"), """
                groups:
                  - {name: g, generate: {kind: line, far-delay: 1us}, sweep: {rate: [1Mbps, 2Mbps], loss: [0], buffer: [99]}}
                  - {name: new, generate: {kind: line, variant: bbr}}
                """);

        Cli run =
                Cli.run("run", suite, "--engine", "flow-ack", "--format", "csv", "--plot", folder.resolve("sweep.svg"));

        List<Map<String, String>> rows = Rows.of(run.out());
        assertThat(rows).extracting(row -> row.get("rate")).containsExactly("1000000", "2000000");
        assertThat(rows.get(1))
                .containsEntry("scenario", "g/rate=2Mbps,loss=0,buffer=99")
                .containsEntry("swept_loss", "0");
        assertThat(Double.parseDouble(rows.get(1).get("throughput_bps"))).isCloseTo(2e6, withinPercentage(1));
        assertThat(run.err()).contains("unsupported: new: flow-ack cannot express TCP bbr");
        assertThat(run.exit()).isZero();
        assertThat(folder.resolve("sweep.svg")).content().contains("<svg");
        assertThat(json(Cli.run("run", suite, "--engine", "flow-ack", "--format", "json"))
                        .at("/cases/1/sweep/rate")
                        .asDouble())
                .isEqualTo(2e6);
    }
}
