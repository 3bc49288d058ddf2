package flowgauge.packet;

import static flowgauge.packet.Scenarios.run;
import static flowgauge.packet.Scenarios.settings;
import static flowgauge.packet.Scenarios.star;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import java.util.List;
import org.junit.jupiter.api.Test;

class TransferTest {
    @Test
    void aTransferTakesItsRoundTripsAndAnUnfinishedOneIsCounted() {
        Result result = run(star("""
                defaults: {link: {rate: 100Gbps, delay: 25ms}, tcp: {variant: cubic, window: 1000, initialWindow: 10}, queue: {limit: 1000}}
                flows:
                  - {type: transfer, from: a, to: c, size: 100kB, start: 1s}
                  - {type: transfer, from: b, to: c, size: 100kB, start: 1.8s}
                run: {warmup: 0s, duration: 2s}
                """));

        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0))
                .as("a handshake, then 10, 20 and 39 segments")
                .isCloseTo(0.35, within(1e-4));
        assertThat(result.get(FlowMetric.ACTIVE, 0)).isCloseTo(0.175, within(1e-4));
        assertThat(result.transferSeconds()[1]).isInfinite();
        assertThat(result.get(FlowMetric.UNFINISHED, 1)).isOne();
    }

    @Test
    void arrivalsCarryTheirLoadAndEachKeepsToItsRoute() {
        Network network = Scenarios.parse("""
                hosts: [a, b]
                switches: [s, near, far, t]
                defaults: {queue: {limit: 1000}, tcp: {variant: dctcp, initialWindow: 10}}
                links:
                  - {between: [a, s]}
                  - {between: [s, near]}
                  - {between: [s, far], delay: 20ms}
                  - {between: [near, t]}
                  - {between: [far, t]}
                  - {between: [t, b]}
                flows:
                  - {type: arrivals, from: a, to: b, load: 5Mbps, size: {distribution: empirical, points: [[2kB, 0], [10kB, 1]]},
                     paths: [{path: [a, s, near, t, b]}, {path: [a, s, far, t, b]}]}
                run: {warmup: 1s, duration: 20s}
                """);
        Result result = run(network);
        List<Transfers.Transfer> transfers = Transfers.of(network, settings(network));
        double[] seconds = result.transferSeconds();

        assertThat(result.throughputBps(0)).isCloseTo(5e6, withinPercentage(8));
        for (int i = 0; transfers.get(i).startSeconds() < 20; i++) {
            assertThat(seconds[i] - 0.06 * transfers.get(i).route()).isBetween(0.0, 0.006);
        }
    }

    @Test
    void onOffSourcesHavePercentiles() {
        Result result = run(star("""
                flows:
                  - {type: onoff, from: a, to: c, size: {distribution: exponential, mean: 200kB}, idle: 10ms, tcp: {initialWindow: 4}}
                run: {warmup: 1s, duration: 40s}
                """));
        double mean = result.get(FlowMetric.TRANSFER_TIME, 0);

        assertThat(result.get(FlowMetric.TRANSFER_TIME_P50, 0)).isCloseTo(mean * Math.log(2), withinPercentage(10));
        assertThat(result.get(FlowMetric.TRANSFER_TIME_P99, 0)).isCloseTo(mean * Math.log(100), withinPercentage(15));
        assertThat(result.get(FlowMetric.TRANSFERS, 0)).isCloseTo(40 / (mean + 0.01), withinPercentage(1));
    }
}
