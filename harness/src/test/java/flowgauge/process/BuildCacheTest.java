package flowgauge.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.cli.Jvm;
import flowgauge.engine.EngineException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
    @TempDir
    Path home;

    /** Builds slowly, and leaves a line in a tally for each build. */
    private static Path build(Path home, String version) {
        return new BuildCache(home).get("tool", List.of(version), folder -> {
            Files.writeString(home.resolve("tally"), "built\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            LockSupport.parkNanos(version.equals("slow") ? 2_000_000_000L : 0);
            Files.writeString(folder.resolve("tool"), version);
        });
    }

    @Test
    void threadsAndProcessesBuildOnce() throws Exception {
        Process other = Jvm.of(Other.class, List.of(home.toString())).start();
        List<CompletableFuture<Path>> builds = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            builds.add(CompletableFuture.supplyAsync(() -> build(home, "slow"), work -> new Thread(work).start()));
        }
        assertThat(builds).allSatisfy(built -> assertThat(built.get()).hasContent("slow"));
        assertThat(other.waitFor()).isZero();
        assertThat(home.resolve("tally")).hasContent("built");
    }

    @Test
    void newKeyOrDamageBuildsAgain() throws IOException {
        Files.writeString(build(home, "1"), "damaged");
        assertThat(build(home, "1")).hasContent("1");
        assertThat(build(home, "2")).hasContent("2");
        assertThat(build(home, "1")).hasContent("1");
        assertThat(Files.readAllLines(home.resolve("tally"))).hasSize(3);
    }

    @Test
    void withoutLocksTheFirstBuildToEndIsKept() throws IOException {
        BuildCache lockless = new BuildCache(home, file -> false);
        Path built = lockless.get("tool", List.of("1"), slow -> {
            Files.writeString(slow.resolve("tool"), "second");
            lockless.get("tool", List.of("1"), quick -> Files.writeString(quick.resolve("tool"), "first"));
        });
        assertThat(built).hasContent("first");
        assertThat(home).isDirectoryNotContaining("glob:**.partial");
    }

    @Test
    void failedBuildIsNotUsed() {
        assertThatThrownBy(() -> new BuildCache(home).get("tool", List.of("1"), folder -> {
                    Files.writeString(folder.resolve("tool"), "half");
                    throw new EngineException("the compiler failed");
                }))
                .hasMessage("the compiler failed");
        assertThat(build(home, "1")).hasContent("1");
    }

    static final class Other {
        private Other() {}

        public static void main(String[] args) {
            build(Path.of(args[0]), "slow");
        }
    }
}
