package flowgauge.packet;

import static flowgauge.packet.Scenarios.parse;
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
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
    @ParameterizedTest
    @ValueSource(strings = {"reno", "newreno", "sack", "cubic"})
    void aWindowLimitedFlowSendsItsWindowEachRoundTrip(String variant) {
        Result result = run(star("""
                defaults: {link: {delay: 2ms}}
                flows: [{from: a, to: c, tcp: {variant: %s}}]
                """.formatted(variant)));
        double roundTrip = 4 * 2e-3 + 2 * (1538 + 84) * 8 / 100e6;

        assertThat(result.get(FlowMetric.RTT, 0)).isCloseTo(roundTrip, within(1e-9));
        assertThat(result.throughputBps(0)).isCloseTo(14 * 1538 * 8 / roundTrip, withinPercentage(0.2));
        assertThat(result.get(FlowMetric.ACTIVE, 0)).isNaN();
        assertThat(result.activeDistribution()).isEmpty();
    }

    @Test
    void aTransferTakesItsHandshakeAndItsSegments() {
        Result result = run(star("""
                defaults: {link: {delay: 5ms}}
                flows: [{type: onoff, from: a, to: c, size: 1560B, idle: 50ms}]
                run: {duration: 100s}
                """));
        // The handshake's last ACK leaves ahead of the first segment, and so delays it once and not at each hop.
        double seconds = 5 * 10e-3 + (2 * (84 + 84 + 1538 + 84 + 178) + 84) * 8 / 100e6;

        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0)).isCloseTo(seconds, within(1e-9));
        assertThat(result.throughputBps(0)).isCloseTo((1538 + 178) * 8 / (seconds + 0.05), withinPercentage(0.2));
        assertThat(result.get(FlowMetric.ACTIVE, 0)).isCloseTo(seconds / (seconds + 0.05), within(1e-3));
    }

    /** On a link that is shared equally, P(n) is proportional to load^n N! / (N - n)!, whatever the sizes. */
    @Test
    void activeSourcesFollowTheEngsetDistribution() {
        Result result = run(star("""
                flows:
                  - {type: onoff, from: a, to: c, count: 3, tcp: {window: 4, initialWindow: 4},
                     size: {distribution: exponential, mean: 146kB}, idle: {distribution: exponential, mean: 24.608ms}}
                run: {duration: 100s}
                """));
        double[] weights = {1, 3 * 0.5, 6 * 0.25, 6 * 0.125};

        for (int active = 0; active <= 3; active++) {
            assertThat(result.activeDistribution()[active]).isCloseTo(weights[active] / 4.75, within(0.02));
        }
        assertThat(result.get(FlowMetric.ACTIVE, 0)).isCloseTo(6.75 / 4.75, withinPercentage(4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"type: tcp", "type: udp, rate: 100Mbps"})
    void aFlowSendsOnlyFromItsStartToItsStop(String type) {
        Result result = run(star("""
                flows: [{%s, from: a, to: c, start: 0.5s, stop: 1.5s}]
                run: {warmup: 0s, duration: 4s}
                """.formatted(type)));

        assertThat(result.throughputBps(0)).isCloseTo(25e6, withinPercentage(0.5));
        assertThat(result.get(FlowMetric.FIRST_HALF_THROUGHPUT, 0)).isEqualTo(2 * result.throughputBps(0));
    }

    @Test
    void theTransferUnderWayAtTheStopIsFinishedAndIsTheLast() {
        Result result = run(star("""
                flows: [{type: onoff, from: a, to: c, size: 14.6MB, idle: 0s, start: 0s, stop: 0.5s}]
                run: {warmup: 0s, duration: 4s}
                """));

        assertThat(result.throughputBps(0)).isEqualTo(10_000 * 1538 * 8 / 4.0);
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0)).isCloseTo(1.23, withinPercentage(0.5));
        assertThat(result.get(FlowMetric.ACTIVE, 0)).isCloseTo(1.23 / 4, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"burst: 100ms, idle: 300ms", "burst: 50us, idle: {distribution: exponential, mean: 150us}"})
    void burstsGiveTheirMeanRateHoweverShort(String periods) {
        Result result = run(star("""
                flows: [{type: udp, from: a, to: c, rate: 20Mbps, %s}]
                run: {duration: 8s}
                """.formatted(periods)));

        assertThat(result.throughputBps(0)).isCloseTo(5e6, withinPercentage(1.5));
    }

    @Test
    void multicastSharesOneCopyAndEachReceiverHasItsOwnLoss() {
        Network network = parse("""
                hosts: [a, b, c, d]
                switches: [s, t]
                links:
                  - {between: [a, s], loss: 0.1}
                  - {between: [s, b]}
                  - {between: [s, t]}
                  - {between: [t, c]}
                  - {between: [t, d], rate: 30Mbps}
                flows: [{type: udp, from: a, to: [c, b, d], rate: 60Mbps}]
                """);
        Result result = run(network);

        assertThat(result.get(PortMetric.UTILISATION, port(network, "a->s"))).isCloseTo(0.6, within(1e-3));
        assertThat(result.get(PortMetric.UTILISATION, port(network, "s->t"))).isCloseTo(0.54, within(0.005));
        assertThat(result.throughputBps(0)).isCloseTo(result.throughputBps(1), withinPercentage(0.02));
        assertThat(result.get(FlowMetric.LOSS, 1)).isCloseTo(0.1, within(0.01));
        assertThat(result.get(FlowMetric.LOSS, 2)).isCloseTo(0.5, within(0.002));
    }

    @ParameterizedTest
    @ValueSource(strings = {"type: udp, rate: 40Mbps", "type: tcp"})
    void multipathDealsFramesByWeightAndAcksRetraceThem(String type) {
        Network network = parse("""
                hosts: [a, b]
                switches: [s, t]
                links: [{between: [a, s]}, {between: [s, b]}, {between: [a, t]}, {between: [t, b]}]
                flows: [{%s, from: a, to: b, paths: [{path: [a, s, b], weight: 3}, {path: [a, t, b]}]}]
                run: {warmup: 0.1s, duration: 1s}
                """.formatted(type));
        Result result = run(network);

        for (String port : new String[] {"%s->b", "b->%s"}) {
            double light = result.get(PortMetric.UTILISATION, port(network, port.formatted("t")));
            assertThat(result.get(PortMetric.UTILISATION, port(network, port.formatted("s"))))
                    .isCloseTo(3 * light, within(0.002));
        }
        assertThat(result.throughputBps(0)).isGreaterThan(39e6);
    }
}
