package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import flowgauge.files.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsTheContractsCsvColumns() {
        Cli run = Cli.run("run", Examples.DUMBBELL, "--engine", "flow-ack", "--format", "csv");

        assertThat(run.out()).startsWith("flow,throughput_bps,throughput_ci_bps,rtt_s,delay_s,loss,transfer_time_s");
        Map<String, String> upload = Rows.of(run.out()).get(2);
        assertThat(Double.parseDouble(upload.get("throughput_bps"))).isCloseTo(31.3e6, withinPercentage(3));
        assertThat(upload)
                .containsEntry("throughput_ci_bps", "")
                .containsEntry("transfer_time_s", "")
                .containsEntry("engine", "flow-ack");
    }

    @Test
    void printsJsonWithPortsAndConvergence() throws IOException {
        JsonNode json =
                Json.MAPPER.readTree(Cli.run("run", Examples.DUMBBELL, "--engine", "flow-ack", "--format", "json")
                        .out());

        assertThat(json.get("converged").asBoolean()).isTrue();
        assertThat(json.get("residual").asDouble()).isLessThanOrEqualTo(1e-6);
        assertThat(json.get("engine_seconds").asDouble()).isPositive();
        assertThat(json.get("flows").get(0).get("transfer_time_s").isNull()).isTrue();
        assertThat(json.get("ports").get(4).get("utilisation").asDouble()).isCloseTo(1, withinPercentage(0.01));
    }

    @Test
    void explainsWhatLimitsAFlow() {
        assertThat(Cli.run("run", Examples.DUMBBELL, "--explain").out()).containsPattern("f3 .*ACKs.*sw1->sw2");
    }

    @Test
    void replicationsGiveAnIntervalAndTheFirstGivesATrace() throws IOException {
        Cli run = Cli.run(
                "run",
                Examples.pair(folder, "lossy", 0.01),
                "--engine",
                "packet",
                "--replications",
                3,
                "--format",
                "csv",
                "--trace",
                folder.resolve("trace"),
                "--trace-step",
                "100ms");

        assertThat(Double.parseDouble(Rows.of(run.out()).get(0).get("throughput_ci_bps")))
                .isPositive();
        List<Map<String, String>> samples = Rows.of(folder.resolve("trace/flows.csv"));
        assertThat(samples).hasSize(2 * 20);
        assertThat(samples.get(19))
                .containsEntry("time_s", "2")
                .containsEntry("flow", "f")
                .containsKey("window_segments");
        assertThat(Rows.of(folder.resolve("trace/ports.csv")))
                .anyMatch(row -> Double.parseDouble(row.get("queue_frames")) > 1);
    }

    @Test
    void badInputIsOneLineUnlessDebugging() throws IOException {
        Path file = Files.writeString(folder.resolve("net.yaml"), "hosts: [a]\nlnks: []\n");

        Cli run = Cli.run("run", file);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).isEqualTo("error: " + file + ":2: unknown key 'lnks'; did you mean 'links'?\n");
        assertThat(Cli.run("run", file, "--debug").err()).contains("\tat flowgauge.");
    }

    @Test
    void misuseExitsWithTwoAndSaysHowToMendIt() {
        assertThat(List.of(
                        Cli.run("run", Examples.DUMBBELL, "--engine", "pakcet"),
                        Cli.run("run", Examples.DUMBBELL, "--warmup", "2"),
                        Cli.run("run", Examples.DUMBBELL, "--duration", "0s"),
                        Cli.run("run", Examples.DUMBBELL, "--trace", folder),
                        Cli.run("emit", Examples.DUMBBELL, "--engine", "packet", "--out", folder),
                        Cli.run("valdate")))
                .allMatch(run -> run.exit() == 2 && run.out().isEmpty())
                .extracting(Cli::err)
                .satisfiesExactly(
                        err -> assertThat(err).contains("did you mean 'packet'?"),
                        err -> assertThat(err).contains("--warmup", "has no unit"),
                        err -> assertThat(err).contains("--duration must be"),
                        err -> assertThat(err).contains("has no trace"),
                        err -> assertThat(err).contains("has no input files"),
                        err -> assertThat(err).contains("flowgauge validate"));
    }

    @Test
    void doctorListsEveryEngine() {
        assertThat(Cli.run("doctor").out())
                .contains("flow-ack", "packet", "ns3", "ns2", "omnetpp", "Default reference");
    }
}
