package flowgauge.report.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Transfers;
import flowgauge.format.ScenarioFile;
import flowgauge.report.SampleRun;
import flowgauge.routing.Network;
import flowgauge.stats.Completion;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlowdownsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 1460, 1461, 50_000})
    void theIdealTimeIsThatOfALoneTransferWhichNoWindowHoldsBack(int size) {
        Network network = ScenarioFile.parse("test.yaml", """
                hosts: [a, b]
                switches: [{name: s, processing: 300us}, t]
                defaults: {queue: {limit: unlimited}, tcp: {window: 100, initialWindow: 100}}
                links: [{between: [a, s]}, {between: [s, t], rate: 10Mbps, delay: 1ms}, {between: [t, b], rate: 20Mbps}]
                ports: [{from: t, to: s, delay: 2ms}]
                flows: [{name: x, type: onoff, from: a, to: b, size: %dB, idle: 0.1s}]
                run: {warmup: 0.2s, duration: 1s}
                """.formatted(size));
        double simulated = SampleRun.measure("packet", network).mean().get(FlowMetric.TRANSFER_TIME, 0);

        double ideal = Slowdowns.idealSeconds(network, new Transfers.Transfer(0, 0, 0, size, true));

        // The simulator may send the handshake's last ACK in a frame of its own.
        assertThat(ideal).isLessThanOrEqualTo(simulated + 1e-9).isCloseTo(simulated, withinPercentage(2));
    }

    @Test
    void binsHoldEveryTransferAndKeepEqualSizesTogether() {
        Network network = SampleRun.scenario("one", "{name: x, type: tcp, from: a, to: c}");
        List<Completion> all = new ArrayList<>();
        for (int i = 0; i < 105; i++) {
            Transfers.Transfer transfer =
                    new Transfers.Transfer(0, 0, 0, i < 70 ? 1000 : i < 100 ? 50_000 : 900_000, true);
            all.add(new Completion(transfer, (i < 70 ? 2 : 4) * Slowdowns.idealSeconds(network, transfer), true));
        }

        assertThat(new Slowdowns(network, all).bins(0.5, 10))
                .containsExactly(new Slowdowns.Bin(1000, 70, 2), new Slowdowns.Bin(50_000, 35, 4));
    }
}
