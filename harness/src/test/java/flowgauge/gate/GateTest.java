package flowgauge.gate;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.cli.Cli;
import flowgauge.cli.Examples;
import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.engine.Skewed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GateTest {
    @TempDir
    Path folder;

    private Path baseline;
    private Path clean;
    private Path lossy;

    @BeforeEach
    void writeScenarios() throws IOException {
        baseline = folder.resolve("baseline.yaml");
        clean = Examples.pair(folder, "clean", 0);
        lossy = Examples.pair(folder, "lossy", 0.02);
    }

    private Cli validate(String model, Object... args) {
        return new Validation(folder).run(model, "packet", args);
    }

    private Changes changes() {
        return new Validation(folder).changes();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.1, 0})
    void aModelMadeWrongTurnsItRed(double factor) {
        validate("skewed", clean, "--save-baseline", baseline);

        Cli run = Skewed.by(factor, () -> validate("skewed", clean, "--baseline", baseline, "--seed", 9));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("Against the baseline: regressed");
        assertThat(folder.resolve("out/junit.xml")).content().contains("name=\"regressed\"", "<failure");
        assertThat(folder.resolve("out/summary.md")).content().contains("1 regressed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"skewed 1", "skewed 4", "faulty 1", "faulty 6"})
    void newSeedsAloneDoNot(String modelAndReplications) {
        String model = modelAndReplications.substring(0, 6);
        String replications = modelAndReplications.substring(7);
        validate(model, clean, lossy, "--replications", replications, "--save-baseline", baseline);

        for (int seed = 10; seed < 50; seed += 10) {
            Cli run = validate(
                    model, clean, lossy, "--replications", replications, "--baseline", baseline, "--seed", seed);

            assertThat(run.exit()).as(run.out()).isZero();
            assertThat(changes().unchanged()).isEqualTo(2);
        }
    }

    @Test
    void norDoTwentySeedsOfASimulatorAgainstAnExactReference() {
        Validation validation = new Validation(folder);
        validation.run("packet", "flow-ack", clean, lossy, "--replications", 3, "--save-baseline", baseline);

        for (int seed = 10; seed <= 200; seed += 10) {
            Cli run = validation.run(
                    "packet", "flow-ack", clean, lossy, "--replications", 3, "--baseline", baseline, "--seed", seed);
            assertThat(run.exit()).as(run.out()).isZero();
        }
    }

    @Test
    void norDoesTheSamplingOfASolver() throws IOException {
        String sources = IntStream.range(0, 18)
                .mapToObj(index -> "{type: onoff, from: a, to: c, size: " + (40 + 5 * index) + "kB, idle: 1.5s}")
                .collect(Collectors.joining(", ", "flows: [", "]"));
        Path busy = Files.writeString(
                folder.resolve("busy.yaml"), Files.readString(clean).replaceFirst("flows: .*", sources));
        assertThat(validate("flow", busy, "--save-baseline", baseline).err()).contains("sampled");

        assertThat(validate("flow", busy, "--baseline", baseline, "--seed", 2).exit())
                .isZero();
        assertThat(changes().unchanged()).isEqualTo(1);
    }

    @Test
    void improvedNewAndMissingCasesAreReportedAndPass() throws IOException {
        Skewed.by(1.3, () -> validate("skewed", clean, lossy, "--save-baseline", baseline));

        Cli run = validate("skewed", clean, Examples.pair(folder, "added", 0.001), "--baseline", baseline);

        assertThat(run.exit()).isZero();
        assertThat(changes().changes())
                .extracting(change -> change.kind() + " " + change.scenario())
                .containsExactly("improved clean", "new added", "missing lossy");
    }

    @Test
    void theWorstRegressionComesFirst() throws IOException {
        Path slow = Files.writeString(
                folder.resolve("slow.yaml"),
                Files.readString(clean).replace("clean", "slow").replace("10Mbps", "5Mbps"));
        validate("skewed", clean, slow, "--save-baseline", baseline);
        // The baseline's first case is made 10% wrong, so it has less far to fall.
        Files.writeString(baseline, Files.readString(baseline).replace("[5000000, 5000000]", "[5500000, 5500000]"));

        Skewed.by(1.3, () -> validate("skewed", clean, slow, "--baseline", baseline));

        assertThat(changes().of(Change.Kind.REGRESSED))
                .extracting(Change::scenario)
                .containsExactly("slow", "clean");
    }

    @Test
    void anotherSimulatorVersionWarns() throws IOException {
        validate("skewed", clean, "--save-baseline", baseline);
        Files.writeString(baseline, Files.readString(baseline).replaceFirst("packet: [\\w.]+", "packet: older"));

        Cli run = validate("skewed", clean, "--baseline", baseline);

        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("warning: the baseline was made with another simulator version: packet older");
    }

    @Test
    void anAddedReferenceIsNew() {
        validate("skewed", clean, "--save-baseline", baseline);

        Cli run = validate("skewed", clean, "--baseline", baseline, "--reference", "flow-basic");

        assertThat(run.err()).doesNotContain("another simulator");
        assertThat(changes().of(Change.Kind.NEW)).extracting(Change::reference).containsExactly("flow-basic");
    }

    @Test
    void aBaselineThatChecksNothingIsNotAPass() throws IOException {
        validate("skewed", clean, "--save-baseline", baseline);

        Cli otherModel = validate("flow-basic", clean, "--baseline", baseline);
        Files.writeString(baseline, "version: 2\n");
        Cli newer = validate("skewed", clean, "--baseline", baseline);

        assertThat(otherModel.exit()).isEqualTo(2);
        assertThat(otherModel.err()).contains("shares no case and model");
        assertThat(newer.exit()).isEqualTo(2);
        assertThat(newer.err()).contains("baseline.yaml:1", "upgrade Flowgauge");
    }
}
