package flowgauge.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.cli.Cli;
import flowgauge.cli.Jvm;
import flowgauge.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in a JVM of its own against real Slurm. */
@Timeout(600)
class SlurmTest {
    private static final String SCENARIO = """
            hosts: [a, b]
            links: [{between: [a, b], rate: 10Mbps, delay: 2ms, loss: 0.01}]
            flows: [{from: a, to: b}]
            run: {warmup: 1s, duration: 2s}
            """;

    /** Tasks wait in the queue until the test lets them go, so no test depends on timing. */
    private static final String HOLD = "--slurm-option=--hold";

    private static PrivateCluster cluster;

    @TempDir
    Path folder;

    private final List<Process> commands = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>(Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
    private String failedNode = "";

    @BeforeAll
    static void startCluster(@TempDir Path home) throws Exception {
        cluster = new PrivateCluster(home);
        cluster.start();
    }

    @AfterAll
    static void stopCluster() throws Exception {
        cluster.stop();
    }

    @AfterEach
    void leaveNothing() throws Exception {
        for (Process command : commands) {
            command.destroy();
            command.waitFor();
        }
        if (!failedNode.isEmpty()) {
            cluster.ask("scontrol", "update", "NodeName=" + failedNode, "State=RESUME");
            cluster.awaitIdleNodes();
        }
        cluster.awaitEmptyQueue();
    }

    @Test
    void resultsEqualTheLocalRunnersOverSeveralArraysAndBothNodes() throws Exception {
        int before = cluster.history().size();
        Process command = start("--replications=4", "--slurm-partition=other", "--slurm-time=7", "--slurm-account=lab");
        assertThat(command.waitFor()).as(printed()).isZero();

        assertSameAsLocal("--replications=4");
        List<String> tasks = cluster.history().stream().skip(before).toList();
        assertThat(tasks)
                .hasSize(4)
                .allSatisfy(task -> assertThat(task).contains("Partition=other", "TimeLimit=7 ", "Account=lab"));
        assertThat(String.join("\n", tasks)).contains("NodeList=one", "NodeList=two");
    }

    @Test
    void cancelledTaskIsAnErrorAndTheNextCommandRunsItAlone() throws Exception {
        Process command = start("--replications=2", HOLD);
        List<String> tasks = awaitPending(2);
        cluster.ask("scancel", tasks.get(0));
        cluster.ask("scontrol", "release", tasks.get(1));
        assertThat(command.waitFor()).as(printed()).isEqualTo(3);
        assertThat(printed()).contains("Slurm task " + tasks.get(0) + " ended as CANCELLED");

        int before = cluster.history().size();
        assertThat(start("--replications=2").waitFor()).as(printed()).isZero();
        assertThat(cluster.history()).hasSize(before + 1);
        assertSameAsLocal("--replications=2");
    }

    @Test
    void taskThatDiesIsAnErrorWithItsLog() throws Exception {
        Process command = start("--replications=1", "--slurm-option=--export=ALL,JAVA_OPTS=-Xnonsense");
        assertThat(command.waitFor()).as(printed()).isEqualTo(3);
        assertThat(printed()).contains("ended as FAILED", "Could not create the Java Virtual Machine", ".log");
    }

    @Test
    void killedCommandsTasksAreReplacedAndASignalCancelsTheRest() throws Exception {
        Process killed = start("--replications=9", "--slurm-max-tasks=4", HOLD);
        List<String> orphans = awaitPending(4);
        killed.destroyForcibly().waitFor();
        assertThat(cluster.tasks("PENDING")).isEqualTo(orphans);

        Process stopped = start("--replications=2", HOLD);
        assertThat(awaitPending(2)).doesNotContainAnyElementsOf(orphans);
        // SIGTERM takes the same path as Ctrl-C, which a JVM started in the background would ignore.
        stopped.destroy();
        stopped.waitFor();
        assertThat(cluster.tasks("PENDING")).isEmpty();
    }

    @Test
    void optionsThatSlurmRefusesOrCannotMeetEndTheCommand() throws Exception {
        assertThat(start("--slurm-partition=absent").waitFor()).isEqualTo(3);
        assertThat(printed()).contains("invalid partition", "check the --slurm options");
        assertThat(start("--replications=1", "--slurm-time=2:00:00").waitFor()).isEqualTo(3);
        assertThat(printed()).contains("will never start", "(Partition");
    }

    @Test
    void defaultsForSqueueAndScancelHideNoTaskAndAnUnusualWaitIsShown() throws Exception {
        environment.putAll(Map.of("SQUEUE_PARTITION", "other", "SCANCEL_PARTITION", "other", "SBATCH_WAIT", "1"));
        Process command = start("--replications=2", HOLD);
        List<String> tasks = awaitPending(2);
        PrivateCluster.await(() -> !command.isAlive() || printed().contains("JobHeldUser"));
        assertThat(printed()).containsOnlyOnce("Slurm holds back task " + tasks.get(0) + " (JobHeldUser)");
        command.destroy();
        command.waitFor();
        assertThat(cluster.tasks("PENDING")).isEmpty();
    }

    @Test
    void taskOfAFailedNodeIsRequeuedAndGivesTheSameResult() throws Exception {
        Process command = startStalled();
        String task = failTheNodeOfTheRunningTask();
        PrivateCluster.await(() -> printed().contains("as after a requeue"));
        // Slurm would wait two minutes, until the first try's credential has expired.
        cluster.ask("scontrol", "update", "JobId=" + task, "StartTime=now");
        PrivateCluster.await(() -> {
            Files.deleteIfExists(folder.resolve("stall"));
            return !command.isAlive();
        });
        assertThat(command.exitValue()).as(printed()).isZero();
        assertSameAsLocal("--replications=1");
    }

    @Test
    void taskOfAFailedNodeIsAnErrorIfItMayNotBeRequeued() throws Exception {
        Process command = startStalled("--slurm-option=--no-requeue");
        String task = failTheNodeOfTheRunningTask();
        assertThat(command.waitFor()).as(printed()).isEqualTo(3);
        assertThat(printed()).contains("Slurm task " + task + " ended as NODE_FAIL");
    }

    /** Starts one task whose JVM waits at its start for as long as the file "stall" exists. */
    private Process startStalled(String... options) throws Exception {
        Path stall = folder.resolve("stall");
        environment.put(
                "JAVA_OPTS", "-XX:+UnlockDiagnosticVMOptions -XX:+PauseAtStartup -XX:PauseAtStartupFile=" + stall);
        Process command = start(
                Stream.concat(Stream.of("--replications=1"), Stream.of(options)).toArray(String[]::new));
        PrivateCluster.await(() -> Files.exists(stall));
        return command;
    }

    private String failTheNodeOfTheRunningTask() throws Exception {
        String task = cluster.tasks("RUNNING").get(0);
        failedNode = cluster.ask("squeue", "--noheader", "--states=RUNNING", "--format=%N");
        cluster.ask("scontrol", "update", "NodeName=" + failedNode, "State=DOWN", "Reason=test");
        return task;
    }

    private List<String> awaitPending(int count) throws Exception {
        PrivateCluster.await(() -> cluster.tasks("PENDING").size() == count);
        return cluster.tasks("PENDING");
    }

    private void assertSameAsLocal(String replications) throws IOException {
        Cli local = Cli.run(validate("local", replications, "--no-cache").toArray());
        assertThat(local.exit()).as(local.err()).isZero();
        assertThat(folder.resolve("the 100% run/flows.csv")).hasSameTextualContentAs(folder.resolve("local/flows.csv"));
    }

    private List<String> validate(String out, String... options) throws IOException {
        Path scenario = Files.writeString(folder.resolve("lossy.yaml"), SCENARIO);
        List<String> words = new ArrayList<>(List.of("validate", scenario.toString(), "--out=" + folder.resolve(out)));
        words.addAll(List.of("--model=flow-ack", "--reference=packet", "--plots=0"));
        words.addAll(List.of(options));
        return words;
    }

    private Process start(String... options) throws IOException {
        List<String> words = validate("the 100% run", options);
        words.add("--runner=slurm");
        ProcessBuilder builder = Jvm.of(Main.class, words)
                .redirectOutput(folder.resolve("printed").toFile());
        builder.environment().put("SLURM_CONF", cluster.config().toString());
        builder.environment().put("FLOWGAUGE_CACHE", folder.resolve("cache").toString());
        builder.environment().putAll(environment);
        commands.add(builder.start());
        return commands.get(commands.size() - 1);
    }

    private String printed() throws IOException {
        return Files.readString(folder.resolve("printed"));
    }
}
