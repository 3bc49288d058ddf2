package flowgauge.store;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.cli.Cli;
import flowgauge.cli.Examples;
import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.engine.Trace;
import flowgauge.stats.Measurement;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens files as version 1 of each format wrote them. They stand for users' files, so never regenerate them. */
class StoredFormatsTest {
    private static final Path V1 = Examples.ROOT.resolve("harness/src/test/resources/formats/v1");

    @TempDir
    Path out;

    @Test
    void aSuiteAScenarioARecordingAndABaselineStillMatchUp() {
        Cli run = Cli.run(
                "validate",
                V1.resolve("suite.yaml"),
                "--reference",
                "recorded:" + V1.resolve("packet.yaml"),
                "--baseline",
                V1.resolve("baseline.yaml"),
                "--tolerance",
                1,
                "--plots",
                0,
                "--out",
                out);

        assertThat(run.exit()).as(run.err()).isZero();
        Changes changes = RunFolder.open(out).run().changes();
        assertThat(changes.unchanged()).isEqualTo(1);
        assertThat(changes.of(Change.Kind.NEW)).isEmpty();
    }

    @Test
    void aRunFolderOpensWholeAndGivesAReport() {
        RunFolder folder = RunFolder.open(V1.resolve("run"));
        CaseRecord stored = folder.run().cases().get(0);
        Measurement packet = folder.measurements(stored).get("packet");

        assertThat(folder.network(stored).flows()).hasSize(4);
        assertThat(packet.replications()).isEqualTo(2);
        assertThat(packet.mean().trace().values(Trace.Series.WINDOW, 0)).hasSize(6);
        assertThat(Cli.run("report", folder.path(), "--out", out, "--plots", 0).exit())
                .isZero();
        assertThat(out.resolve("report.html")).content().contains("voice@c");
    }
}
