package flowgauge.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flowgauge.cli.Cli;
import flowgauge.cli.Rows;
import flowgauge.compare.Budget;
import flowgauge.compare.Change;
import flowgauge.compare.Metric;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Spoiled;
import flowgauge.stats.Completion;
import flowgauge.store.CaseRecord;
import flowgauge.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Spoils a correct model in each metric. */
class EveryMetricTest {
    private Validation validation;
    private Path scenario;

    @BeforeEach
    void writeScenario(@TempDir Path folder) throws IOException {
        validation = new Validation(folder);
        scenario = Files.writeString(folder.resolve("rpc.yaml"), """
                hosts: [a, b]
                defaults: {tcp: {variant: sack, rto: 20ms, initialWindow: 4}}
                links: [{between: [a, b], delay: 100us, loss: 0.001}]
                flows: [{name: rpc, type: arrivals, from: a, to: b, load: 30Mbps, size: {distribution: exponential, mean: 8kB}}]
                run: {warmup: 0.1s, duration: 1.5s}
                """);
    }

    private Cli validate(Object... args) {
        return validation.run("spoiled", "packet", args);
    }

    @ParameterizedTest
    @EnumSource
    void aWrongOrMissingFigureTurnsBudgetAndBaselineRed(Metric metric) throws IOException {
        Path suite = validation.suite(scenario, Budget.key(metric) + ": 0.1");
        Cli right = validate(suite, "--strict", "--save-baseline", validation.baseline());
        assertThat(right.exit()).as(right.out() + right.err()).isZero();

        for (double factor : metric == Metric.THROUGHPUT ? List.of(20.0) : List.of(20.0, Double.NaN)) {
            Cli run = Spoiled.by(
                    Spoiled.scaling(metric.figure(), factor),
                    () -> validate(suite, "--baseline", validation.baseline()));

            String named = Double.isNaN(factor)
                    ? "gives no " + metric.figure().column()
                    : metric == Metric.THROUGHPUT ? "" : metric.label();
            assertThat(run.exit()).as(run.out()).isEqualTo(1);
            assertThat(validation.summary()).containsEntry("verdict", "fail");
            assertThat(validation.summary().get("reason")).contains(named);
            assertThat(validation.changes().of(Change.Kind.REGRESSED))
                    .as(run.out())
                    .singleElement()
                    .satisfies(change -> assertThat(change.detail()).contains(named));
            if (!Double.isNaN(factor)) {
                assertThat(Double.parseDouble(
                                Rows.of(validation.out("flows.csv")).get(0).get(metric.errorColumn())))
                        .isCloseTo(Math.log(factor), within(0.1));
            }
        }
    }

    @Test
    void twentyFreshSeedsNeverTurnAnUnchangedModelRed() {
        validate(scenario, "--replications", 3, "--save-baseline", validation.baseline());

        for (int seed = 10; seed <= 200; seed += 10) {
            Cli run = validate(
                    scenario,
                    "--replications",
                    3,
                    "--seed",
                    seed,
                    "--baseline",
                    validation.baseline(),
                    "--max-log-error",
                    0.01);
            assertThat(run.exit()).as(run.out()).isZero();
        }
    }

    @Test
    void tooFewSamplesMakeAPercentileInconclusive() throws IOException {
        Path suite = validation.suite(scenario, "transferTimeP99: 0.1");

        assertThat(validate(suite, "--duration", "0.2s").out())
                .contains("too few samples", "needs 368", "1 not judged");
        assertThat(validation.summary())
                .containsEntry("verdict", "inconclusive")
                .containsEntry("judged", "false");
        assertThat(validate(suite, "--duration", "0.2s", "--strict").exit()).isEqualTo(1);
    }

    @Test
    void transfersCompareOneByOneAndBySizeAlsoFromARecording() throws IOException {
        Files.writeString(scenario, Files.readString(scenario).replace("loss: 0.001", "loss: 0.01"));
        Path suite = validation.suite(scenario, "transferTimeP50: 0.1");
        validate(suite, "--replications", 2, "--record", validation.folder());
        assertThat(validation.summary())
                .containsEntry("per_transfer_log_error", "0")
                .containsEntry("decided_by_timeouts", "true");
        UnaryOperator<Result> slower = right -> right.toBuilder()
                .transferSeconds(Arrays.stream(right.transferSeconds())
                        .map(time -> 2 * time)
                        .toArray())
                .build();

        Cli run = Spoiled.by(
                slower,
                () -> validation.run(
                        "spoiled",
                        "recorded:" + validation.folder().resolve("packet.yaml"),
                        suite,
                        "--replications",
                        2));

        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("by size class is 0.69", "under 10 kB", "decided by timeouts");
        assertThat(Double.parseDouble(validation.summary().get("per_transfer_log_error")))
                .isCloseTo(Math.log(2), within(1e-4));
        assertThat(Rows.of(validation.out("sizes.csv")))
                .extracting(row -> row.get("size_class"))
                .contains("under 10 kB", "10 to 100 kB");
        RunFolder stored = RunFolder.open(validation.out(""));
        CaseRecord only = stored.run().cases().get(0);
        assertThat(Completion.of(stored.network(only), stored.measurements(only).get("spoiled")))
                .hasSize(only.comparisons().get(0).transfers().transfers());
    }

    @Test
    void onlyALoneTransferMayMissTheMeasuredTimeWithoutBeingStarved() throws IOException {
        UnaryOperator<Result> idle = Spoiled.scaling(FlowMetric.THROUGHPUT, 0);
        assertThat(Spoiled.by(idle, () -> validate(scenario)).out()).contains("'rpc' is starved");

        Files.writeString(
                scenario,
                Files.readString(scenario)
                        .replaceFirst("arrivals.*", "transfer, from: a, to: b, size: 9kB, start: 0.1s}]"));
        Cli lone = Spoiled.by(idle, () -> validate(scenario));
        assertThat(lone.out()).contains("Verdict: not judged").doesNotContain("starved");
    }

    @Test
    void unfinishedTransfersAreCountedAndALosslessCaseIsNotPutDownToTimeouts() throws IOException {
        Files.writeString(scenario, """
                hosts: [a, b]
                links: [{between: [a, b], rate: 10Mbps}]
                flows: [{type: transfer, from: a, to: b, size: 10kB, start: 0s}, {type: transfer, name: huge, from: a, to: b, size: 1GB, start: 0s}]
                run: {warmup: 0s, duration: 2s}
                """);

        assertThat(validate(scenario).out()).contains("1 / 1");
        assertThat(validation.summary())
                .containsEntry("transfers", "2")
                .containsEntry("reference_unfinished_transfers", "1")
                .containsEntry("decided_by_timeouts", "false");
    }
}
