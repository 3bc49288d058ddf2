package flowgauge.packet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.packet.events.Ticks;
import flowgauge.routing.Network;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmulationTest implements Emulation.Connection<String> {
    private static final Network NETWORK = Scenarios.star("""
            defaults: {link: {delay: 1ms}}
            ports: [{from: s, to: c, rate: 10Mbps, queue: {limit: 1}}]
            flows: [{from: a, to: c, start: 0s}, {type: udp, from: b, to: a, rate: 1Mbps, start: 0.5s}]
            run: {warmup: 0s, duration: 1s}
            """);

    private final List<String> log = new ArrayList<>();

    @Override
    public void receive(String packet, boolean marked, long now) {
        log.add(packet + " at " + now / Ticks.of(1e-6));
    }

    @Override
    public double cwnd(long now) {
        return 3;
    }

    @Test
    void carriesPacketsBothWaysAndCountsThem() {
        List<Emulation.Conduit<String>> opened = new ArrayList<>();
        Emulation<String> emulation =
                new Emulation<>(NETWORK, Scenarios.settings(NETWORK), (conduit, row, tcp, bytes, now) -> {
                    opened.add(conduit);
                    return this;
                });
        emulation.advanceTo(Ticks.of(0.001));
        Emulation.Conduit<String> conduit = opened.get(0);
        List.of("first", "second", "dropped").forEach(packet -> conduit.send(packet, 1250, true, true, false));
        conduit.send("ack", 125, false, false, false);
        conduit.delivered(2500);

        assertThat(emulation.nextEventAt()).isEqualTo(Ticks.of(0.00201));
        while (emulation.advanceTo(emulation.nextEventAt())) {
            assertThat(log).hasSizeLessThan(4);
        }
        Result result = emulation.result().build();

        assertThat(log).containsExactly("ack at 3020", "first at 4100", "second at 5100");
        assertThat(result.throughputBps(0)).isEqualTo(20_000);
        assertThat(result.get(FlowMetric.LOSS, 0)).isEqualTo(1 / 3.0);
        assertThat(result.throughputBps(1)).isCloseTo(0.5e6, withinPercentage(2));
    }
}
