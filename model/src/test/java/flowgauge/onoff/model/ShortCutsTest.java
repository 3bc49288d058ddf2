package flowgauge.onoff.model;

import static flowgauge.engine.FlowMetric.TRANSFER_TIME;
import static flowgauge.onoff.model.Fixtures.dumbbell;
import static flowgauge.onoff.model.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.onoff.averaging.Effort;
import flowgauge.routing.Network;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each way of avoiding 2^N solves, against solving them all. */
class ShortCutsTest {
    private static final String BOTTLENECK = "rate: 10Mbps, delay: 5ms";

    private static String source(String from, String to, int count, String size, String idle) {
        return "  - {type: onoff, from: %s, to: %s, count: %d, size: %s, idle: %s}\n"
                .formatted(from, to, count, size, idle);
    }

    private static int solves(Result result) {
        return Objects.requireNonNull(result.convergence()).iterations();
    }

    private static void assertSame(Result quick, Result full) {
        for (int flow = 0; flow < full.flowCount(); flow++) {
            assertThat(quick.throughputBps(flow)).isCloseTo(full.throughputBps(flow), withinPercentage(0.1));
        }
        for (int port = 0; port < full.portCount(); port++) {
            assertThat(quick.get(PortMetric.UTILISATION, port))
                    .isCloseTo(full.get(PortMetric.UTILISATION, port), within(1e-3));
        }
        assertThat(quick.activeDistribution()).containsExactly(full.activeDistribution(), within(1e-3));
        assertThat(solves(quick)).isLessThan(solves(full));
    }

    @ParameterizedTest
    @EnumSource
    void aCountEqualsItsSourcesOneByOne(OnOffModel model) {
        Network counted = dumbbell(BOTTLENECK, "flows:\n" + source("a", "x", 5, "200kB", "1s"));
        Network listed = dumbbell(
                BOTTLENECK, "flows:\n" + source("a", "x", 1, "200kB", "1s").repeat(5));

        Result full = solve(model, listed, Fixtures.FULL);

        assertThat(solve(model, counted).throughputBps(0)).isCloseTo(5 * full.throughputBps(2), withinPercentage(0.1));
        assertSame(solve(model, listed), full);
    }

    @ParameterizedTest
    @EnumSource
    void sourcesOnLikeLinksOfTheirOwnCollapse(OnOffModel model) {
        Network network = dumbbell(
                BOTTLENECK,
                "flows:\n" + source("a", "x", 1, "500kB", "1s") + source("b", "y", 1, "500kB", "1s")
                        + source("c", "z", 1, "500kB", "1s"));

        assertSame(solve(model, network), solve(model, network, Fixtures.FULL));
    }

    @Test
    void sourcesOnUnlikeLinksDoNotCollapse() {
        Network network = dumbbell(
                BOTTLENECK,
                "ports: [{from: t, to: y, rate: 1Mbps}]\nflows:\n" + source("a", "x", 1, "500kB", "1s")
                        + source("b", "y", 1, "500kB", "1s"));

        Result result = solve(OnOffModel.TWO_STATE, network);

        assertThat(result.get(TRANSFER_TIME, 1)).isGreaterThan(5 * result.get(TRANSFER_TIME, 0));
    }

    @ParameterizedTest
    @EnumSource
    void groupsThatShareNoPortSplit(OnOffModel model) {
        Network network = dumbbell(
                BOTTLENECK,
                "flows:\n" + source("a", "b", 4, "20MB", "1s") + source("x", "y", 5, "10MB", "0.5s")
                        + "  - {type: tcp, from: c, to: z}");

        assertSame(solve(model, network), solve(model, network, Fixtures.FULL));
    }

    @ParameterizedTest
    @EnumSource
    void samplingAgreesWithinItsStatedError(OnOffModel model) {
        int count = model == OnOffModel.THREE_STATE ? 3 : 6;
        Network network = dumbbell(
                BOTTLENECK,
                "ports: [{from: t, to: y, rate: 4Mbps}]\nflows:\n"
                        + source("a", "x", count, "200kB", "2s")
                        + source("b", "y", count, "50kB", "1s")
                        + source("c", "z", count, "2MB", "300s"));

        assertAgrees(solve(model, network, Fixtures.SAMPLED), solve(model, network));
    }

    @ParameterizedTest
    @EnumSource(names = {"TWO_STATE", "COUPLED_TWO_STATE", "COUPLED_THREE_STATE"})
    void samplingFollowsManySourcesIntoOverload(OnOffModel model) {
        Network network = dumbbell(BOTTLENECK, "flows:\n" + source("a", "x", 600, "100kB", "40s"));

        assertAgrees(solve(model, network, Fixtures.SAMPLED), solve(model, network));
    }

    @Test
    void leapsFollowTheChainNearSaturation() {
        Network network = dumbbell(
                BOTTLENECK, "flows:\n" + source("a", "x", 30, "100kB", "3.5s") + source("b", "y", 20, "300kB", "10s"));

        assertAgrees(
                solve(OnOffModel.COUPLED_THREE_STATE, network, Fixtures.SAMPLED),
                solve(OnOffModel.COUPLED_THREE_STATE, network));
    }

    private static void assertAgrees(Result sampled, Result exact) {
        assertThat(exact.notes()).isEmpty();
        assertThat(sampled.notes()).singleElement().asString().contains("sampled");
        double error = Objects.requireNonNull(sampled.counters().get("sampling_error_max"));
        assertThat(error).isLessThan(0.08);
        for (int flow = 0; flow < exact.flowCount(); flow++) {
            // The stated error is two standard deviations.
            assertThat(sampled.get(TRANSFER_TIME, flow))
                    .isCloseTo(exact.get(TRANSFER_TIME, flow), withinPercentage(100 * 2 * error));
            assertThat(sampled.throughputBps(flow)).isCloseTo(exact.throughputBps(flow), withinPercentage(2));
        }
    }

    @Test
    void theSameSeedGivesTheSameSampleAndTheEffortBoundsIt() {
        String flows = IntStream.range(0, 40)
                .mapToObj(i -> source("a", "x", 1, (20 + i) + "kB", "2s"))
                .reduce("flows:\n", String::concat);
        Effort little = new Effort(true, 0, 60_000, 0);
        Network network = dumbbell(BOTTLENECK, flows);

        Result first = solve(OnOffModel.COUPLED_THREE_STATE, network, little);
        Result again = solve(OnOffModel.COUPLED_THREE_STATE, network, little);
        Result other = solve(OnOffModel.COUPLED_THREE_STATE, dumbbell(BOTTLENECK, flows + "run: {seed: 2}"), little);

        assertThat(again.throughputBps(7)).isEqualTo(first.throughputBps(7)).isNotEqualTo(other.throughputBps(7));
        assertThat(solves(first)).isLessThan(600);
    }
}
