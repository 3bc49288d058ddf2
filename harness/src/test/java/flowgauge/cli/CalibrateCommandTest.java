package flowgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.routing.Network;
import flowgauge.suite.Case;
import flowgauge.suite.SuiteReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {
    private static final double GAIN = 0.8 * Constants.shipped().of(Constant.CUBIC_GAIN);

    @TempDir
    private Path folder;

    private Path suite;
    private Path measured;

    /** The measurements are those of a CUBIC that has another gain. */
    @BeforeEach
    void measure() throws IOException {
        suite = Files.writeString(folder.resolve("lab.yaml"), """
                groups:
                  - name: lab
                    generate: {kind: line, rate: 1Gbps, window: 10000, buffer: unlimited, variant: cubic}
                    sweep: {loss: [0.00001, 0.00002, 0.00004, 0.00008], far-delay: [200ms, 220ms, 240ms, 260ms, 280ms, 300ms]}
                """);
        Path truth = Files.writeString(folder.resolve("truth.yaml"), "constants: {cubic.gain: {value: " + GAIN + "}}");
        measured = Files.writeString(
                folder.resolve("lab.csv"),
                Cli.run("run", suite, "--engine", "flow:" + truth, "--format", "csv")
                        .out());
    }

    @Test
    void recoversAConstantFromMeasurementsAndLeavesThoseThatTheyDoNotShow() {
        Path file = folder.resolve("fitted.yaml");

        Cli run = Cli.run("calibrate", suite, "--reference", "measured:" + measured, "-o", file, "--ablate");

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out())
                .containsPattern("held out +lossy +before +6 +0\\.2")
                .containsPattern("held out +lossy +after +6 +0\\.0[0-3]");
        assertThat(run.out()).containsPattern("tcp.recovery ");
        Constants fitted = Constants.read(file);
        assertThat(fitted.of(Constant.CUBIC_GAIN)).isCloseTo(GAIN, withinPercentage(5));
        for (Constant untouched : List.of(Constant.BBR_HALF, Constant.CODEL_DEPTH, Constant.BELOW_LOSSY)) {
            assertThat(fitted.of(untouched)).isEqualTo(Constants.shipped().of(untouched));
        }
    }

    @Test
    void leavesOutFiguresOnWhichTheReferencesDisagree() throws IOException {
        Path far = Files.writeString(folder.resolve("far.yaml"), "constants: {cubic.gain: {value: 1.7}}");

        Cli run = Cli.run("calibrate", suite, "--reference", "measured:" + measured + ",flow:" + far, "--rounds", 0);

        assertThat(run.err()).contains("left out figures on which the references disagree: 24");
        assertThat(run.out()).contains("cubic.gain");
    }

    @Test
    void refusesToWriteOntoItsSuite() throws IOException {
        String before = Files.readString(suite);

        assertThat(Cli.run("calibrate", suite, "--reference", "measured:" + measured, "-o", suite)
                        .exit())
                .isEqualTo(Exit.BAD_INPUT);
        assertThat(suite).hasContent(before);
    }

    @Test
    void theTrainingSuiteSharesNoCaseWithTheSuitesThatJudge() {
        Set<List<?>> judging = shapes("accuracy", "nightly", "linux", "modern").collect(Collectors.toSet());

        assertThat(shapes("training").filter(judging::contains)).isEmpty();
    }

    private static Stream<List<?>> shapes(String... suites) {
        return Stream.of(suites)
                .flatMap(name -> SuiteReader.cases(name).stream())
                .map(Case::network)
                .map(source -> {
                    Network network = source.get();
                    return List.of(network.ports(), network.scenario().flows());
                });
    }
}
