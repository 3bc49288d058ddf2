package flowgauge.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.cli.Jvm;
import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ProgramTest {
    private static final String FAMILY = "sleep 300 & echo $! > pid.tmp; mv pid.tmp pid; wait";

    @TempDir
    Path folder;

    private Program shell(String script) {
        return new Program("the test program", List.of("sh", "-c", script), folder);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void passesArgumentsInputAndEnvironmentUntouched(boolean portable) throws IOException {
        String awkward = " a 'b' \"c\" ${HOME} $(id) ";
        Program program = new Program("sh", List.of("sh", "-c", "printf %s \"$0$X\"; cat; echo e >&2", awkward), folder)
                .input(Files.writeString(folder.resolve("in put"), "text"))
                .environment("X", "x");
        Finished finished = (portable ? program.portable() : program).run();
        assertThat(finished.output()).hasContent(awkward + "xtext");
        assertThat(finished.errors()).hasContent("e");
    }

    @Test
    void failureGivesTheProgramsOwnLineAndItsLog() {
        assertThatThrownBy(shell("echo starting >&2; echo 'Error: no route' >&2; echo bye >&2; exit 7")::run)
                .isInstanceOf(EngineException.class)
                .hasMessage("the test program failed with exit code 7: Error: no route\n  log: "
                        + folder.resolve("stderr.log"));
        assertThatThrownBy(shell("kill -SEGV $$")::run).hasMessageContaining("segmentation fault");
        assertThatThrownBy(() -> Program.ask(List.of("flowgauge-absent"))).hasMessageContaining("not found");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void timeoutEndsGrandchildren(boolean portable) throws Exception {
        Program program = shell(FAMILY).limits(1, 0);
        assertThatThrownBy((portable ? program.portable() : program)::run).hasMessageContaining("timed out after 1");
        awaitEndOfGrandchild();
    }

    @Test
    void interruptEndsGrandchildrenAndStaysSet() throws Exception {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            assertThatThrownBy(shell(FAMILY)::run).hasMessageContaining("interrupted");
            return Thread.interrupted();
        });
        Thread thread = new Thread(task);
        thread.start();
        await(() -> Files.exists(folder.resolve("pid")));
        thread.interrupt();
        assertThat(task.get()).isTrue();
        awaitEndOfGrandchild();
    }

    @Test
    void normalEndLeavesNoBackgroundProcess() throws Exception {
        shell("sleep 300 & echo $! > pid").run();
        awaitEndOfGrandchild();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "KILL"})
    void endOfTheJvmLeavesNoProcess(String signal) throws Exception {
        Process jvm = Jvm.of(Host.class, List.of(folder.toString())).start();
        await(() -> Files.exists(folder.resolve("pid")));
        shell("kill -s " + signal + " " + jvm.pid()).run();
        jvm.waitFor();
        awaitEndOfGrandchild();
    }

    @Test
    void measuresTheProgramAndNotTheJvm() {
        Finished small = shell("true").run();
        Finished large = shell("dd if=/dev/zero of=/dev/null bs=64M count=4").run();
        assertThat(small.peakMemoryBytes()).isBetween(1e5, 16e6);
        assertThat(large.peakMemoryBytes()).isBetween(64e6, 90e6);
        assertThat(large.cpuSeconds()).isGreaterThan(small.cpuSeconds());
        assertThat(large.addTo(Result.builder(0, 0)).build().counters())
                .containsOnlyKeys("cpu_seconds", "peak_memory_bytes");
    }

    @Test
    void memoryCapIsEnforcedOrSaidToBeMissing() {
        String greedy = "dd if=/dev/zero of=/dev/null bs=64M count=1";
        assertThatThrownBy(shell(greedy).limits(60, 32_000_000)::run).hasMessageContaining("under a memory cap of 32");
        Result result = shell(greedy)
                .limits(60, 32_000_000)
                .portable()
                .run()
                .addTo(Result.builder(0, 0))
                .build();
        assertThat(result.notes()).singleElement().asString().contains("memory cap is not enforced");
        assertThat(result.counters()).isEmpty();
    }

    /** A zombie has ended too: who collects it is up to the system. */
    private void awaitEndOfGrandchild() throws Exception {
        Path status = Path.of("/proc", Files.readString(folder.resolve("pid")).strip(), "stat");
        await(() -> {
            try {
                return Files.readString(status).contains(") Z");
            } catch (IOException e) {
                return e instanceof NoSuchFileException;
            }
        });
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(10);
        }
    }

    static final class Host {
        private Host() {}

        public static void main(String[] args) {
            new Program("family", List.of("sh", "-c", FAMILY), Path.of(args[0])).run();
        }
    }
}
