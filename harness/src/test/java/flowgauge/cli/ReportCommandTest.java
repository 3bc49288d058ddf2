package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
        Cli history = Cli.run("report", nights, "--plots", 0);

        assertThat(rebuilt.exit()).isZero();
        assertThat(nights.resolve("one/plots")).isDirectoryNotContaining("glob:**/topology-*");
        assertThat(folder.resolve("again/plots")).isDirectoryContaining("glob:**/topology-*.pdf");
        assertThat(folder.resolve("again/report.html"))
                .content()
                .contains("href=\"../nights/one/cases/", "my line.yaml&#39;");
        assertThat(history.out()).contains(nights.resolve("report.html").toString());
        assertThat(nights.resolve("plots/history-accuracy.png")).isNotEmptyFile();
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
