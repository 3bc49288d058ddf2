package flowgauge.flow;

import static flowgauge.flow.Solved.ACK_BITS;
import static flowgauge.flow.Solved.FRAME_BITS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Closed forms that hold under every set of laws. */
class EveryModelTest {
    private static final Percentage EXACTLY = withinPercentage(0.001);

    private static final String LINE = """
            name: test
            hosts: [a, b]
            switches: [{name: s, processing: 5us}]
            links: [{between: [a, s], delay: 0s}, {between: [s, b], delay: %s}]
            flows: [{name: f, type: tcp, from: a, to: b}]
            """;

    @ParameterizedTest
    @EnumSource
    void aLoneFlowSendsAWindowEachRoundTrip(FlowModel model) {
        Solved solved = Solved.of(model, LINE.formatted("5ms"));
        double delay = 0.005 + 5e-6 + 2 * FRAME_BITS / 1e8;
        double rtt = delay + 0.005 + 5e-6 + 2 * ACK_BITS / 1e8;
        assertThat(solved.flow(FlowMetric.DELAY, 0)).isCloseTo(delay, EXACTLY);
        assertThat(solved.flow(FlowMetric.RTT, 0)).isCloseTo(rtt, EXACTLY);
        assertThat(solved.mbps(0)).isCloseTo(14 * FRAME_BITS / rtt / 1e6, EXACTLY);
        assertThat(solved.result().explanation(0)).isEqualTo("its window of 14 segments over a round trip of 10.27ms");
    }

