package flowgauge.report;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.cli.Jvm;
import flowgauge.cli.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Java sets up its fonts once, so each machine is played by a process of its own. */
@EnabledOnOs(OS.LINUX)
class HeadlessTest {
    @TempDir
    Path folder;

    /** Runs the report command without any font and with a dead display, and returns what it prints. */
    private String report(Path temporaryFolder) throws IOException, InterruptedException {
        new SampleRun(folder)
                .add("", SampleRun.generated("東京", "line", Map.of()))
                .save();
        ProcessBuilder builder = Jvm.of(
                Main.class, List.of("report", folder), "-Duser.home=" + folder, "-Djava.io.tmpdir=" + temporaryFolder);
        builder.environment().put("DISPLAY", ":999");
        builder.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }

    @Test
    void aMachineWithoutFontsDrawsWithTheBundledOne() throws Exception {
        assertThat(report(folder)).doesNotContain("no pictures");
        assertThat(folder.resolve("plots/topology-unnamed.pdf")).isNotEmptyFile();
        assertThat(folder.resolve("plots/scatter-packet.png")).isNotEmptyFile();
    }

    @Test
    void whereNoFontLoadsThePageAndTheDataAreStillWritten() throws Exception {
        // Java needs a temporary file to load a font.
        assertThat(report(folder.resolve("absent"))).contains("warning: the report has no pictures", "apt install");
        assertThat(folder.resolve(Report.FILE))
                .content(StandardCharsets.UTF_8)
                .contains("no pictures", "What limits it");
        assertThat(folder.resolve("plots/scatter-packet.csv")).isNotEmptyFile();
    }
}
