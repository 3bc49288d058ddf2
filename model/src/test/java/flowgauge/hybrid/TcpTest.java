package flowgauge.hybrid;

import static flowgauge.hybrid.Runs.BOTTLENECK;
import static flowgauge.hybrid.Runs.cuts;
import static flowgauge.hybrid.Runs.dumbbell;
import static flowgauge.hybrid.Runs.run;
import static flowgauge.hybrid.Runs.traced;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Trace;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TCP against closed forms. Frames are 1000 bytes, so 8 Mb/s is 1000 frames a second. */
class TcpTest {
    private static final double STEP = 0.005;

    /** One flow through a pipe of 100 frames. */
    private static Result sawtooth(String variant, int queue) {
        return traced(dumbbell("rate: 8Mbps, delay: 49.458ms", """
                defaults: {queue: {limit: %s}, tcp: {variant: %s, window: 10000, mss: 922B}}
                flows: [{from: a, to: c, start: 0s}]
                run: {warmup: 40s, duration: 300s}
                """.formatted(queue, variant)), STEP);
    }

    private static double lastPeriodSeconds(Result result) {
        int[] cuts = cuts(result, 0);
        return (cuts[cuts.length - 1] - cuts[cuts.length - 2]) * STEP;
    }

    @ParameterizedTest
    @ValueSource(strings = {"reno", "newreno", "sack"})
    void aQueueAsLongAsThePipeKeepsTheLinkBusy(String variant) {
        Result result = sawtooth(variant, 100);

        int[] cuts = cuts(result, 0);
        float[] window = result.trace().values(Trace.Series.WINDOW, 0);
        int last = cuts[cuts.length - 1];
        assertThat(window[last - 1]).isCloseTo(202, within(1.1f));
        assertThat(window[last]).isCloseTo(101, within(0.6f));
        // A round trip lasts w frame times, and w takes each value from W/2 to W once: 3 W^2 / 8 frames.
        assertThat(lastPeriodSeconds(result)).isCloseTo(3 * 202 * 202 / 8.0 / 1000, withinPercentage(2));
        assertThat(result.throughputBps(0)).isCloseTo(8e6, withinPercentage(0.2));
        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(8 / (3.0 * 202 * 202), withinPercentage(10));
    }

    @Test
    void aTinyQueueLeavesAQuarterOfTheLinkUnused() {
        Result result = sawtooth("sack", 2);

        assertThat(lastPeriodSeconds(result)).isCloseTo((104 / 2.0 + 1) * 0.1, withinPercentage(3));
        assertThat(result.get(PortMetric.UTILISATION, BOTTLENECK)).isCloseTo(0.75 * 1.04, within(0.02));
    }

    @Test
    void cubicKeepsSevenTenthsOfItsWindow() {
        Result result = sawtooth("cubic", 100);

        int[] cuts = cuts(result, 0);
        float[] window = result.trace().values(Trace.Series.WINDOW, 0);
        int last = cuts[cuts.length - 1];
        assertThat(window[last] / window[last - 1]).isCloseTo(0.7f, within(0.01f));
        assertThat(lastPeriodSeconds(result)).isLessThan(lastPeriodSeconds(sawtooth("sack", 100)));
    }

    @Test
    void slowStartDoublesTheWindowInEachRoundTripUpToTheCap() {
        Result result = traced(dumbbell("rate: 100Gbps, delay: 50ms", """
                flows: [{from: a, to: c, start: 0s, tcp: {window: 20}}]
                run: {warmup: 0s, duration: 1s}
                """), 0.05);

        float[] window = result.trace().values(Trace.Series.WINDOW, 0);
        float[] midRound = {window[0], window[2], window[4], window[6], window[8], window[10], window[12], window[14]};
        assertThat(midRound).containsExactly(new float[] {0, 1, 2, 4, 8, 16, 20, 20}, within(1e-3f));
    }

    @Test
    void overshootCostsRenoAndNewRenoATimeoutButNotSack() {
        assertThat(leastWindowAfterSlowStart("sack")).isGreaterThan(50);
        assertThat(leastWindowAfterSlowStart("newreno")).isEqualTo(1);
        assertThat(leastWindowAfterSlowStart("reno")).isEqualTo(1);
    }

    private static double leastWindowAfterSlowStart(String variant) {
        Result result = sawtooth(variant, 100);
        float[] window = result.trace().values(Trace.Series.WINDOW, 0);
        double least = Double.POSITIVE_INFINITY;
        for (int cut : cuts(result, 0)) {
            least = Math.min(least, window[cut]);
        }
        return least;
    }

    @ParameterizedTest
    @CsvSource({"0.0002, 1", "0.002, 1", "0.0005, 2"})
    void randomLossGivesTheSquareRootLaw(double loss, int ackEvery) {
        Result result = run(dumbbell("rate: 100Gbps, delay: 50ms, loss: " + loss, """
                defaults: {queue: {limit: unlimited}}
                flows: [{from: a, to: c, tcp: {variant: sack, window: 10000, mss: 922B, ackEvery: %s}}]
                run: {warmup: 100s, duration: 10000s}
                """.formatted(ackEvery)));

        // 1.31 is the constant for independent losses; periodic ones give the better known sqrt(3/2).
        double window = 1.31 / Math.sqrt(loss * ackEvery);
        assertThat(result.throughputBps(0)).isCloseTo(window * 8000 / 0.1, withinPercentage(8));
        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(loss, withinPercentage(8));
    }