    @ParameterizedTest
    @EnumSource
    void theRestOfALoneWindowWaitsAtItsHost(FlowModel model) {
        Solved solved = Solved.of(model, LINE.formatted("0s"));
        double inFlight = (1e-5 + 2 * (FRAME_BITS + ACK_BITS) / 1e8) * 1e8 / FRAME_BITS;
        assertThat(solved.mbps(0)).isCloseTo(100, EXACTLY);
        assertThat(solved.port(PortMetric.QUEUE, "a->s")).isCloseTo(14 - inFlight, EXACTLY);
        assertThat(solved.port(PortMetric.QUEUE, "s->b")).isZero();
        assertThat(solved.flow(FlowMetric.LOSS, 0)).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void lossThinsAFlowBeforeItsNextPort(FlowModel model) {
        Solved solved = Solved.dumbbell(model, """
                ports: [{from: a, to: s, loss: 0.5}]
                flows:
                  - {name: f, type: udp, from: a, to: c, rate: 200Mbps}
                  - {name: g, type: udp, from: b, to: d, rate: 150Mbps}
                """);
        assertThat(solved.mbps(0)).isCloseTo(40, EXACTLY);
        assertThat(solved.mbps(1)).isCloseTo(60, EXACTLY);
        assertThat(solved.flow(FlowMetric.LOSS, 0)).isCloseTo(0.8, EXACTLY);
        assertThat(solved.port(PortMetric.LOSS, "s->t")).isCloseTo(0.6, EXACTLY);
        assertThat(solved.flow(FlowMetric.RTT, 0)).isNaN();
    }

    @ParameterizedTest
    @EnumSource
    void nestedSchedulersFillLikeWater(FlowModel model) {
        Solved solved = Solved.dumbbell(model, """
                ports:
                  - from: s
                    to: t
                    queue:
                      scheduler: priority
                      children:
                        - {class: 0, shape: 20Mbps}
                        - scheduler: wfq
                          children: [{class: 1, weight: 4}, {class: 2, weight: 3}, {class: 3, weight: 1}]
                flows:
                  - {name: shaped, type: udp, from: a, to: c, rate: 50Mbps, class: 0}
                  - {name: modest, type: udp, from: a, to: c, rate: 8Mbps, class: 1}
                  - {name: three, type: udp, from: a, to: c, rate: 100Mbps, class: 2}
                  - {name: one, type: udp, from: b, to: d, rate: 100Mbps, class: 3}
                """);
        double[] expected = {20, 8, 54, 18};
        for (int flow = 0; flow < expected.length; flow++) {
            assertThat(solved.mbps(flow)).isCloseTo(expected[flow], EXACTLY);
        }
        assertThat(solved.result().explanation(0)).startsWith("its share of the 20Mbps shaper at s->t");
        assertThat(solved.result().explanation(1)).isEqualTo("its own sending rate");
        assertThat(solved.result().explanation(2)).contains("54Mbps share of the wfq scheduler at s->t");
    }

    @ParameterizedTest
    @EnumSource
    void aStarvedClassGetsExactlyZero(FlowModel model) {
        Solved solved = Solved.dumbbell(model, """
                ports: [{from: s, to: t, queue: {scheduler: priority, children: [{class: 0, limit: 50}, {class: 1}]}}]
                flows:
                  - {name: high, type: tcp, from: a, to: c}
                  - {name: low, type: tcp, from: b, to: d, class: 1}
                  - {name: stream, type: udp, from: b, to: d, class: 1, rate: 1Mbps}
                """);
        assertThat(solved.mbps(0)).isCloseTo(100, EXACTLY);
        assertThat(solved.mbps(1)).isZero();
        assertThat(solved.mbps(2)).isZero();
        assertThat(solved.result().explanation(1)).isEqualTo("starved by the scheduler at s->t");
    }

    @ParameterizedTest
    @EnumSource
    void anOverloadedUnlimitedQueueIsNamed(FlowModel model) {
        Solved solved = Solved.dumbbell(model, """
                defaults: {queue: {limit: unlimited}}
                flows: [{name: f, type: udp, from: a, to: c, rate: 125Mbps}]
                """);
        assertThat(solved.mbps(0)).isCloseTo(100, EXACTLY);
        assertThat(solved.result().caveat(0)).contains("s->t grows without end");
    }

    @ParameterizedTest
    @EnumSource
    void oneSwitchLosesInProportionAndTheOtherProtectsTheSlowFlow(FlowModel model) {
        String scenario = """
                name: test
                hosts: [a, b, c]
                switches: [{name: s, profile: %s}]
                defaults: {link: {rate: 1Gbps}}
                links: [{between: [a, s]}, {between: [b, s]}, {between: [s, c]}]
                flows:
                  - {name: fast, type: udp, from: a, to: c, rate: 900Mbps}
                  - {name: slow, type: udp, from: b, to: c, rate: 300Mbps}
                """;
        Solved netgear = Solved.of(model, scenario.formatted("netgear-gs108v2"));
        assertThat(netgear.flow(FlowMetric.LOSS, 0)).isCloseTo(0.1775, EXACTLY);
        assertThat(netgear.flow(FlowMetric.LOSS, 1)).isCloseTo(0.1775, EXACTLY);
        Solved threeCom = Solved.of(model, scenario.formatted("3com-3cgsu08"));
        assertThat(threeCom.flow(FlowMetric.LOSS, 0)).isCloseTo(213 / 900.0, EXACTLY);
        assertThat(threeCom.flow(FlowMetric.LOSS, 1)).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void multicastLoadsASharedPortOnce(FlowModel model) {
        Solved solved = Solved.dumbbell(model, """
                ports: [{from: t, to: d, rate: 30Mbps}]
                flows: [{name: f, type: udp, from: a, to: [c, d], rate: 80Mbps}]
                """);
        assertThat(solved.port(PortMetric.UTILISATION, "s->t")).isCloseTo(0.8, EXACTLY);
        assertThat(solved.mbps(0)).isCloseTo(80, EXACTLY);
        assertThat(solved.mbps(1)).isCloseTo(30, EXACTLY);
    }

    @ParameterizedTest
    @EnumSource
    void multipathSplitsByWeightSoTheTighterPathSetsTheRate(FlowModel model) {
        Solved solved = Solved.of(model, """
                name: test
                hosts: [a, b]
                switches: [s, up, down, t]
                defaults: {queue: {limit: unlimited}}
                links:
                  - {between: [a, s]}
                  - {between: [s, up]}
                  - {between: [up, t]}
                  - {between: [s, down], rate: 10Mbps}
                  - {between: [down, t]}
                  - {between: [t, b]}
                flows:
                  - name: f
                    type: tcp
                    from: a
                    to: b
                    paths: [{path: [a, s, up, t, b], weight: 3}, {path: [a, s, down, t, b], weight: 1}]
                """);
        assertThat(solved.mbps(0)).isCloseTo(40, EXACTLY);
        assertThat(solved.port(PortMetric.UTILISATION, "s->up")).isCloseTo(0.3, EXACTLY);
    }

    @ParameterizedTest
    @EnumSource
    void startsAndStopsAverageOverTheMeasuredTime(FlowModel model) {
        Solved solved = Solved.dumbbell(model, """
                defaults: {queue: {limit: unlimited}}
                run: {warmup: 2s, duration: 10s}
                flows:
                  - {name: always, type: tcp, from: a, to: c}
                  - {name: visitor, type: tcp, from: b, to: d, start: 4s, stop: 8s}
                  - {name: gone, type: tcp, from: b, to: d, stop: 1s}
                """);
        assertThat(solved.mbps(0)).isCloseTo(0.6 * 100 + 0.4 * 50, withinPercentage(0.1));
        assertThat(solved.mbps(1)).isCloseTo(0.4 * 50, withinPercentage(0.1));
        assertThat(solved.flow(FlowMetric.RTT, 1)).isCloseTo(28 * FRAME_BITS / 1e8, withinPercentage(0.1));
        assertThat(solved.mbps(2)).isZero();
        assertThat(solved.result().explanation(2)).isEqualTo("it does not run in the measured time");
        assertThat(solved.result().notes()).anyMatch(note -> note.contains("without the transients"));
    }

    @ParameterizedTest
    @EnumSource
    void longBurstsOverflowAQueueThatShortOnesPassThrough(FlowModel model) {
        String scenario = "flows: [{name: f, type: udp, from: a, to: c, rate: 200Mbps, burst: 1%s, idle: 3%<s}]";
        Solved slow = Solved.dumbbell(model, scenario.formatted("s"));
        assertThat(slow.mbps(0)).isCloseTo(25, EXACTLY);
        assertThat(slow.flow(FlowMetric.LOSS, 0)).isCloseTo(0.5, EXACTLY);
        Solved quick = Solved.dumbbell(model, scenario.formatted("00us"));
        assertThat(quick.mbps(0)).isCloseTo(50, EXACTLY);
        assertThat(quick.result().notes()).anyMatch(note -> note.contains("mean rate"));
    }
}
