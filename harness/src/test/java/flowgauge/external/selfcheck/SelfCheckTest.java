package flowgauge.external.selfcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.engine.Availability;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.files.Folders;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfCheckTest {
    private static final Network NETWORK = ScenarioFile.parse("test", """
            {hosts: [a, b], links: [{between: [a, b], rate: 1Mbps}], flows: [{from: a, to: b}]}""");

    @TempDir
    Path cache;

    /** The embedded simulator, whose TCP keeps only a part of its throughput under loss. */
    private static final class Build implements CheckedEngine {
        private final double kept;
        private int runs;

        Build(double kept) {
            this.kept = kept;
        }

        @Override
        public Result simulate(Network network, Run run) {
            runs++;
            if (kept == 0) {
                throw new EngineException("it crashed");
            }
            Result result = Engines.named("packet").run(network, run);
            boolean lossyTcp = result.get(FlowMetric.LOSS, 0) > 0 && result.get(FlowMetric.RTT, 0) > 0;
            return result.toBuilder()
                    .put(FlowMetric.THROUGHPUT, new double[] {result.throughputBps(0) * (lossyTcp ? kept : 1)})
                    .build();
        }

        @Override
        public List<String> testedVersions() {
            return List.of("1.0");
        }

        @Override
        public String name() {
            return "sim";
        }

        @Override
        public String description() {
            return "a simulator";
        }

        @Override
        public Availability availability() {
            return Availability.found(String.valueOf(kept), "here");
        }
    }

    private Result run(Build build, boolean skipped) {
        return new SelfCheck(cache, skipped)
                .run(build, NETWORK, Run.of(NETWORK.scenario().run()));
    }

    @Test
    void aBuildIsCheckedOnceUnlessItsOutcomeIsDamaged() throws IOException {
        Build sound = new Build(1);
        assertThat(run(sound, false).notes()).isEmpty();
        run(sound, false);
        assertThat(sound.runs).isEqualTo(KnownAnswer.ALL.size() + 2);
        Files.writeString(Folders.files(cache).get(0), "pas");
        run(sound, false);
        assertThat(sound.runs).isEqualTo(2 * KnownAnswer.ALL.size() + 3);
    }

    @Test
    void aBuildThatIsWrongUnderLossStopsUnlessTheUserGoesOn() {
        run(new Build(1), false);
        Build faulty = new Build(0.7);
        assertThatThrownBy(() -> run(faulty, false))
                .isInstanceOf(EngineException.class)
                .hasMessageContainingAll(
                        "self-check of sim 0.7 failed: SACK under random loss got",
                        "tested version (1.0)",
                        "FLOWGAUGE_SKIP_SELF_CHECK=1");
        assertThat(run(faulty, true).notes()).singleElement().asString().contains("self-check was skipped");
    }

    @Test
    void aCrashIsReportedAndNotRemembered() {
        assertThatThrownBy(() -> run(new Build(0), false)).hasMessageContainingAll("it crashed", "in the self-check");
        assertThat(cache).isEmptyDirectory();
    }
}
