package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.files.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills real processes, and lets them share a cache. */
@Timeout(300)
class ResumeTest {
    private static final int RUNS = 24;

    @TempDir
    Path folder;

    private Process start(String out, String... command) throws IOException {
        ProcessBuilder builder = Jvm.of(Main.class, List.of(command))
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(out + ".log").toFile());
        builder.environment().put("FLOWGAUGE_CACHE", folder.resolve("cache").toString());
        return builder.start();
    }

    private Process validate(String out) throws IOException {
        return start(
                out,
                "validate",
                "pair.yaml",
                "--reference",
                "packet",
                "--replications",
                "" + RUNS,
                "--duration",
                "300s",
                "--jobs",
                "1",
                "--plots",
                "0",
                "--out",
                out);
    }

    private List<Path> entries() {
        String[] names = folder.resolve("cache/runs/packet").toFile().list((parent, name) -> name.endsWith(".zip"));
        return names == null
                ? List.of()
                : List.of(names).stream()
                        .map(folder.resolve("cache/runs/packet")::resolve)
                        .toList();
    }

    @Test
    void aKilledRunWithADamagedEntryResumesToTheSameResults() throws IOException, InterruptedException {
        Examples.pair(folder, "pair", 0.01);
        Process killed = validate("night");
        while (entries().size() < 3 && killed.isAlive()) {
            Thread.sleep(5);
        }
        killed.destroyForcibly().waitFor();
        assertThat(folder.resolve("night/run.json")).doesNotExist();
        int whole = entries().size() - 1;
        Files.write(entries().get(0), new byte[] {'P', 'K', 3});

        assertThat(validate("night").waitFor()).isZero();
        assertThat(folder.resolve("night.log")).content().contains((RUNS - whole) + " to do, " + whole + " cached");

        assertThat(start("prune", "cache", "prune", "--all").waitFor()).isZero();
        assertThat(Folders.files(folder.resolve("cache")))
                .noneMatch(file -> file.toString().endsWith(".zip"));
        List<Process> together = List.of(validate("one"), validate("two"));
        for (Process process : together) {
            assertThat(process.waitFor()).isZero();
        }
        assertThat(folder.resolve("night/flows.csv"))
                .hasSameTextualContentAs(folder.resolve("one/flows.csv"))
                .hasSameTextualContentAs(folder.resolve("two/flows.csv"));
    }
}
