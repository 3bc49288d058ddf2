package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.format.ScenarioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllocateCommandTest {
    private static final Path ROOT = Examples.ROOT;
    private static final Path EXAMPLE = ROOT.resolve("examples/traffic-matrix");
    private static final Path SUITE = ROOT.resolve("suites/traffic-matrix");

    private static Cli allocate(Path matrix, Path topology, Object... options) {
        return Cli.run(Stream.concat(Stream.of("allocate", matrix, "--topology", topology), Stream.of(options))
                .toArray());
    }

    private static Cli example(String matrix, Object... options) {
        return allocate(EXAMPLE.resolve(matrix), EXAMPLE.resolve("topology.yaml"), options);
    }

    @Test
    void printsTheFirstRowOfTable1() {
        Cli cli =
                allocate(SUITE.resolve("bottleneck.csv"), SUITE.resolve("bottleneck-topology.yaml"), "--format", "csv");

        assertThat(cli.out().lines())
                .hasSize(7)
                .startsWith(
                        "from,to,sources,target_bps,expected_bps,source_bps,on_time_s,rtt_s,round_trips",
                        "s1,d1,920,11000000,11005333.2,11962.3187,0.126,0.018,7");
        assertThat(cli.err()).isEqualTo("5526 sources for 6 pairs\n");
    }

    @Test
    void rowsAndASquareTableGiveTheSameScenario() {
        Cli rows = example("matrix.csv");

        assertThat(ScenarioFile.parse("out.yaml", rows.out()).flows()).hasSize(4);
        assertThat(example("square.csv").out()).isEqualTo(rows.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bottleneck", "parking-lot", "abilene"})
    void theSuiteHoldsWhatItsCommandsWrite(String network) throws IOException {
        Path shipped = SUITE.resolve(network + "-paper.yaml");
        List<String> words = List.of(Files.readAllLines(shipped).get(0).split(" "));

        Cli cli = allocate(
                SUITE.resolve(words.get(3)),
                SUITE.resolve(words.get(5)),
                words.subList(6, words.size()).toArray());

        assertThat(ScenarioFile.parse("out.yaml", cli.out()).scenario())
                .isEqualTo(ScenarioFile.read(shipped).scenario());
    }

    @Test
    void validatingARefinedScenarioReportsItsTargets(@TempDir Path folder) {
        Path scenario = folder.resolve("sites.yaml");
        Cli allocated =
                example("matrix.csv", "--idle", "4s", "--engine", "flow-ack", "--duration", "5s", "-o", scenario);

        Cli validated = Cli.run(
                "validate",
                scenario,
                "--model",
                "flow-ack",
                "--reference",
                "packet",
                "--no-cache",
                "--plots",
                0,
                "--out",
                folder.resolve("run"));

        assertThat(allocated.err()).contains("refining with flow-ack: +5.");
        assertThat(validated.out())
                .containsPattern("(?s)Achieved against target.*total +absolute +worst pair.*packet +-?[\\d.]+%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --scale             | 2      | matrix.csv:2: the demands from 'hamburg' to 'berlin' (40Mbps)
            --scale             | 0      | --scale must be above 0
            --unit              | ms     | --unit: 'ms' is not a unit of rate
            --size              | 0B     | --size must be at least 1B
            --window            | 1kB    | --window must hold at least one segment
            --mss               | 0B     | --mss must be from 64B
            --size-distribution | paretto| did you mean 'pareto'?
            --engine            | pakcet | did you mean 'packet'?
            """)
    void refusesBadOptions(String option, String value, String message) {
        Cli cli = example("matrix.csv", option, value);

        assertThat(cli.exit()).isEqualTo(Exit.BAD_INPUT);
        assertThat(cli.err()).contains(message);
    }
}
