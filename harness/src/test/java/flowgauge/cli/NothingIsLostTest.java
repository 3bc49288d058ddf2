package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.cache.Inventory;
import flowgauge.cache.ResultCache;
import flowgauge.engine.Spoiled;
import flowgauge.files.Folders;
import flowgauge.input.TextHash;
import flowgauge.store.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Commands replace only what Flowgauge wrote and nobody has changed. */
class NothingIsLostTest {
    @TempDir
    Path folder;

    private Path out;
    private Path pair;

    @BeforeEach
    void writeScenario() throws IOException {
        out = folder.resolve("out");
        pair = Examples.pair(folder, "pair", 0);
    }

    private Cli validate(Object... args) {
        return Cli.run(Stream.concat(
                        Stream.of("validate", "--plots", 0, "--reference", "packet", "--out", out), Stream.of(args))
                .toArray());
    }

    private static void assertRefused(Cli run, Path file) {
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(file.toString(), "--force");
    }

    @Test
    void aRerunReplacesTheEarlierRunAndKeepsTheUsersFiles() throws IOException {
        validate(Examples.pair(folder, "earlier", 0));
        Path notes =
                Files.writeString(Files.createDirectories(out.resolve("plots")).resolve("mine.svg"), "precious");
        Path scenario = Files.copy(pair, out.resolve("cases/mine.yaml"));

        assertThat(validate(scenario).exit()).isZero();

        assertThat(notes).hasContent("precious");
        assertThat(scenario).hasSameTextualContentAs(pair);
        assertThat(out.resolve("cases/earlier")).doesNotExist();
    }

    @Test
    void aRerunRefusesToLoseAnEditOrItsOwnInput() throws IOException {
        validate(pair);
        Path stored = out.resolve("cases/pair/scenario.yaml");

        assertRefused(validate(stored), stored);
        Files.writeString(stored, "# mine", StandardOpenOption.APPEND);
        assertRefused(validate(pair), stored);
        assertThat(stored).content().endsWith("# mine");
        assertThat(validate(pair, "--force").exit()).isZero();
        assertThat(validate(pair).exit()).isZero();
    }

    @Test
    void aRunFolderOfTheFirstReleaseIsKnownWithoutAManifest() throws IOException {
        validate(pair);
        Files.writeString(out.resolve("plots/index.csv"), "old,Old,\n", StandardOpenOption.APPEND);
        Path plot = Files.writeString(out.resolve("plots/old.pdf"), "of that release");
        Files.delete(out.resolve(".flowgauge-files"));
        Path notes = Files.writeString(out.resolve("cases/pair/notes.txt"), "precious");

        assertThat(validate(Examples.pair(folder, "later", 0)).exit()).isZero();

        assertThat(Folders.files(out.resolve("cases/pair"))).containsExactly(notes);
        assertThat(plot).doesNotExist();
    }

    @Test
    void anInterruptedRerunKeepsTheEarlierReport() throws IOException {
        validate(pair);
        String report = Files.readString(out.resolve("report.html"));

        Cli run = Spoiled.by(
                result -> {
                    throw new OutOfMemoryError();
                },
                () -> validate(pair, "--model", "spoiled"));

        assertThat(run.exit()).isEqualTo(3);
        assertThat(out.resolve("report.html")).hasContent(report);
        assertThat(RunFolder.open(out).run().engines()).containsKey("flow");
    }

    @Test
    void aBaselineIsNotSavedOntoAnotherFile() throws IOException {
        assertRefused(validate(pair, "--save-baseline", pair), pair);
        assertThat(pair).content().contains("hosts:");
    }

    @Test
    void anOutputIsNotWrittenOntoAnInput() throws IOException {
        Path matrix = Files.writeString(folder.resolve("matrix.csv"), "from,to,rate\na,c,1Mbps\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), matrix);

        assertRefused(Cli.run("allocate", matrix, "--topology", pair, "-o", link), link);
        assertThat(matrix).content().startsWith("from,to");
    }

    @Test
    void emitReplacesItsOwnFilesButNoEditedOne() throws IOException {
        assertThat(Cli.run("emit", pair, "--engine", "ns2", "--out", out).exit())
                .isZero();
        assertThat(Cli.run("emit", pair, "--engine", "ns2", "--out", out, "--seed", 2)
                        .exit())
                .isZero();
        Path script = Files.writeString(out.resolve("run.sh"), "mine");

        assertRefused(Cli.run("emit", pair, "--engine", "ns2", "--out", out), script);
        assertThat(script).hasContent("mine");
        assertThat(Cli.run("emit", pair, "--engine", "ns2", "--out", out, "--force")
                        .exit())
                .isZero();
        assertThat(script).isExecutable();
    }

    @Test
    void aHuntLeavesASuiteOfTheUsersAlone() throws IOException {
        Path suite = Files.writeString(folder.resolve("suite.yaml"), "mine");

        assertRefused(Cli.run("hunt", "--reference", "packet", "--out", folder), suite);
    }

    @Test
    void pruningLeavesForeignFiles() throws IOException {
        Path engine = Files.createDirectories(folder.resolve("runs/packet"));
        List<Path> foreign =
                List.of(Files.createFile(engine.resolve("photos.zip")), Files.createFile(engine.resolve("work.tmp")));
        foreign.forEach(file -> file.toFile().setLastModified(0));
        Files.createFile(engine.resolve(TextHash.of("a run") + ".zip"));

        new Inventory(new ResultCache(engine.getParent())).prune(Instant.MAX, -1);

        assertThat(Folders.files(engine)).isEqualTo(foreign);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDisksErrorNamesTheFile() {
        assertThat(Cli.run("generate", "line", "-o", "/dev/full").err()).contains("/dev/full: ", "free space");
    }
}
