package flowgauge.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked away from the checkout in a read-only folder with an awkward name. */
class ArchiveTest {
    private static final String LISTING = "find . -type f -exec cksum {} + | sort; find . | sort";

    @TempDir
    private static Path scratch;

    private static Path home;
    private static String unpacked;

    @TempDir
    private Path work;

    @BeforeAll
    static void install() throws IOException, InterruptedException {
        home = Files.createDirectory(scratch.resolve("Program Files (it's 100%)"));
        unpacked = new Shell(home).unpack().run("chmod -R a-w .; " + LISTING);
    }

    /** Permissions do not bind root, as which CI may run, so the folder is compared too. */
    @AfterAll
    static void nothingWasWrittenThere() throws IOException, InterruptedException {
        assertThat(new Shell(home).run("chmod -R u+w .; " + LISTING)).isEqualTo(unpacked);
    }

    @Test
    void validatesThePaperWithNothingButJava() throws IOException, InterruptedException {
        new Paper(home.resolve("flowgauge"), work).withNothingButJava();
    }

    @Test
    void validatesThePaperAgainstNs3() throws IOException, InterruptedException {
        new Paper(home.resolve("flowgauge"), work).withNs3("");
    }

    @Test
    void printsTheSameInEveryLocale() throws IOException, InterruptedException {
        // The umlaut is typed as bytes, since this JVM's own locale may not pass it on.
        String script = """
                file="$1"/$'k\\xc3\\xb6ln.yaml'
                ./flowgauge import examples/import/links.csv --all-pairs -o "$file"
                cat "$file"
                ./flowgauge run "$file" --format csv
                rm "$file"
                """;
        Shell shell = new Shell(home);
        assertThat(shell.with("LC_ALL", "C").run(script, work))
                .contains("München-host")
                .isEqualTo(shell.with("JAVA_OPTS", "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9")
                        .run(script, work));
    }

    @Test
    void onlyBriefRunsOfAModelGoWithoutTheOptimisingCompiler() throws IOException, InterruptedException {
        Shell shell = new Shell(home).with("JAVA_OPTS", "-XX:+PrintCommandLineFlags");
        String run = "./flowgauge run examples/dumbbell.yaml --no-cache --duration 0.1s ";
        assertThat(shell.run(run + "--engine flow-ack")).contains("TieredStopAtLevel=1", "UseSerialGC");
        assertThat(shell.run(run + "--engine=packet")).doesNotContain("TieredStopAtLevel");
        assertThat(shell.run("./flowgauge run examples/office.yaml")).doesNotContain("TieredStopAtLevel=4");
        String manyTransfers = """
                ./flowgauge generate dumbbell --load 0.1 --sizes 1kB --transfers 60000 -o "$1/many.yaml" >/dev/null
                ./flowgauge run "$1/many.yaml" --format csv
                """;
        assertThat(shell.run(manyTransfers, work))
                .contains("TieredStopAtLevel=4")
                .containsOnlyOnce("throughput_bps");
        assertThat(shell.with("JAVA_OPTS", "-XX:+PrintCommandLineFlags -XX:+UseParallelGC")
                        .run(run))
                .contains("TieredStopAtLevel=1")
                .doesNotContain("UseSerialGC");
    }

    @Test
    void anOutputFileThatIsCutShortIsAnErrorButAClosedPipeIsNot() throws IOException, InterruptedException {
        String script = """
                ./flowgauge generate tree --max-flows 50 | head -c 8
                (ulimit -f 8; ./flowgauge generate tree --max-flows 50 >"$1/tree.yaml") || echo "exit $?"
                """;
        assertThat(new Shell(home).run(script, work))
                .startsWith("version:error: the output is cut short")
                .endsWith("exit 2\n");
    }

    @Test
    void completesCommandsOptionsAndValues() throws IOException, InterruptedException {
        String complete = """
                set +eu
                source completion/flowgauge.bash
                COMP_WORDS=(flowgauge "$@") COMP_CWORD=$# COMP_LINE="flowgauge $*"
                _complete_flowgauge 2>/dev/null
                echo -n "${COMPREPLY[@]}"
                """;
        Shell shell = new Shell(home);
        assertThat(shell.run(complete, "val")).isEqualTo("validate");
        assertThat(shell.run(complete, "generate", "dumbbell", "--cross")).isEqualTo("--cross-traffic");
        assertThat(shell.run(complete, "generate", "random", "--regime", "sh")).isEqualTo("short-queues");
    }

    @Test
    void carriesTheManualAndNoTestLibrary() {
        assertThat(unpacked)
                .contains(
                        "./README.md", "./docs/install.md", "./schemas/suite.schema.json", "./examples/library/pom.xml")
                .doesNotContain("junit", "json-schema-validator", "/target", "./examples/pom.xml");
    }

    @Test
    void holdsExactlyTheLibrariesThatTheJarNames() throws IOException {
        try (JarFile jar = new JarFile(home.resolve("flowgauge.jar").toFile());
                Stream<Path> libraries = Files.list(home.resolve("lib"))) {
            assertThat(libraries.map(library -> home.relativize(library).toString()))
                    .containsExactlyInAnyOrder(jar.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" "));
        }
    }

    @Test
    void theModelWorksAsALibraryWithoutTheHarness() throws IOException, InterruptedException {
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            String model = jars.filter(jar ->
                            jar.getFileName().toString().matches("(flowgauge-model|jgrapht-core|jheaps|snakeyaml)-.*"))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            String output = new Shell(work)
                    .run(
                            "\"$1/bin/java\" -cp \"$2:$3\" example.Uplink",
                            System.getProperty("java.home"),
                            Shell.ROOT.resolve("examples/library/target/classes"),
                            model);
            assertThat(output).containsPattern("flow-ack: 5Mbps\npacket: (4\\.9\\d*|5(\\.0\\d*)?)Mbps\n");
        }
    }
}
