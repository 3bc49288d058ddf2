package flowgauge.hybrid;

import static flowgauge.hybrid.Runs.BOTTLENECK;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queues under UDP, whose fluid has exact answers. 8 Mb/s is 1000 frames of 1000 bytes a second. */
class QueueTest {
    @ParameterizedTest
    @ValueSource(strings = {"100", "100kB"})
    void fillsOverflowsAndEmptiesAtTheExactTimes(String limit) {
        Result result = traced(dumbbell("rate: 8Mbps", """
                defaults: {queue: {limit: %s}}
                flows: [{type: udp, from: a, to: c, rate: 10Mbps, frame: 1000B, start: 1s, stop: 2s}]
                run: {warmup: 0s, duration: 4s}
                """.formatted(limit)), 0.05);

        // It gains 250 frames a second until 1.4 s, and after 2 s it loses 1000 a second.
        float[] queue = result.trace().values(Trace.Series.QUEUE, BOTTLENECK);
        assertThat(new float[] {queue[19], queue[23], queue[27], queue[39], queue[40], queue[41]})
                .containsExactly(new float[] {0, 50, 100, 100, 50, 0}, within(1e-3f));
        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(150.0 / 1250, within(1e-6));
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isCloseTo((20 + 60 + 5) / 4.0, within(1e-4));
        assertThat(result.get(FlowMetric.DELAY, 0)).isCloseTo(85.0 / 1100 + 0.001, within(1e-6));
        assertThat(result.get(FlowMetric.FIRST_HALF_THROUGHPUT, 0)).isCloseTo(4e6, withinPercentage(1e-3));
        assertThat(result.counters().get("steps")).isLessThan(30);
    }

    @Test
    void aLimitInFramesCountsFramesOfAnySize() {
        Result result = run(dumbbell("rate: 8Mbps", """
                defaults: {queue: {limit: 60}}
                flows:
                  - {type: udp, from: a, to: c, rate: 8Mbps, frame: 1000B}
                  - {type: udp, from: b, to: d, rate: 2Mbps, frame: 125B}
                """));

        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isCloseTo(60, within(1e-3));
        assertThat(result.throughputBps(1)).isCloseTo(1.6e6, withinPercentage(0.01));
        // 20 long frames and 40 short ones wait, and then the frame itself is sent.
        assertThat(result.get(FlowMetric.DELAY, 0)).isCloseTo(0.026, withinPercentage(0.1));
    }

    @Test
    void redSettlesWhereItsDropsMatchTheExcess() {
        Result result = run(dumbbell("rate: 8Mbps", """
                defaults: {queue: {limit: 1000, red: {min: 20, max: 120, probability: 0.2, weight: 0.02}}}
                flows: [{type: udp, from: a, to: c, rate: 10Mbps, frame: 1000B}]
                run: {warmup: 20s, duration: 10s}
                """));

        // Evenly spread drops take 2p / (1 + p) of the frames, and that is a fifth at p = 1/9.
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isCloseTo(20 + 100 / 9.0 / 0.2, withinPercentage(2));
        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(0.2, within(0.002));
    }

    @Test
    void redHoldsItsUpperThresholdUnderHeavyOverload() {
        Result result = run(dumbbell("rate: 8Mbps", """
                defaults: {queue: {limit: 1000, red: {min: 20, max: 50, weight: 0.05}}}
                flows: [{type: udp, from: a, to: c, rate: 16Mbps, frame: 1000B}]
                """));

        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isCloseTo(50, within(2.0));
    }

    @Test
    void weightsShareWhatALightClassLeaves() {
        Result result = run(dumbbell("rate: 8Mbps", """
                defaults: {queue: {scheduler: wfq, children: [{class: 0, weight: 9}, {class: 1, weight: 2}, {class: 2}]}}
                flows:
                  - {type: udp, from: a, to: c, rate: 2Mbps}
                  - {type: udp, from: a, to: c, rate: 9Mbps, class: 1}
                  - {type: udp, from: b, to: d, rate: 9Mbps, class: 2, frame: 100B}
                """));

        assertThat(new double[] {result.throughputBps(0), result.throughputBps(1), result.throughputBps(2)})
                .containsExactly(new double[] {2e6, 4e6, 2e6}, within(1.0));
    }

    @Test
    void priorityWaitsOnlyForTheFrameBeingSent() {
        Result result = run(dumbbell("rate: 8Mbps, delay: 0s", """
                defaults: {queue: {scheduler: priority, children: [{class: 0}, {class: 1}]}}
                flows:
                  - {type: udp, from: a, to: c, rate: 1Mbps, frame: 100B}
                  - {type: udp, from: b, to: d, rate: 9Mbps, class: 1, frame: 1000B}
                """));

        assertThat(result.get(FlowMetric.DELAY, 0)).isCloseTo(0.0005 + 0.0001, withinPercentage(0.1));
    }

    @Test
    void starvedTcpResumesWhenThePriorityTrafficStops() {
        String yaml = dumbbell("rate: 8Mbps", """
                defaults: {queue: {scheduler: priority, children: [{class: 0}, {class: 1, limit: 50}]}}
                flows: [{type: udp, from: a, to: c, rate: 9Mbps, start: 1s, stop: 5s}, {from: b, to: d, class: 1}]
                run: {warmup: %s, duration: 2s}
                """);

        Result starved = run(yaml.formatted("2s"));
        assertThat(starved.throughputBps(1)).isZero();
        assertThat(starved.get(FlowMetric.RTT, 1)).isNaN();
        assertThat(run(yaml.formatted("5.1s")).throughputBps(1)).isCloseTo(8e6, withinPercentage(0.5));
    }

    @Test
    void burstsSendTheirMeanRate() {
        Result result = run(dumbbell("rate: 8Mbps", """
                flows: [{type: udp, from: a, to: c, rate: 4Mbps, burst: 10ms, idle: 30ms, start: 0s}]
                """));

        assertThat(result.throughputBps(0)).isCloseTo(1e6, withinPercentage(1e-4));
    }

    @Test
    void eachMulticastReceiverFeelsItsOwnBranch() {
        Result result = run(dumbbell("rate: 8Mbps", """
                ports: [{from: right, to: d, rate: 3Mbps}]
                flows: [{type: udp, from: a, to: [b, c, d], rate: 6Mbps}]
                """));

        assertThat(new double[] {result.throughputBps(0), result.throughputBps(1), result.throughputBps(2)})
                .containsExactly(new double[] {6e6, 6e6, 3e6}, within(1.0));
        assertThat(result.get(PortMetric.UTILISATION, BOTTLENECK)).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void pathsCarryAFlowByTheirWeights() {
        Result result = run("""
                hosts: [a, b]
                switches: [x, y]
                links: [{between: [a, x]}, {between: [a, y]}, {between: [x, b], rate: 4Mbps}, {between: [y, b]}]
                flows: [{type: udp, from: a, to: b, rate: 8Mbps, paths: [{path: [a, x, b], weight: 3}, {path: [a, y, b]}]}]
                """);

        assertThat(result.throughputBps(0)).isCloseTo(4e6 + 2e6, within(1.0));
        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(0.25, within(1e-6));
    }
}
