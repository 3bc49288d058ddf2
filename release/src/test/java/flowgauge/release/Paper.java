package flowgauge.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flowgauge.engine.Engines;
import flowgauge.files.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Validates the suite {@code paper} with one installation's launcher, in a working folder. */
record Paper(Path launcher, Path work) {
    /** Every case, for a fraction of its time and whatever the cache holds. Flows have not settled by then, so it may end over budget. */
    static final String SHORTENED = "--warmup 0.1s --duration 0.1s --no-cache || [ $? = 1 ]";

    /** Runs it with nothing on the PATH but what the launcher needs, and a cache that cannot be written. */
    void withNothingButJava() throws IOException, InterruptedException {
        Path bin = Files.createTempDirectory(work, "bin");
        new Shell(bin)
                .run(
                        "for tool in sh env cat sed head find dirname readlink mkdir; do ln -s \"$(type -P $tool)\" .; done");
        Files.createSymbolicLink(bin.resolve("flowgauge"), launcher);
        Shell bare = new Shell(work)
                .with("PATH", bin)
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("NS3_ROOT", "")
                .with("CXX", "")
                .with("OMNETPP_ROOT", "")
                .with("FLOWGAUGE_CACHE", launcher.resolve("unwritable"));

        assertThat(bare.run("flowgauge validate paper --out 'my run' --plots 1"))
                .containsPattern("the reference is the embedded simulator 'packet'.*install.*g\\+\\+");
        assertReference("packet");
        Folders.delete(bin);
    }

    /** In CI a missing ns-3 must fail a test, not skip it. */
    static boolean expectsNs3() {
        return "true".equals(System.getenv("CI"))
                || Engines.named("ns3").availability().found();
    }

    void withNs3(String options) throws IOException, InterruptedException {
        assumeTrue(expectsNs3(), "ns-3 is not installed");

        new Shell(work).run("\"$1\" validate paper --out 'my run' --plots 1 " + options, launcher);
        assertReference("ns3");
    }

    private void assertReference(String engine) throws IOException {
        assertThat(Files.readAllLines(work.resolve("my run/summary.csv")).stream()
                        .skip(1))
                .hasSizeGreaterThan(40)
                .allMatch(row -> row.contains("," + engine + ",") && !row.contains(",unsupported,"));
        assertThat(work.resolve("my run/report.html")).isNotEmptyFile();
    }
}
