package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    @TempDir
    Path folder;

    @Test
    void rebuildsOneRunAndGivesAFolderOfRunsAHistory() {
        Path scenario = folder.resolve("my line.yaml");
        Path nights = folder.resolve("nights");
        Cli.run("generate", "line", "-o", scenario);
        for (String night : new String[] {"one", "two"}) {
            Cli.run("validate", scenario, "--reference", "flow-basic", "--plots", 0, "--out", nights.resolve(night));
        }

        Cli rebuilt = Cli.run("report", nights.resolve("one"), "--out", folder.resolve("again"), "--plots", "all");
        Cli history = Cli.run("report", nights, "--plots", 0, "--plot-formats", "png");

        assertThat(rebuilt.exit()).isZero();
        assertThat(nights.resolve("one/plots"))
                .isDirectoryNotContaining("glob:**/topology-*")
                .isDirectoryContaining("glob:**/scatter-*.svg")
                .isDirectoryNotContaining("glob:**.{pdf,png}");
        assertThat(folder.resolve("again/plots")).isDirectoryContaining("glob:**/topology-*.pdf");
        assertThat(folder.resolve("again/report.html"))
                .content()
                .contains("href=\"../nights/one/cases/", "my line.yaml&#39;");
        assertThat(history.out()).contains(nights.resolve("report.html").toString());
        assertThat(nights.resolve("plots/history-accuracy.png")).isNotEmptyFile();
        assertThat(nights.resolve("plots")).isDirectoryNotContaining("glob:**.pdf");
    }

    @Test
    void replacesAndRemovesOnlyWhatItWrote() throws IOException {
        Path scenario = folder.resolve("line.yaml");
        Path run = folder.resolve("run");
        Path site = Files.createDirectories(folder.resolve("site/plots")).getParent();
        Cli.run("generate", "line", "-o", scenario);
        Cli.run("validate", scenario, "--reference", "flow-basic", "--plots", 0, "--out", run);
        Path page = Files.writeString(site.resolve("report.html"), "mine");
        Path own = Files.writeString(site.resolve("plots/mine.svg"), "kept");

        Cli refused = Cli.run("report", run, "--out", site, "--plot-formats", "svg");

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(page.toString(), "--force");
        assertThat(page).hasContent("mine");

        assertThat(Cli.run("report", run, "--out", site, "--plot-formats", "svg", "--force")
                        .exit())
                .isZero();
        assertThat(site.resolve("plots/flows-line.svg")).exists();
        assertThat(Cli.run("report", run, "--out", site, "--plot-formats", "svg", "--plots", 0)
                        .exit())
                .isZero();
        assertThat(site.resolve("plots/flows-line.svg")).doesNotExist();
        assertThat(own).hasContent("kept");
    }

    @Test
    void badInputIsNamedWithItsMend() {
        Cli empty = Cli.run("report", folder);
        Cli count = Cli.run("report", folder, "--plots", "many");

        assertThat(empty.exit()).isEqualTo(2);
        assertThat(empty.err()).contains(folder.toString(), "name a folder that validate wrote");
        assertThat(count.exit()).isEqualTo(2);
        assertThat(count.err()).contains("write one like 40, or all");
    }
}
