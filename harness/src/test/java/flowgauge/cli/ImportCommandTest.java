package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.engine.Live;
import flowgauge.format.ScenarioFile;
import flowgauge.generate.Generators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private static final Path EXAMPLE = Examples.ROOT.resolve("examples/import/links.csv");

    @TempDir
    private Path folder;

    @Test
    void saysWhatItAssumedOnTheTerminalAndInTheFile() {
        Cli cli = Cli.run("import", EXAMPLE, "--all-pairs", "--default-rate", "10Mbps");
        assertThat(cli.err())
                .startsWith("links: 5 sites, 6 links between them, 20 flows")
                .contains("--default-rate of 10Mbps: 1");
        assertThat(cli.out()).contains("# edges without a speed");
        assertThat(ScenarioFile.parse("out", cli.out()).flows()).hasSize(20);
    }

    @Test
    void neverWritesOntoItsTopologyOrItsDemands() throws IOException {
        Path net = Files.copy(EXAMPLE, folder.resolve("net.csv"));
        Path demands = Files.copy(EXAMPLE.resolveSibling("demands.csv"), folder.resolve("d.csv"));
        for (Path input : List.of(net, demands)) {
            String before = Files.readString(input);
            assertThat(Cli.run("import", net, "--demands", demands, "-o", input).exit())
                    .isEqualTo(2);
            assertThat(input).hasContent(before);
        }
    }

    @Test
    void aSuiteNamesATopologyAndItsDemandsBesideItself() throws IOException {
        Files.copy(EXAMPLE, folder.resolve("net.csv"));
        Files.copy(EXAMPLE.resolveSibling("demands.csv"), folder.resolve("d.csv"));
        Path suite = Files.writeString(folder.resolve("s.yaml"), """
                references: [packet]
                groups:
                  - {name: wan, import: {file: net.csv, demands: d.csv}, sweep: {rate-scale: [0.001, 0.002]}, budget: {max: 0.05}}
                """);
        Cli cli = Cli.run("validate", suite, "--out", folder.resolve("run"), "--plots", 0);
        assertThat(cli.exit()).as(cli.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("run/flows.csv"))).hasSize(1 + 2 * 3);
    }

    @Test
    void anImportedBackboneValidatesAgainstNs3() {
        Live.engine("ns3");
        Path scenario = folder.resolve("wan.yaml");
        Cli.run("import", EXAMPLE, "--random-flows", 5, "-o", scenario);
        Cli cli = Cli.run(
                "validate",
                scenario,
                "--reference",
                "ns3",
                "--warmup",
                "0.2s",
                "--duration",
                "0.5s",
                "--max-log-error",
                0.05,
                "--out",
                folder.resolve("run"),
                "--plots",
                0);
        assertThat(cli.exit()).as(cli.out() + cli.err()).isZero();
    }

    @Test
    void generateTakesTheOptionsThatSuitesTake() {
        assertThat(Cli.run("generate", "dumbbell", "--cross-traffic", "--far-delay=2ms")
                        .out())
                .isEqualTo(ScenarioFile.write(
                        Generators.generate("dumbbell", Map.of("cross-traffic", "true", "far-delay", "2ms"))));
        assertThat(Cli.run("generate", "line", "--rate", "100").exit()).isEqualTo(2);
        assertThat(Cli.run("generate", "--help").out()).contains("fat-tree", "daisy-chain");
    }
}
