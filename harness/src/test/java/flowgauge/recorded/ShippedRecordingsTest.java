package flowgauge.recorded;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.cli.Cli;
import flowgauge.cli.Examples;
import flowgauge.compare.Comparison;
import flowgauge.compare.Totals;
import flowgauge.engine.Engines;
import flowgauge.store.RunFolder;
import flowgauge.store.RunRecord;
import flowgauge.suite.Shipped;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the models against real simulators' recorded runs, on any machine. */
class ShippedRecordingsTest {
    @TempDir
    Path out;

    @Test
    void eachPlaysUnderTheNameOfItsEngine() {
        Shipped.recordings().values().stream()
                .map(Recording::read)
                .forEach(recording -> assertThat(Engines.named("recorded:" + recording.engine())
                                .availability()
                                .version())
                        .isEqualTo(recording.engineVersion()));
    }

    @Test
    void thePapersBudgetsCanFail() {
        Cli run = Cli.run(
                "validate", "paper", "--model", "flow-ack", "--reference", "flow-basic", "--plots", 0, "--out", out);

        assertThat(run.exit()).as(run.err()).isEqualTo(1);
    }

    @Test
    void noModelIsWorseThanTheNightlyBaseline() {
        Cli run = Cli.run(
                "validate",
                "nightly",
                "--reference",
                "recorded:ns3",
                "--plots",
                0,
                "--out",
                out,
                "--baseline",
                Examples.ROOT.resolve("results/baselines/nightly.yaml"));

        assertThat(run.exit()).as(run.out()).isZero();
        RunRecord record = RunFolder.open(out).run();
        assertThat(record.changes().changes())
                .as("save a new baseline if these are meant")
                .isEmpty();
        assertThat(record.changes().unchanged()).isEqualTo(record.comparisons().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"recorded:ns3", "recorded:omnetpp"})
    void thePapersFindingHolds(String reference) {
        Cli run = Cli.run(
                "validate",
                "paper",
                "--model",
                "flow,flow-ack,flow-basic",
                "--reference",
                reference,
                "--plots",
                0,
                "--out",
                out);

        assertThat(run.exit()).as(run.err()).isZero();
        List<Comparison> all = RunFolder.open(out).run().comparisons().stream()
                .filter(each -> !each.scenario().startsWith("cross-traffic-"))
                .toList();
        assertThat(all).allMatch(each -> each.verdict().hasFigures());
        assertThat(Totals.of(all.stream().filter(each -> !each.lossy()).toList()))
                .satisfiesExactly(
                        own -> assertThat(own.max()).isLessThan(0.15),
                        withAcks -> assertThat(withAcks.mean()).isLessThan(0.03),
                        without -> assertThat(without.max()).isGreaterThan(0.5));
    }
}