    @Test
    void aWindowOfOneWaitsOutEveryLoss() {
        Result result = run(dumbbell("rate: 100Gbps, delay: 5ms", """
                ports: [{from: left, to: right, loss: 0.02}]
                flows: [{from: a, to: c, tcp: {window: 1, mss: 922B, rto: 500ms}}]
                run: {warmup: 0s, duration: 2000s}
                """));

        // The k-th loss in a row has the probability p^k and costs 2^(k-1) timeouts.
        double secondsPerSegment = 0.01 + 0.5 * 0.02 / (1 - 2 * 0.02);
        assertThat(result.throughputBps(0)).isCloseTo(8000 / secondsPerSegment, withinPercentage(4));
        assertThat(result.caveat(0)).contains("timeouts");
    }

    @Test
    void likeFlowsFallIntoStep() {
        Result result = traced(dumbbell("rate: 8Mbps, delay: 20ms", """
                defaults: {queue: {limit: 60}, tcp: {variant: sack, window: 10000, mss: 922B}}
                flows: [{from: a, to: c, start: 0s}, {from: b, to: d, start: 7s}]
                run: {warmup: 20s, duration: 400s}
                """), 0.01);

        int[] other = cuts(result, 1);
        assertThat(Arrays.stream(cuts(result, 0))
                        .mapToDouble(cut -> Arrays.stream(other).anyMatch(at -> Math.abs(at - cut) <= 15) ? 1 : 0)
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.7);
        assertThat(result.throughputBps(0)).isCloseTo(4e6, withinPercentage(10));
    }

    @Test
    void clustersOverflowAShortQueueLongBeforeTheLinkIsFull() {
        String yaml = dumbbell("rate: 100Mbps, delay: 20ms", """
                defaults: {queue: {limit: 20}, tcp: {variant: sack, window: 10000, mss: 922B}}
                ports: [{from: right, to: d, delay: 27ms}]
                flows: [{from: a, to: c}, {from: b, to: d}, {from: b, to: c}, {from: a, to: d}]
                run: {warmup: 20s, duration: 100s}
                """);

        // An even fluid would lose nothing below the full rate, and so use at least three quarters of it.
        assertThat(run(yaml).get(PortMetric.UTILISATION, BOTTLENECK)).isBetween(0.2, 0.65);
    }

    @Test
    void acksLoadTheReversePathAndWaitInItsQueue() {
        Result result = run(dumbbell("rate: 100Mbps", """
                ports: [{from: right, to: left, rate: 672kbps, queue: {limit: 100}}]
                flows: [{from: a, to: c, tcp: {window: 20, mss: 922B}}]
                """));

        assertThat(result.throughputBps(0)).isCloseTo(8e6, withinPercentage(0.5));
        assertThat(result.get(FlowMetric.RTT, 0)).isCloseTo(0.02, withinPercentage(0.5));
        assertThat(result.get(FlowMetric.DELAY, 0)).isLessThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 2", "4, 3", "15, 4", "16, 5", "29, 5", "30, 6"})
    void aTransferTakesAHandshakeAndWholeRounds(int segments, int rounds) {
        Result result = run(dumbbell("rate: 100Gbps, delay: 50ms", """
                flows: [{type: onoff, from: a, to: c, size: %sB, idle: 1s}]
                run: {warmup: 0s, duration: 1000s}
                """.formatted(1460 * segments)));

        double seconds = 0.1 + rounds * 0.1 - 0.05;
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0)).isCloseTo(seconds, withinPercentage(0.1));
        assertThat(result.get(FlowMetric.ACTIVE, 0)).isCloseTo(seconds / (seconds + 1), withinPercentage(0.5));
        assertThat(result.throughputBps(0)).isCloseTo(segments * 1538 * 8 / (seconds + 1), withinPercentage(0.5));
    }

    @Test
    void theTransferUnderWayAtTheStopIsFinishedAndIsTheLast() {
        Result result = run(dumbbell("rate: 12.304Mbps", """
                defaults: {queue: {limit: unlimited}}
                flows: [{type: onoff, from: a, to: c, size: 1460kB, idle: 0s, start: 0s, stop: 0.5s}]
                run: {warmup: 0s, duration: 4s}
                """));

        assertThat(result.throughputBps(0)).isCloseTo(12.304e6 / 4, withinPercentage(0.1));
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0)).isCloseTo(1, withinPercentage(1));
    }

    @Test
    void sourcesOnOneLinkFollowEngsetsDistribution() {
        Result result = run(dumbbell("rate: 12.304Mbps", """
                defaults: {queue: {limit: unlimited}}
                flows:
                  - {type: onoff, from: a, to: c, count: 2, size: {distribution: exponential, mean: 1460kB},
                     idle: {distribution: exponential, mean: 2s}}
                run: {warmup: 0s, duration: 6000s}
                """));

        // A transfer alone takes 1 s, so the weights of 0, 1 and 2 transfers are 1, 2/2 and 2/4.
        assertThat(result.activeDistribution()).containsExactly(new double[] {0.4, 0.4, 0.2}, within(0.025));
    }

    @Test
    void unequalPathsMakeSackMistakeReorderingForLoss() {
        String yaml = """
                hosts: [a, b]
                switches: [x, y]
                defaults: {link: {rate: 10Mbps, delay: 2ms}, tcp: {variant: sack, window: 64}}
                links: [{between: [a, x]}, {between: [x, b]}, {between: [a, y]}, {between: [y, b], delay: %s}]
                flows: [{from: a, to: b, paths: [{path: [a, x, b]}, {path: [a, y, b]}]}]
                """;

        assertThat(run(yaml.formatted("2ms")).throughputBps(0)).isCloseTo(20e6, withinPercentage(0.5));
        assertThat(run(yaml.formatted("12ms")).throughputBps(0)).isLessThan(8e6);
    }
}
