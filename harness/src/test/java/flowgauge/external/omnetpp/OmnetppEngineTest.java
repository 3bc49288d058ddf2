package flowgauge.external.omnetpp;

import static flowgauge.external.Samples.RECORDED;
import static flowgauge.external.Samples.RECORDED_RUN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flowgauge.engine.EngineException;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.external.Samples;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OmnetppEngineTest {
    private static final Network ONE_FLOW = Samples.bottleneck("flows: [{name: f, from: a, to: c}]");

    @TempDir
    Path folder;

    @Test
    void readsTheFilesOfARealRun() throws IOException {
        Result result = OmnetppEngine.read(
                        Samples.resource("omnetpp/stdout.log").getParent(), RECORDED, RECORDED_RUN)
                .build();

        // Four files of two segments, 25 segments and eight datagrams arrived in the measured 0.8s.
        assertThat(result.throughputBps(0)).isCloseTo(4 * 2 * 1538 * 8 / 0.8, within(1e-6));
        assertThat(result.throughputBps(1)).isCloseTo(25 * 1538 * 8 / 0.8, within(1e-6));
        assertThat(result.throughputBps(2)).isCloseTo(8 * 125 * 8 / 0.8, within(1e-6));
        assertThat(result.get(FlowMetric.FIRST_HALF_THROUGHPUT, 1)).isCloseTo(12 * 1538 * 8 / 0.4, within(1e-6));
        assertThat(result.get(FlowMetric.RTT, 1)).isCloseTo(0.03278, within(1e-5));
        assertThat(result.get(FlowMetric.RTT, 2)).isNaN();
        assertThat(result.get(FlowMetric.DELAY, 2)).isCloseTo(0.01095, within(1e-5));
        assertThat(result.get(FlowMetric.LOSS, 1)).isZero();
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0)).isCloseTo(0.0967, within(1e-5));
        assertThat(result.get(FlowMetric.TRANSFERS, 0) - result.get(FlowMetric.UNFINISHED, 0))
                .isEqualTo(4);
        assertThat(result.get(FlowMetric.DELAY_P99, 2)).isBetween(0.0109, 0.0116);
        assertThat(result.activeDistribution()).containsExactly(new double[] {0.5165, 0.4835}, within(1e-4));
        assertThat(result.get(PortMetric.UTILISATION, 0)).isCloseTo(0.5, within(0.02));
        assertThat(result.trace().values(Trace.Series.WINDOW, 1)).containsOnly(1);
        assertThat(result.trace().values(Trace.Series.RATE, 2)[4]).isEqualTo(10_000);
        assertThat(result.engineSeconds()).isEqualTo(0.167015);
        assertThat(result.counters()).containsEntry("events", 1696.0);
    }

    @Test
    void aFileThatEndsWithinALineIsRefused() throws IOException {
        assertRefused("results/scalars.sca", text -> text.stripTrailing(), "cut off");
        assertRefused("results/vectors.vec", text -> text.stripTrailing(), "cut off");
    }

    @Test
    void aFileThatLacksItsLastLinesIsRefused() throws IOException {
        assertRefused("results/scalars.sca", text -> text.substring(0, text.indexOf("scalar Scenario.b")), "cut off");
    }

    @Test
    void aMalformedFileIsRefused() throws IOException {
        assertRefused("results/scalars.sca", text -> text.replace("frames:count ", "frames:count x"), "malformed");
        assertRefused("results/scalars.sca", text -> text.replace("version 3", "version 4"), "expected 'version 3'");
    }

    @Test
    void aRunThatEndedEarlyIsRefused() throws IOException {
        assertRefused("stdout.log", text -> text.replace("Simulation time limit reached", "SIGINT"), "before the end");
    }

    private void assertRefused(String file, UnaryOperator<String> damage, String cause) throws IOException {
        Files.createDirectories(folder.resolve("results"));
        for (String name : new String[] {"stdout.log", "results/scalars.sca", "results/vectors.vec"}) {
            String text = Files.readString(Samples.resource("omnetpp/" + name));
            Files.writeString(folder.resolve(name), name.equals(file) ? damage.apply(text) : text);
        }

        assertThatThrownBy(() -> OmnetppEngine.read(folder, RECORDED, RECORDED_RUN))
                .isInstanceOf(EngineException.class)
                .hasMessageContainingAll(cause, folder.resolve(file).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tcp: {variant: cubic}   | TCP cubic
            tcp: {variant: bbr}     | TCP bbr
            tcp: {ecn: true}        | ECN with TCP newreno
            tcp: {rto: 200ms}       | an rto other than 1s
            tcp: {ackEvery: 3}      | ackEvery above 2
            tcp: {initialWindow: 2} | an initialWindow other than 1 or that of RFC 3390, which is 3 for full segments
            tcp: {mss: 9000B}       | frames above 1538B
            class: 70000            | a class above 65535
            """)
    void namesWhatItCannotExpress(String part, String refusal) {
        Network network = Samples.bottleneck("flows: [{name: f, from: a, to: c, " + part + "}]");

        assertThat(new OmnetppEngine().unsupported(network)).containsExactly(refusal + " (flow 'f')");
    }

    @Test
    void refusesARunInWhichAFlowWouldRunOutOfData() {
        Run run = Run.of(ONE_FLOW.scenario().run().withTimes(2, 10_000));

        assertThatThrownBy(() -> new OmnetppEngine().emit(ONE_FLOW, run, folder))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("over 2GB");
    }

    @Test
    void isFoundByItsRootOrOnThePath() throws IOException {
        Map<String, String> environment = install("6.1", "");
        Path oppRun = folder.resolve("omnetpp/bin/opp_run");

        assertThat(Installation.find(environment, Optional.empty()))
                .isEqualTo(Installation.find(Map.of("INET_ROOT", environment.get("INET_ROOT")), Optional.of(oppRun)))
                .isEqualTo(new Installation(oppRun, folder.resolve("inet"), "6.1 with INET 4.5.4"));
    }

    @Test
    void saysWhichPartIsMissing() throws IOException {
        Map<String, String> old = install("5.7", "");
        String root = old.get("OMNETPP_ROOT");

        assertThat(whyMissing(Map.of())).contains("install OMNeT++ 6");
        assertThat(whyMissing(Map.of("OMNETPP_ROOT", folder.toString()))).contains("opp_run is missing");
        assertThat(whyMissing(Map.of("OMNETPP_ROOT", root))).contains("set INET_ROOT");
        assertThat(whyMissing(Map.of("OMNETPP_ROOT", root, "INET_ROOT", root))).contains("built in release mode");
        assertThat(whyMissing(old)).contains("5.7 is too old");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo "<!> Error: Send queue is full" >&2; exit 1 | Send queue is full | run/stderr.log
            exec sleep 60                                    | timed out          | run/stderr.log
            echo "<!> Simulation time limit reached"         | wrote no result    | run/results/scalars.sca
            """)
    void aFailedRunNamesItsCauseAndFile(String behaviour, String cause, String file) throws IOException {
        OmnetppEngine engine = engine(install("6.1", behaviour));
        Run run = Run.of(ONE_FLOW.scenario().run())
                .withFolder(folder.resolve("run"))
                .withLimits(cause.equals("timed out") ? 0.2 : 60, 0);

        assertThatThrownBy(() -> engine.simulate(ONE_FLOW, run))
                .isInstanceOf(EngineException.class)
                .hasMessageContainingAll(cause, folder.resolve(file).toString());
    }

    private static String whyMissing(Map<String, String> environment) {
        return engine(environment).availability().detail();
    }

    private static OmnetppEngine engine(Map<String, String> environment) {
        return new OmnetppEngine(() -> Installation.find(environment, Optional.empty()));
    }

    private Map<String, String> install(String version, String behaviour) throws IOException {
        Samples.script(
                folder.resolve("omnetpp/bin/opp_run"),
                "[ $1 = -v ] && exec echo 'Version: " + version + ", build: 1'\n" + behaviour);
        Path common = Files.createDirectories(folder.resolve("inet/src/inet/common"));
        Files.writeString(common.resolve("INETDefs.h"), "#define INET_VERSION 0x0405\n#define INET_PATCH_LEVEL 0x04\n");
        Files.createFile(folder.resolve("inet/src").resolve(System.mapLibraryName("INET")));
        return Map.of(
                "OMNETPP_ROOT", folder.resolve("omnetpp").toString(),
                "INET_ROOT", folder.resolve("inet").toString());
    }
}
