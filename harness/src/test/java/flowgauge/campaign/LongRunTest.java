package flowgauge.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.cli.Cli;
import flowgauge.engine.Run;
import flowgauge.engine.RunProgress;
import flowgauge.process.Program;
import flowgauge.scenario.RunSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongRunTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run --engine", "validate --reference"})
    void theEstimateAndTheWarningComeFirst(String command) throws IOException {
        Path fast = Files.writeString(folder.resolve("fast.yaml"), """
                hosts: [a, b]
                links: [{between: [a, b], rate: 100Gbps}]
                flows: [{from: a, to: b}]
                run: {duration: 10h}
                """);
        List<Object> args = new ArrayList<>(List.of(command.split(" ")));
        args.addAll(List.of("packet", fast, "--timeout", "100ms"));
        args.addAll(command.startsWith("run") ? List.of() : List.of("--out", folder.resolve("out"), "--plots", 0));

        Cli run = Cli.run(args.toArray());

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err())
                .containsPattern(
                        "(?s)^Simulator runs: 1 to do.* roughly \\d+ h.*warning: .* past the --timeout of 100ms.*error:");
    }

    @Test
    void oneSimulationShowsHowFarItIs() {
        StringWriter err = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        Progress progress = new Progress(new PrintWriter(err, true), nanos::get);
        Effort run = new Effort("pair in packet", Run.of(new RunSettings(0, 100, 1, 1)), 1, 1);

        progress.begin(List.of(run), 0, 1, true);
        progress.advanced(run, 1);
        nanos.set(60_000_000_000L);
        progress.advanced(run, 25);

        assertThat(err.toString().lines()).containsExactly("[0/1] about 3 min 00 s left  25% of pair in packet");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Timeout(60)
    void anExternalSimulatorReportsThroughAFileOrItsOutput(boolean inOutput) {
        List<Double> heard = new CopyOnWriteArrayList<>();
        String report = inOutput ? "echo t=1 t=2.5" : "echo 2.5 > progress.txt";
        Program plain =
                new Program("sim", List.of("sh", "-c", report + "; until [ -d heard ]; do sleep 0.1; done"), folder);
        Program program = inOutput ? plain.progressInOutput(Pattern.compile("t=(\\S+)")) : plain;

        RunProgress.watch(
                seconds -> {
                    heard.add(seconds);
                    folder.resolve("heard").toFile().mkdir();
                },
                program::run);

        assertThat(heard).containsOnly(2.5);
    }
}
