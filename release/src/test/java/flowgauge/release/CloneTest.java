package flowgauge.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tries the last commit, and so catches a file that was never added. */
class CloneTest {
    @TempDir
    private Path folder;

    @Test
    void aFreshCloneValidatesThePaperAndSoDoesItsArchiveOnceTheCloneIsGone() throws IOException, InterruptedException {
        assumeTrue(Files.exists(Shell.ROOT.resolve(".git")), "this is not a git checkout");
        Shell shell = new Shell(folder);
        shell.run("git clone -q \"file://$1\" 'my clone'", Shell.ROOT);

        assertThat(shell.run("'my clone/flowgauge' --version")).startsWith("Building");
        assertThat(shell.run("'my clone/flowgauge' --version")).startsWith("flowgauge ");
        paper("my clone").withNothingButJava();
        if (Paper.expectsNs3()) {
            paper("my clone").withNs3(Paper.SHORTENED);
        }

        shell.run("cd 'my clone' && mvn -B -q package -Dquick -DskipTests");
        assertThat(shell.run("git -C 'my clone' status --porcelain")).isEmpty();
        shell.run("""
                mkdir 'my tools'
                tar -xzf 'my clone'/release/target/flowgauge-*.tar.gz --strip-components=1 -C 'my tools'
                chmod -R a-w 'my tools'
                rm -rf 'my clone'
                """);
        paper("my tools").withNothingButJava();
        paper("my tools").withNs3(Paper.SHORTENED);
    }

    private Paper paper(String installation) {
        return new Paper(folder.resolve(installation).resolve("flowgauge"), folder);
    }
}
