package flowgauge.flow;

import static flowgauge.flow.Solved.ACK_BITS;
import static flowgauge.flow.Solved.FRAME_BITS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** Closed forms of the published equations, worked out by hand. */
class PublishedLawsTest {
    private static final Percentage EXACTLY = withinPercentage(0.001);

    private static double pftkFrames(double rtt, double p, int b) {
        return 1 / (rtt * Math.sqrt(2 * b * p / 3) + Math.min(1, 3 * Math.sqrt(3 * b * p / 8)) * p * (1 + 32 * p * p));
    }

    @Test
    void randomLossGivesThePftkRate() {
        Solved solved = Solved.of(FlowModel.ACK, """
                name: test
                hosts: [a, b]
                links: [{between: [a, b], delay: 20ms, loss: 0.02}]
                flows: [{name: f, type: tcp, from: a, to: b, tcp: {window: 100, ackEvery: 2}}]
                """);
        double rtt = 0.04 + (FRAME_BITS + ACK_BITS) / 1e8;
        assertThat(solved.mbps(0)).isCloseTo(0.98 * pftkFrames(rtt, 0.02, 2) * FRAME_BITS / 1e6, EXACTLY);
        assertThat(solved.flow(FlowMetric.LOSS, 0)).isCloseTo(0.02, EXACTLY);
        assertThat(solved.result().explanation(0)).isEqualTo("loss of 2.00% on the link at a->b");
    }

    @Test
    void aQueueThatDropsIsFullAndItsLossHoldsPftkToTheLink() {
        Solved solved = Solved.dumbbell(FlowModel.BASIC, """
                defaults: {link: {delay: 1ms}, queue: {limit: 20}, tcp: {window: 1000}}
                flows: [{name: f, type: tcp, from: a, to: c}, {name: g, type: tcp, from: b, to: d}]
                """);
        double rtt = 0.006 + (FRAME_BITS + ACK_BITS) * (1 / 1e8 + 2 / 1e9) + 20 * FRAME_BITS / 1e8;
        double p = solved.port(PortMetric.LOSS, "s->t");
        assertThat(solved.flow(FlowMetric.RTT, 0)).isCloseTo(rtt, EXACTLY);
        assertThat(solved.port(PortMetric.QUEUE, "s->t")).isCloseTo(20, EXACTLY);
        assertThat((1 - p) * pftkFrames(rtt, p, 1) * FRAME_BITS).isCloseTo(50e6, EXACTLY);
        assertThat(solved.result().explanation(0)).matches("loss of 0\\.\\d+% at s->t");
    }

    @Test
    void twoWindowsShareAPortByTheRootOfAQuadratic() {
        Solved solved = Solved.dumbbell(FlowModel.BASIC, """
                defaults: {link: {delay: 0s}, queue: {limit: unlimited}}
                ports: [{from: t, to: d, delay: 2ms}]
                flows: [{name: f, type: tcp, from: a, to: c}, {name: g, type: tcp, from: b, to: d}]
                """);
        // w / r + w / (r + 2 ms) = 1, where w is the time that a window takes to send.
        double w = 14 * FRAME_BITS / 1e8;
        double rtt = w - 0.001 + Math.sqrt(w * w + 1e-6);
        assertThat(solved.flow(FlowMetric.RTT, 0)).isCloseTo(rtt, EXACTLY);
        assertThat(solved.mbps(1)).isCloseTo(100 * w / (rtt + 0.002), EXACTLY);
    }

    @Test
    void acksLoadTheReversePortAndWaitInIt() {
        String scenario = """
                defaults: {queue: {limit: unlimited}}
                flows:
                  - {name: f, type: tcp, from: a, to: c}
                  - {name: g, type: tcp, from: b, to: d}
                  - {name: back, type: tcp, from: c, to: a}
                """;
        // All three wait in the one queue, so they get the same rate r, and 2r + epsilon r fills it.
        Solved withAcks = Solved.dumbbell(FlowModel.ACK, scenario);
        assertThat(withAcks.mbps(2)).isCloseTo(100 / (2 + ACK_BITS / FRAME_BITS), EXACTLY);
        assertThat(withAcks.result().explanation(2)).matches("its ACKs waiting [\\d.]+ms at s->t");
        assertThat(Solved.dumbbell(FlowModel.BASIC, scenario).mbps(2)).isCloseTo(100, EXACTLY);
    }

    @Test
    void redHoldsTheQueueWhereItsDropsSlowTcpEnough() {
        Solved solved = Solved.dumbbell(FlowModel.ACK, """
                defaults: {link: {delay: 1ms}, tcp: {window: 1000}}
                ports: [{from: s, to: t, queue: {limit: 200, red: {min: 10, max: 110, probability: 0.01}}}]
                flows: [{name: f, type: tcp, from: a, to: c}, {name: g, type: tcp, from: b, to: d}]
                """);
        double queue = solved.port(PortMetric.QUEUE, "s->t");
        assertThat(queue).isBetween(11.0, 109.0);
        assertThat(solved.port(PortMetric.LOSS, "s->t")).isCloseTo(2 * 0.01 * (queue - 10) / 100, withinPercentage(1));
        assertThat(solved.mbps(0)).isCloseTo(50, EXACTLY);
    }
}
