package flowgauge.packet;

import static flowgauge.packet.Scenarios.port;
import static flowgauge.packet.Scenarios.run;
import static flowgauge.packet.Scenarios.star;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.routing.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueueTest {
    private static final double FRAME_SECONDS = 1538 * 8 / 100e6;

    /** Offers 80 Mb/s of full frames in class 0 and 70 Mb/s of small ones in class 1 to a port of 100 Mb/s. */
    private static Network overloaded(String queue) {
        return star("""
                ports: [{from: s, to: c, queue: %s}]
                flows:
                  - {type: udp, from: a, to: c, rate: 80Mbps}
                  - {type: udp, from: b, to: c, rate: 70Mbps, frame: 500B, class: 1}
                run: {warmup: 0.5s, duration: 1s}
                """.formatted(queue));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {scheduler: priority, children: [{class: 0}, {class: 1}]}                                   | 80 | 20
            {scheduler: priority, children: [{class: 1}, {}]}                                           | 30 | 70
            {scheduler: priority, children: [{class: 0, shape: 45Mbps}, {class: 1}]}                    | 45 | 55
            {scheduler: wfq, children: [{class: 0, weight: 2}, {class: 1, weight: 3}]}                  | 40 | 60
            {scheduler: wfq, children: [{class: 0, weight: 9}, {class: 1}]}                             | 80 | 20
            {scheduler: wfq, shape: 40Mbps, children: [{class: 0, weight: 3}, {class: 1}]}              | 30 | 10
            {scheduler: wfq, children: [{class: 0}, {scheduler: priority, weight: 2, children: [{}]}]}  | 33.3 | 66.7
            """)
    void treesShareBytes(String queue, double firstMbps, double secondMbps) {
        Result result = run(overloaded(queue));

        assertThat(result.throughputBps(0)).isCloseTo(firstMbps * 1e6, withinPercentage(0.3));
        assertThat(result.throughputBps(1)).isCloseTo(secondMbps * 1e6, withinPercentage(0.3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{limit: 7}",
                "{limit: unlimited}",
                "{limit: 9kB}",
                "{limit: 20, shape: 30Mbps}",
                "{limit: 100, red: {min: 5, max: 15}}"
            })
    void aFifoAtOneEventAgreesWithTheSameQueueUnderAScheduler(String fifo) {
        Network network = overloaded(fifo);
        Result direct = run(network);
        Result scheduled = run(overloaded("{scheduler: priority, children: [" + fifo + "]}"));

        for (int flow = 0; flow < 2; flow++) {
            assertThat(direct.throughputBps(flow)).isEqualTo(scheduled.throughputBps(flow));
            assertThat(direct.get(FlowMetric.DELAY, flow)).isEqualTo(scheduled.get(FlowMetric.DELAY, flow));
        }
        int out = port(network, "s->c");
        for (PortMetric metric : PortMetric.values()) {
            assertThat(direct.get(metric, out)).isCloseTo(scheduled.get(metric, out), within(1e-3));
        }
        assertThat(direct.counters().get("events"))
                .isLessThan(scheduled.counters().get("events"));
    }

    @ParameterizedTest
    @CsvSource({"10, 10", "15380B, 10", "15379B, 9"})
    void theLimitCountsWaitingFramesOnly(String limit, int frames) {
        Network network = star("""
                ports: [{from: s, to: c, rate: 1Mbps, queue: {limit: %s}}]
                flows: [{type: udp, from: a, to: c, rate: 100Mbps}]
                """.formatted(limit));
        Result result = run(network);

        int out = port(network, "s->c");
        assertThat(result.get(PortMetric.QUEUE, out)).isCloseTo(frames, within(0.02));
        assertThat(result.get(PortMetric.UTILISATION, out)).isCloseTo(1, within(1e-9));
        assertThat(result.get(PortMetric.LOSS, out)).isCloseTo(0.99, within(1e-4));
        assertThat(result.get(FlowMetric.DELAY, 0))
                .isCloseTo((frames + 1) * 100 * FRAME_SECONDS, withinPercentage(0.2));
    }

    /** Spread drops come at gaps uniform in 1 to 1/p - 1, so they lose 2p, where p = 0.1 (average - 20) / 100. */
    @Test
    void redHoldsTheQueueWhereItsDropsMatchTheOverload() {
        Network network = star("""
                ports: [{from: s, to: c, rate: 90Mbps, queue: {limit: 500, red: {min: 20, max: 120}}}]
                flows: [{type: udp, from: a, to: c, rate: 100Mbps}]
                """);
        Result result = run(network);

        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(0.1, within(0.002));
        assertThat(result.get(PortMetric.QUEUE, port(network, "s->c"))).isCloseTo(70, within(2.0));
    }

    @Test
    void redForgetsItsAverageWhileIdle() {
        Result result = run(star("""
                ports: [{from: s, to: c, rate: 50Mbps, queue: {limit: 500, red: {min: 2, max: 4, weight: 0.01}}}]
                flows:
                  - {type: udp, from: a, to: c, rate: 100Mbps, stop: 1s}
                  - {type: udp, from: b, to: c, rate: 1Mbps, start: 2s}
                """));

        assertThat(result.get(FlowMetric.LOSS, 1)).isZero();
    }

    @Test
    void linkLossComesAfterSendingAndIsIndependent() {
        Network network = star("""
                ports: [{from: s, to: c, loss: 0.2}]
                flows: [{type: udp, from: a, to: c, rate: 90Mbps}]
                """);
        Result result = run(network);

        assertThat(result.get(PortMetric.UTILISATION, port(network, "s->c"))).isCloseTo(0.9, within(1e-4));
        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(0.2, within(0.01));
        assertThat(result.get(FlowMetric.LOSS_EPISODE, 0)).isCloseTo(1 / 0.8, within(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", {between: [c, spare]}"})
    void delayAddsSendingPropagationProcessingAndJitter(String secondLink) {
        Result result = run(Scenarios.parse("""
                hosts: [a, c]
                switches: [{name: s, processing: 30us}, spare]
                defaults: {link: {delay: 1ms}, hostJitter: 100us}
                links: [{between: [a, s]}, {between: [s, c]}%s]
                flows: [{type: udp, from: a, to: c, rate: 50Mbps}]
                """.formatted(secondLink)));

        assertThat(result.get(FlowMetric.DELAY, 0)).isCloseTo(2 * FRAME_SECONDS + 2e-3 + 30e-6 + 50e-6, within(1e-6));
    }

    @Test
    void jitterKeepsTheOrderSoTcpSeesNoLoss() {
        Network network = star("""
                defaults: {hostJitter: 5ms, queue: {limit: unlimited}}
                flows: [{from: a, to: c}]
                """);
        Result result = run(network);

        assertThat(result.throughputBps(0) * result.get(FlowMetric.RTT, 0))
                .isCloseTo(14 * 1538 * 8, withinPercentage(0.5));
    }
}
