package flowgauge.external.omnetpp;

import static flowgauge.external.Samples.RECORDED;
import static flowgauge.external.Samples.RECORDED_RUN;

import flowgauge.engine.EngineException;
import flowgauge.external.Samples;
import flowgauge.input.Fuzzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class OutputFilesFuzzTest {
    private static final List<String> FILES = List.of("stdout.log", "results/scalars.sca", "results/vectors.vec");

    @ParameterizedTest
    @FieldSource("FILES")
    void aDamagedFileIsReadOrBlamedOnTheEngine(String damaged, @TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("results"));
        for (String name : FILES) {
            Files.copy(Samples.resource("omnetpp/" + name), folder.resolve(name));
        }
        Fuzzer.check(Files.readString(folder.resolve(damaged)), EngineException.class, text -> {
            Files.writeString(folder.resolve(damaged), text);
            Fuzzer.assertSound(
                    OmnetppEngine.read(folder, RECORDED, RECORDED_RUN).build());
        });
    }
}
