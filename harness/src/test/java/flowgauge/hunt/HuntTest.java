package flowgauge.hunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flowgauge.cli.Cli;
import flowgauge.compare.Metric;
import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.Feature;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.format.ScenarioFile;
import flowgauge.generate.Dice;
import flowgauge.generate.Generators;
import flowgauge.generate.Regime;
import flowgauge.routing.Network;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Scenario;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HuntTest {
    private static final Engine FLAT = new Planted(false, (network, run) -> 1e6);

    /** Gives every flow one rate, so that a test can plant an error of a known shape. */
    private record Planted(boolean simulates, ToDoubleBiFunction<Network, Run> bps) implements Engine {
        @Override
        public String name() {
            return "planted";
        }

        @Override
        public String description() {
            return "a planted error";
        }

        @Override
        public Availability availability() {
            return Availability.builtIn();
        }

        @Override
        public List<String> unsupported(Network network) {
            return List.of();
        }

        @Override
        public Set<Feature> features() {
            return EnumSet.allOf(Feature.class);
        }

        @Override
        public Result run(Network network, Run run) {
            Result.Builder result = Result.builder(network);
            BiConsumer<FlowMetric, Double> all = (figure, value) -> result.put(
                    figure,
                    DoubleStream.generate(() -> value)
                            .limit(network.flows().size())
                            .toArray());
            double rate = bps.applyAsDouble(network, run);
            all.accept(FlowMetric.THROUGHPUT, rate);
            all.accept(FlowMetric.THROUGHPUT_LOW, rate / 2);
            all.accept(FlowMetric.THROUGHPUT_HIGH, rate * 2);
            all.accept(FlowMetric.RTT, Math.pow(1e6 / rate, 2));
            List<Transfers.Transfer> transfers = Transfers.of(network, run);
            return result.transfers(
                            transfers,
                            transfers.stream()
                                    .mapToDouble(each -> 8 * each.sizeBytes() / rate)
                                    .toArray(),
                            run)
                    .build();
        }
    }

    private static Hunt.Report hunt(Engine model, Engine reference, int rounds, int jobs)
            throws IOException, InterruptedException {
        return Hunt.run(
                new Hunt.Settings(
                        model,
                        reference,
                        Target.THROUGHPUT,
                        false,
                        List.of(Regime.LOSS_FREE),
                        0.3,
                        1,
                        600,
                        rounds,
                        jobs),
                progress -> {});
    }

    @Test
    void rediscoversTheCrossTrafficError(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("my finds");
        Cli hunt = Cli.run(
                "hunt",
                "--model",
                "flow-basic",
                "--reference",
                "packet",
                "--regime",
                "loss-free",
                "--rounds",
                1,
                "--out",
                out);
        assertThat(hunt.exit()).as(hunt.err()).isZero();
        assertThat(hunt.out()).contains("flowgauge validate '" + out.resolve(FindFiles.SUITE) + "'");
        Path find = out.resolve("loss-free-cross-traffic.yaml");
        assertThat(ScenarioFile.read(find).flows()).hasSizeBetween(2, 3);

        String error = Files.readString(find).replaceFirst("(?s).*?log-error ([\\d.]+),.*", "$1");
        Cli again = Cli.run(
                "validate",
                out.resolve(FindFiles.SUITE),
                "--out",
                out.resolve("run"),
                "--plots",
                0,
                "--max-log-error",
                0.5);
        assertThat(again.exit()).isEqualTo(1);
        assertThat(again.out()).contains(error);
        Cli mended = Cli.run(
                "validate",
                find,
                "--model",
                "flow-ack",
                "--reference",
                "packet",
                "--out",
                out.resolve("ack"),
                "--plots",
                0,
                "--max-log-error",
                0.5);
        assertThat(mended.exit()).as(mended.out()).isZero();
    }

    @Test
    void shrinksToWhatTheErrorNeedsWithAnyNumberOfThreads() throws IOException, InterruptedException {
        Engine wrongWithUdp = new Planted(
                false,
                (network, run) -> network.flows().size() > 1
                                && network.flows().stream()
                                        .anyMatch(flow -> flow.flow().traffic() instanceof Traffic.Udp)
                        ? 2e6
                        : 1e6);
        Hunt.Report report = hunt(wrongWithUdp, FLAT, 1, 1);
        assertThat(report.finds()).singleElement().satisfies(find -> {
            assertThat(find.smallest()).isTrue();
            assertThat(find.trial().logError()).isEqualTo(Math.log(2));
            assertThat(find.trial().scenario().flows()).hasSize(2);
            assertThat(find.trial().scenario().switches()).hasSize(1);
            assertThat(find.trial().scenario().ports()).isEmpty();
        });
        assertThat(hunt(wrongWithUdp, FLAT, 1, 3)).isEqualTo(report);
    }

    @ParameterizedTest
    @CsvSource({"THROUGHPUT, false, 3", "THROUGHPUT, true, 1.5", "RTT, false, 9", "TRANSFER_TIME_P99, false, 3"})
    void climbsTheErrorOfItsTarget(Metric metric, boolean outsideRange, double ratio)
            throws IOException, InterruptedException {
        Engine wrongWithCodel = new Planted(
                false,
                (network, run) ->
                        network.scenario().defaults().queue().leaves().get(0).aqm() instanceof Aqm.CoDel ? 3e6 : 1e6);
        Hunt.Settings settings = new Hunt.Settings(
                wrongWithCodel,
                FLAT,
                new Target(metric, outsideRange),
                false,
                List.of(Regime.LOSSY),
                0.3,
                1,
                600,
                2,
                1);

        assertThat(Hunt.run(settings, progress -> {}).finds()).singleElement().satisfies(find -> {
            assertThat(find.trial().scenario().name()).matches("lossy-(udp-)?codel");
            assertThat(find.trial().logError()).isCloseTo(Math.log(ratio), within(1e-9));
        });
    }

    @Test
    void noiseIsNotAFind() throws IOException, InterruptedException {
        Engine noisy =
                new Planted(true, (network, run) -> 1e6 * (0.4 + 1.2 * new SplittableRandom(run.seed()).nextDouble()));
        Hunt.Report report = hunt(FLAT, noisy, 3, 1);
        assertThat(report.trials())
                .as("60 screened a round, and its best sent for confirmation")
                .isEqualTo(3 * 63);
        assertThat(report.finds()).isEmpty();
    }

    @Test
    void keepsScenariosThatBreakAnEngineAndStopsIfAllDo() throws IOException, InterruptedException {
        assertThat(hunt(failingFrom(4), FLAT, 1, 1).faults())
                .isNotEmpty()
                .allMatch(fault -> fault.scenario().flows().size() >= 4);
        assertThatThrownBy(() -> hunt(failingFrom(0), FLAT, 5, 1))
                .isInstanceOf(EngineException.class)
                .hasMessage("broke");
    }

    @Test
    void aBugInAnEngineIsAFaultToo() throws IOException, InterruptedException {
        Engine buggy = new Planted(
                false,
                (network, run) ->
                        new double[] {1e6, 1e6, 1e6, 1e6}[network.flows().size()]);

        assertThat(hunt(buggy, FLAT, 1, 1).faults())
                .isNotEmpty()
                .allMatch(fault -> fault.message().contains("ArrayIndexOutOfBounds"));
    }

    private static Engine failingFrom(int flows) {
        return new Planted(false, (network, run) -> {
            if (network.flows().size() >= flows) {
                throw new EngineException("broke");
            }
            return 1e6;
        });
    }

    @Test
    void endsWhenTheTimeIsUp() throws IOException, InterruptedException {
        Hunt.Settings endless = new Hunt.Settings(
                Engines.named("flow-ack"),
                FLAT,
                Target.THROUGHPUT,
                false,
                List.of(Regime.values()),
                0.1,
                1,
                2,
                Integer.MAX_VALUE,
                1);
        assertThat(Hunt.run(endless, progress -> {}).trials()).isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void mutantsAreValidVariedAndInTheirRegime(Regime regime) {
        Mutator mutator = new Mutator(new Dice(1), regime, new Repertoire(EnumSet.allOf(Feature.class)));
        Scenario scenario = Generators.generate("random", Map.of("regime", regime.toString(), "scheduler", "mixed"));
        Set<String> kinds = new HashSet<>();
        for (int step = 0; step < 400; step++) {
            scenario = mutator.mutate(scenario);
            assertThat(Traits.regime(scenario)).isEqualTo(regime);
            assertThat(ScenarioFile.parse("mutant", ScenarioFile.write(scenario))
                            .scenario())
                    .isEqualTo(scenario);
            kinds.add(Traits.kind(scenario));
        }
        assertThat(kinds).hasSizeGreaterThan(3);
        assertThat(String.join(" ", kinds))
                .contains(regime == Regime.LOSS_FREE ? List.of("bbr") : List.of("bbr", "dctcp", "ecn", "codel"));
    }

    @Test
    void refusesBadOptions() {
        assertThat(Cli.run("hunt", "--reference", "packet", "--regime", "losy").err())
                .contains("did you mean 'lossy'?");
        assertThat(Cli.run("hunt", "--metric", "delayp9").err()).contains("delayP99");
        assertThat(Cli.run("hunt", "--time", "0s").exit()).isEqualTo(2);
    }
}
