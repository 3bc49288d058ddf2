package flowgauge.store;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.cli.Cli;
import flowgauge.cli.Examples;
import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.engine.Trace;
import flowgauge.stats.Measurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens files as the first writer of version 1 and release e09e721 wrote them. They stand for users' files, so never regenerate them. */
class StoredFormatsTest {
    private static final Path FORMATS = Examples.ROOT.resolve("harness/src/test/resources/formats");

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"v1", "e09e721"})
    void aSuiteAScenarioARecordingAndABaselineStillMatchUp(String writer) {
        Cli run = Cli.run(
                "validate",
                FORMATS.resolve("v1/suite.yaml"),
                "--reference",
                "recorded:" + FORMATS.resolve(writer).resolve("packet.yaml"),
                "--baseline",
                FORMATS.resolve(writer).resolve("baseline.yaml"),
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

    @ParameterizedTest
    @ValueSource(strings = {"v1", "e09e721"})
    void aRunFolderOpensWholeAndGivesAReport(String writer) {
        RunFolder folder = RunFolder.open(FORMATS.resolve(writer).resolve("run"));
        CaseRecord stored = folder.run().cases().get(0);
        Measurement packet = folder.measurements(stored).get("packet");

        assertThat(folder.network(stored).flows()).hasSize(4);
        assertThat(packet.replications()).isEqualTo(2);
        assertThat(packet.mean().trace().values(Trace.Series.WINDOW, 0)).hasSize(6);
        assertThat(Cli.run("report", folder.path(), "--out", out, "--plots", 0).exit())
                .isZero();
        assertThat(out.resolve("report.html")).content().contains("voice@c");
    }

    @Test
    void aSuiteWhoseImportHasAnIdleOptionStillRuns() throws IOException {
        Files.writeString(out.resolve("links.csv"), "from,to,rate\nx,y,10Mbps\n");
        Path suite = Files.writeString(
                out.resolve("suite.yaml"),
                "groups: [{name: g, import: {file: links.csv, unit: Gbps, all-pairs: true}}]");

        Cli run = Cli.run("run", suite);

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.err()).contains("unit has no effect");
    }
}
