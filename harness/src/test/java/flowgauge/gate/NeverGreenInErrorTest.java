package flowgauge.gate;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.cli.Cli;
import flowgauge.cli.Examples;
import flowgauge.cli.Rows;
import flowgauge.compare.Change;
import flowgauge.compare.Comparison;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Skewed;
import flowgauge.engine.Spoiled;
import flowgauge.external.Samples;
import flowgauge.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which a run could check less than was asked. Each must be red, or say that it was not judged. */
class NeverGreenInErrorTest {
    private Validation validation;
    private Path folder;
    private Path baseline;
    private Path clean;

    @BeforeEach
    void writeScenario(@TempDir Path temporary) throws IOException {
        folder = temporary;
        validation = new Validation(folder);
        baseline = validation.baseline();
        clean = Examples.pair(folder, "clean", 0);
    }

    private Cli validate(Object... args) {
        return validation.run("skewed", "packet", args);
    }

    @Test
    void withoutABudgetNothingPasses() throws IOException {
        for (double factor : List.of(3.0, 0.0)) {
            Cli run = Skewed.by(factor, () -> validate(clean));

            assertThat(run.exit()).isZero();
            assertThat(run.out())
                    .contains("Verdict: not judged. 1 comparison: 1 not judged.")
                    .doesNotContain("pass");
            assertThat(validation.summary())
                    .containsEntry("verdict", factor > 0 ? "pass" : "fail")
                    .containsEntry("judged", "false");
        }
        assertThat(validate(clean, "--strict").exit()).isEqualTo(1);
        assertThat(validation.out("junit.xml")).content().contains("<skipped message=\"not judged", "<failure");
    }

    @Test
    void aTraceBudgetTurnsTracingOnAndNeedsATrace() throws IOException {
        Path suite = validation.suite(clean, "trace: 0.0001");

        assertThat(validation.run("hybrid", "packet", suite).out()).contains("the trace distance is", "Verdict: fail");
        assertThat(validate(suite).out()).contains("skewed gives no trace", "Verdict: fail");
    }

    @Test
    void aChangeThatANoisyReferenceCannotJudgeIsNotCalledUnchanged() throws IOException {
        Path lossy = Examples.pair(folder, "lossy", 0.02);
        Skewed.by(0.6, () -> validate(lossy, "--save-baseline", baseline));

        Cli run = Skewed.by(1.2, () -> validate(lossy, "--replications", 2, "--baseline", baseline));

        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains("Verdict: not judged", "0 unchanged")
                .containsPattern("cannot be judged: .* about \\d+ --replications");
        assertThat(Skewed.by(1.2, () -> validate(lossy, "--replications", 2, "--baseline", baseline, "--strict"))
                        .exit())
                .isEqualTo(1);
    }

    @Test
    void aChangedScenarioIsCountedAndFailsWhenStrict() throws IOException {
        Path other = Examples.pair(folder, "other", 0);
        validate(clean, other, "--save-baseline", baseline);
        assertThat(validate(clean, other, "--baseline", baseline, "--strict").exit())
                .isZero();
        assertThat(validate(clean, "--baseline", baseline, "--strict").exit()).isEqualTo(1);
        Examples.pair(folder, "other", 0.001);

        assertThat(validate(clean, other, "--baseline", baseline).out())
                .contains("2 comparisons: 1 pass, 1 not judged.");
        assertThat(validate(clean, other, "--baseline", baseline, "--strict").exit())
                .isEqualTo(1);
    }

    @Test
    void whatARecordingLacksIsCountedAndFailsWhenStrict() throws IOException {
        validate(clean, "--record", folder);
        Path recording = folder.resolve("packet.yaml");
        Examples.pair(folder, "other", 0.001);
        Path suite = Files.writeString(
                folder.resolve("two.yaml"),
                "groups: [{name: g, scenario: [clean.yaml, other.yaml], budget: {mean: 1}}]");

        assertThat(validation.run("skewed", "recorded:" + recording, suite).out())
                .contains("1 pass, 1 not judged (1 unsupported)");
        assertThat(validation
                        .run("skewed", "recorded:" + recording, suite, "--strict")
                        .exit())
                .isEqualTo(1);

        Files.writeString(recording, Files.readString(recording).replaceFirst(" delay_s: \\[.*?],", ""));
        assertThat(validation
                        .run("skewed", "recorded:" + recording, validation.suite(clean, "delay: 1"))
                        .out())
                .contains("gives no delay_s", "1 not judged");
    }

    @Test
    void spellingsOfAPathAreOneModel() throws IOException {
        Path model = Samples.script(folder.resolve("m"), "printf 'flow,throughput_bps\\nf,5e6\\n=1+1,5e6\\n'");
        validation.run("exec:" + model, "packet", validation.suite(clean, "mean: 9"), "--save-baseline", baseline);
        Samples.script(model, "printf 'flow,throughput_bps\\nf,1e6\\n=1+1,1e6\\n'");

        validation.run(
                "exec:" + folder.resolve("./m"),
                "packet",
                validation.suite(clean, "mean: 0.1, models: ['exec:" + model + "']"),
                "--baseline",
                baseline);

        assertThat(validation.changes().of(Change.Kind.REGRESSED)).hasSize(1);
        assertThat(validation.summary()).containsEntry("verdict", "fail");
    }

    @Test
    void aRegressionIsSavedOnlyIfItIsAccepted() {
        validate(clean, "--save-baseline", baseline);
        Function<List<Object>, Cli> worse = more -> Skewed.by(
                2,
                () -> validate(Stream.concat(
                                Stream.of(clean, "--baseline", baseline, "--save-baseline", baseline), more.stream())
                        .toArray()));

        assertThat(worse.apply(List.of()).err()).contains("was not written", "--accept");
        assertThat(worse.apply(List.of("--accept")).exit()).isEqualTo(1);
        assertThat(worse.apply(List.of()).exit()).isZero();
    }

    @Test
    void aReferenceThatDeliveredNothingJudgesNothing() throws IOException {
        Cli run = validate(clean, "--warmup", "0s", "--duration", "10us", "--max-log-error", 0.1);

        assertThat(run.out())
                .contains("packet delivered no frame", "1 not judged")
                .doesNotContain("0.000");
        assertThat(validation.summary())
                .containsEntry("verdict", "inconclusive")
                .containsEntry("mean_log_error", "");
    }

    @Test
    void aKnownDefectOfTheReferenceIsShownAtItsCase() throws IOException {
        Cli run = validation.run("skewed", "spoiled", Examples.pair(folder, "defective", 0), clean);

        assertThat(run.out())
                .containsPattern("defective .* not judged +1\nclean .* not judged\n")
                .containsPattern("1 +1 +spoiled: it miscounts");
        assertThat(RunFolder.open(validation.out("")).run().comparisons())
                .extracting(Comparison::defects)
                .containsExactly(List.of("it miscounts"), List.of());
    }

    @Test
    void theModelsRangeIsHeldAgainstTheReference() throws IOException {
        UnaryOperator<Result> ranged = right -> right.toBuilder()
                .put(FlowMetric.THROUGHPUT_LOW, new double[] {4e6, 1e6})
                .put(FlowMetric.THROUGHPUT_HIGH, new double[] {6e6, 2e6})
                .build();

        assertThat(Spoiled.by(ranged, () -> validation.run("spoiled", "packet", clean))
                        .out())
                .contains("50% of 2");
        assertThat(validation.summary()).containsEntry("range_coverage", "0.5");
        assertThat(Rows.of(validation.out("flows.csv")))
                .extracting(row -> row.get("in_range"))
                .containsExactly("true", "false");
    }
}
