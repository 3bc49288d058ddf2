package flowgauge.stats;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.util.List;
import org.junit.jupiter.api.Test;

class SymptomsTest {
    private static List<String> warnings(String yaml) {
        Network network = ScenarioFile.parse("net.yaml", yaml);
        return Symptoms.of(
                network,
                List.of(Engines.named("packet")
                        .run(network, Run.of(network.scenario().run()))));
    }

    @Test
    void aRunMeasuredInSlowStartHasNotSettled() {
        String slow = """
                hosts: [a, b]
                links: [{between: [a, b], delay: 20ms}]
                flows: [{name: f, from: a, to: b, tcp: {window: 200}}]
                """;

        assertThat(warnings(slow + "run: {warmup: 0s, duration: 1s}"))
                .singleElement()
                .asString()
                .contains("'f' had not settled", "--warmup");
        assertThat(warnings(slow + "run: {warmup: 1s, duration: 1s}")).isEmpty();
    }

    @Test
    void exactTimingOnAShortQueueLocksAFlowOut() {
        String shared = """
                hosts: [a, b, c]
                switches: [s]
                links: [{between: [a, s]}, {between: [b, s]}, {between: [s, c]}]
                flows: [{name: f, from: a, to: c}, {name: g, from: b, to: c}]
                run: {warmup: 1s, duration: 2s}
                """;

        assertThat(warnings(shared))
                .anyMatch(warning -> warning.contains("locked out") && warning.contains("hostJitter: 123us"));
        assertThat(warnings(shared + "defaults: {queue: {limit: 50}}")).isEmpty();
    }
}
