package flowgauge.external.exec;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.engine.EngineException;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.external.Samples;
import flowgauge.input.Fuzzer;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerFuzzTest {
    @Test
    void aDamagedAnswerIsReadOrBlamedOnTheProgram(@TempDir Path folder) throws IOException {
        Network network = Samples.bottleneck(
                "flows: [{name: f1, from: a, to: c}, {name: f2, type: transfer, from: a, to: c, size: 1kB}]");
        Run run = Run.of(network.scenario().run());
        String sample =
                "# supports: transfer\n# engine_seconds: 0.5\n# note: hello\nflow,throughput_bps,rtt_s,loss\nf1,6.7e7,0.002,0\n\"f2\",31000000,,0.1\n"
                        + "transfer,transfer_time_s\n0,0.25\n";
        Fuzzer.check(sample, EngineException.class, text -> {
            Result.Builder result = Result.builder(network);
            try {
                new Answer(new ExecEngine(), network, run, Files.writeString(folder.resolve("answer"), text), result)
                        .read();
                Fuzzer.assertSound(result.build());
            } catch (RefusalException e) {
                assertThat(text).doesNotContain("# supports: transfer\n");
            }
        });
    }
}
