package flowgauge.packet;

import static flowgauge.packet.Scenarios.port;
import static flowgauge.packet.Scenarios.run;
import static flowgauge.packet.Scenarios.settings;
import static flowgauge.packet.Scenarios.star;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Trace;
import flowgauge.routing.Network;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModernTcpTest {
    private static final double FRAME_SECONDS = 1538 * 8 / 10e6;

    /** A bottleneck of 10 Mb/s and an RTT of 40 ms, which make a BDP of 34 frames. */
    private static Network bottleneck(String port, String... tcp) {
        StringBuilder flows = new StringBuilder();
        for (int i = 0; i < tcp.length; i++) {
            flows.append("{from: %s, to: c, tcp: {%s}},".formatted(i % 2 == 0 ? "a" : "b", tcp[i]));
        }
        return star("""
                defaults: {link: {delay: 10ms}, hostJitter: 500us, tcp: {window: 10000, rto: 200ms, initialWindow: 10}}
                ports: [{from: s, to: c, rate: 10Mbps, %s}]
                flows: [%s]
                run: {warmup: 15s, duration: 60s}
                """.formatted(port, flows));
    }

    private static double queue(Network network, Result result) {
        return result.get(PortMetric.QUEUE, port(network, "s->c"));
    }

    @Test
    void bbrFillsTheLinkButNotTheBuffer() {
        Network network = bottleneck("queue: {limit: 500}", "variant: bbr");
        Result result = run(network);

        assertThat(result.throughputBps(0)).isBetween(9.5e6, 9.9e6);
        assertThat(queue(network, result)).as("half a BDP").isLessThan(17);
        assertThat(result.get(FlowMetric.LOSS, 0)).isZero();
    }

    @Test
    void bbrProbesTheRttWithFourSegmentsEveryTenSeconds() {
        Network network = bottleneck("queue: {limit: 500}", "variant: bbr", "variant: bbr");
        float[] cwnd = new PacketEngine()
                .run(network, settings(network).withTrace(0.01))
                .trace()
                .values(Trace.Series.WINDOW, 0);
        int[] low = IntStream.range(1500, cwnd.length).filter(i -> cwnd[i] == 4).toArray();
        long dips = Arrays.stream(low).filter(i -> cwnd[i - 1] > 4).count();

        assertThat(dips).isBetween(4L, 6L);
        assertThat(0.01 * low.length / dips).isBetween(0.2, 0.35);
    }

    @Test
    void bbrIgnoresRandomLossThatHoldsCubicBack() {
        assertThat(run(bottleneck("loss: 0.03, queue: {limit: 100}", "variant: bbr"))
                        .throughputBps(0))
                .isGreaterThan(8.8e6);
        assertThat(run(bottleneck("loss: 0.03, queue: {limit: 100}", "variant: cubic"))
                        .throughputBps(0))
                .isLessThan(2.5e6);
    }

    /** Hock, Bless and Zitterbart, "Experimental Evaluation of BBR Congestion Control", 2017. */
    @Test
    void bbrBeatsCubicInAShallowBufferAndLosesInADeepOne() {
        assertThat(run(bottleneck("queue: {limit: 12}", "variant: bbr", "variant: cubic"))
                        .throughputBps(0))
                .isGreaterThan(7e6);
        assertThat(run(bottleneck("queue: {limit: 300}", "variant: bbr", "variant: cubic"))
                        .throughputBps(0))
                .isBetween(1e6, 5e6);
    }

    /** Alizadeh et al., SIGCOMM 2010, section 3.3: the queue peaks at the threshold and a frame for each flow. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void dctcpHoldsTheQueueAtItsThreshold(int ackEvery) {
        String tcp = "variant: dctcp, ackEvery: " + ackEvery;
        Network network = bottleneck("queue: {limit: 200, mark: 12}", tcp, tcp);
        Result result = run(network);

        assertThat(result.throughputBps(0) + result.throughputBps(1)).isGreaterThan(9.95e6);
        assertThat(result.throughputBps(0)).isCloseTo(5e6, withinPercentage(15));
        assertThat(queue(network, result)).isBetween(8.0, 14.0);
        assertThat(result.get(FlowMetric.LOSS, 0)).isZero();
        assertThat(result.get(FlowMetric.MARKING, 0))
                .isBetween(0.15, 0.4)
                .isCloseTo(result.get(PortMetric.MARKING, port(network, "s->c")), withinPercentage(20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reno    | mark: 20
            newreno | codel: {}
            sack    | red: {min: 10, max: 30}
            cubic   | fqCodel: {}
            """)
    void marksTakeThePlaceOfDrops(String variant, String aqm) {
        Network network = bottleneck("queue: {limit: 100, " + aqm + "}", "ecn: true, variant: " + variant);
        Result marked = run(network);
        Result plain = run(bottleneck("queue: {limit: 100, " + aqm + "}", "variant: " + variant));

        assertThat(marked.get(FlowMetric.LOSS, 0)).isZero();
        assertThat(marked.get(FlowMetric.MARKING, 0)).isPositive();
        assertThat(marked.throughputBps(0)).isGreaterThan(8e6);
        assertThat(queue(network, marked)).isLessThan(20);
        assertThat(plain.get(FlowMetric.LOSS, 0)).isPositive();
        assertThat(plain.get(FlowMetric.MARKING, 0)).isNaN();
    }

    @Test
    void codelKeepsTheDelayNearItsTarget() {
        Network network = bottleneck("queue: {limit: 1000, codel: {}}", "variant: cubic", "variant: cubic");
        Result result = run(network);

        assertThat(queue(network, result) * FRAME_SECONDS).isBetween(0.002, 0.01);
        assertThat(result.throughputBps(0) + result.throughputBps(1)).isGreaterThan(9.2e6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "limit: 100, fqCodel: {}",
                "scheduler: priority, children: [{class: 1}, {limit: 150kB, fqCodel: {}}]"
            })
    void fqCodelShieldsFlowsFromAFlood(String queue) {
        Result result = run(star("""
                defaults: {link: {delay: 1ms}}
                ports: [{from: s, to: c, rate: 10Mbps, queue: {%s}}]
                flows:
                  - {type: udp, from: a, to: c, rate: 200kbps}
                  - {type: udp, from: b, to: c, rate: 30Mbps}
                  - {from: a, to: c, tcp: {variant: cubic, window: 1000}}
                """.formatted(queue)));

        assertThat(result.get(FlowMetric.LOSS, 0)).isZero();
        assertThat(result.get(FlowMetric.DELAY_P99, 0)).isLessThan(0.0022 + 2 * FRAME_SECONDS);
        assertThat(result.throughputBps(2)).isCloseTo(4.9e6, withinPercentage(3));
    }
}
