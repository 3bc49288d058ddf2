package flowgauge.external.exec;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.generate.Generators;
import flowgauge.input.Fuzzer;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerFuzzTest {
    @Test
    void aDamagedAnswerIsReadOrBlamedOnTheProgram(@TempDir Path folder) throws IOException {
        Network network = Network.of(Generators.generate("dumbbell", Map.of()));
        String sample =
                "# engine_seconds: 0.5\n# note: hello\nflow,throughput_bps,rtt_s,loss\nf1,6.7e7,0.002,0\n\"f2\",31000000,,0.1\n";
        Fuzzer.check(sample, EngineException.class, text -> {
            Result.Builder result = Result.builder(network);
            new Answer(new ExecEngine(), network, Files.writeString(folder.resolve("answer"), text), result).read();
            Fuzzer.assertSound(result.build());
        });
    }
}
