package flowgauge.runner.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.cache.ResultCache;
import flowgauge.cli.Cli;
import flowgauge.engine.Run;
import flowgauge.runner.Failure;
import flowgauge.runner.Job;
import flowgauge.scenario.RunSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs no cluster. */
class WorkerTest {
    @Test
    void nodeWithAnotherEngineVersionStoresNothing(@TempDir Path folder) throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"), "{hosts: [a, b], links: [{between: [a, b]}], flows: [{from: a, to: b}]}");
        Job job =
                new Job("label", "packet", scenario, Run.of(RunSettings.DEFAULT).withFolder(folder), "packet/other", 1);
        TaskFolder tasks = new TaskFolder(folder);
        tasks.offer(4, job, folder);
        assertThat(tasks.ticket(4).job()).isEqualTo(job);

        assertThat(Worker.work(tasks, 4, "n7")).isFalse();
        assertThat(tasks.ended()).containsExactly(4);
        assertThat(tasks.failure(4).refusal()).isFalse();
        assertThat(tasks.failure(4).message()).contains("on node n7", "install the same version");
        assertThat(new ResultCache(folder).find(job.key())).isNull();
    }

    @Test
    void aRefusalStaysOneAndARequeuedTaskForgetsIt(@TempDir Path folder) throws IOException {
        TaskFolder tasks = new TaskFolder(folder);
        tasks.end(0, new Failure(true, "too long"));
        tasks.end(1, null);
        assertThat(tasks.failure(0)).isEqualTo(new Failure(true, "too long"));
        assertThat(tasks.failure(1)).isNull();
        tasks.begin(0);
        assertThat(tasks.ended()).containsExactly(1);
    }

    @Test
    void arrayLimitIsTheLesserOfSlurmsTwo() {
        assertThat(Cluster.arrayLimit("MaxArraySize            = 1001\n")).isEqualTo(1001);
        assertThat(Cluster.arrayLimit("MaxArraySize = 9001\nSchedulerParameters = defer,max_array_tasks=50\n"))
                .isEqualTo(50);
        assertThatThrownBy(() -> Cluster.arrayLimit("MaxArraySize = 0")).hasMessageContaining("allows no job arrays");
    }

    @Test
    void slurmOptionsWithoutTheRunnerAreRefused() {
        Cli run = Cli.run("validate", "smoke", "--slurm-partition=long");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("add --runner slurm");
    }

    @Test
    void clustersAreThoseThatSbatchWouldUse() {
        Map<String, String> environment = Map.of("SBATCH_CLUSTERS", "far");
        assertThat(Cluster.clusters(List.of("--cluster-constraint=x"), Map.of()))
                .isEmpty();
        assertThat(Cluster.clusters(List.of("--qos=long"), environment)).isEqualTo("far");
        assertThat(Cluster.clusters(List.of("--clusters=a,b"), environment)).isEqualTo("a,b");
        assertThat(Cluster.clusters(List.of("--cluster=a", "-Mb"), environment)).isEqualTo("b");
    }

    @ParameterizedTest
    @CsvSource({
        "Priority, false, false",
        "QOSMinGRES, true, true",
        "MaxMemPerLimit, true, true",
        "AccountNotAllowed, true, true",
        "AssocMaxCpuPerNode, true, true",
        "QOSMaxJobsPerUserLimit, true, false",
        "ReasonOfALaterSlurm, true, false"
    })
    void everyUnusualReasonIsShownAndHopelessOnesEndTheWait(String reason, boolean shown, boolean hopeless) {
        TaskState state = new TaskState("PENDING", reason);
        assertThat(state.isStalled()).isEqualTo(shown);
        assertThat(state.isHopeless()).isEqualTo(hopeless);
    }
}
