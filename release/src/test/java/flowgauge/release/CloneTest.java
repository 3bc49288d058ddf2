package flowgauge.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloneTest {
    /** It tries the last commit, and so catches a file that was never added. */
    @Test
    void aFreshCloneBuildsItselfOnceAndValidates(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Files.exists(Shell.ROOT.resolve(".git")), "this is not a git checkout");
        Shell shell = new Shell(folder);
        shell.run("git clone -q \"file://$1\" 'my clone'", Shell.ROOT);
        assertThat(shell.run("'my clone/flowgauge' validate smoke --reference packet --out run --plots 0"))
                .contains("Building");
        assertThat(folder.resolve("run/flows.csv")).content().contains(",packet,");
        assertThat(shell.run("'my clone/flowgauge' --version")).startsWith("flowgauge ");
        assertThat(shell.run("git -C 'my clone' status --porcelain")).isEmpty();
    }
}
