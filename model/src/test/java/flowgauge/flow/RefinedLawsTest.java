package flowgauge.flow;

import static flowgauge.flow.Solved.FRAME_BITS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import org.junit.jupiter.api.Test;

/** Each mechanism that the published model lacks, in the smallest scenario that shows it. */
class RefinedLawsTest {
    private static Solved refined(String rest) {
        return Solved.dumbbell(FlowModel.REFINED, rest);
    }

    private static Solved lossyLink(String delay, double loss, String tcp) {
        return Solved.of(FlowModel.REFINED, """
                name: test
                hosts: [a, b]
                links: [{between: [a, b], rate: 10Gbps, delay: %s, loss: %s}]
                flows: [{name: f, type: tcp, from: a, to: b, tcp: {%s}}]
                """.formatted(delay, loss, tcp));
    }

    private static double window(Solved solved) {
        return solved.mbps(0) * 1e6 * solved.flow(FlowMetric.RTT, 0) / FRAME_BITS;
    }

    @Test
    void aLoneSawtoothKeepsALargeQueuePartlyFull() {
        Solved solved = refined("""
                defaults: {link: {delay: 0.2ms}, queue: {limit: 200}}
                flows: [{name: f, type: tcp, from: a, to: c, tcp: {window: 10000}}]
                """);
        assertThat(solved.mbps(0)).isCloseTo(100, withinPercentage(0.1));
        // The window runs from half of the pipe and the queue to all of it.
        assertThat(solved.port(PortMetric.QUEUE, "s->t")).isCloseTo(0.75 * 211 - 11, withinPercentage(6));
    }

    @Test
    void aTinyQueueLeavesAQuarterOfTheLinkIdle() {
        Solved solved = refined("""
                defaults: {link: {delay: 20ms}, queue: {limit: 3}}
                flows: [{name: f, type: tcp, from: a, to: c, tcp: {window: 10000, variant: sack}}]
                """);
        assertThat(solved.mbps(0)).isCloseTo(75, withinPercentage(8));
        assertThat(solved.result().caveat(0)).contains("under 30 frames");
    }

    @Test
    void acksOverflowAQueueThatCountsFramesButNotOneThatCountsBytes() {
        String scenario = """
                defaults: {queue: {limit: %s}}
                flows:
                  - {name: f, type: tcp, from: a, to: c}
                  - {name: g, type: tcp, from: b, to: d}
                  - {name: back, type: tcp, from: c, to: a}
                """;
        assertThat(refined(scenario.formatted("32")).flow(FlowMetric.LOSS, 0)).isPositive();
        assertThat(refined(scenario.formatted(32 * 1538 + "B")).flow(FlowMetric.LOSS, 0))
                .isZero();
        assertThat(Solved.dumbbell(FlowModel.ACK, scenario.formatted("32")).flow(FlowMetric.LOSS, 0))
                .isZero();
    }

    @Test
    void rareRandomLossGivesTheSquareRootLaw() {
        assertThat(window(lossyLink("50ms", 1e-5, "window: 100000, variant: sack")))
                .isCloseTo(1.31 / Math.sqrt(1e-5), withinPercentage(2));
    }

    @Test
    void cubicsWindowGrowsWithTheRoundTrip() {
        String tcp = "window: 1000000, variant: cubic";
        double ratio = window(lossyLink("800ms", 1e-6, tcp)) / window(lossyLink("50ms", 1e-6, tcp));
        assertThat(ratio).isCloseTo(8, withinPercentage(5));
    }

    /** Below about 100 ms at this loss, growth by time alone would give a fraction of Reno's cwnd. */
    @Test
    void cubicIsNoSlowerThanRenoAtShortRoundTrips() {
        double reno = window(lossyLink("1ms", 0.002, "window: 1000, variant: sack"));
        assertThat(window(lossyLink("1ms", 0.002, "window: 1000, variant: cubic")))
                .isCloseTo(reno, withinPercentage(10));
    }

    @Test
    void aWindowTooSmallForFastRetransmitTimesOutAtEveryLoss() {
        Solved solved = lossyLink("1ms", 0.01, "window: 2");
        assertThat(solved.mbps(0)).isCloseTo(0.99 * FRAME_BITS / (0.002 / 2 + 0.01) / 1e6, withinPercentage(1));
        assertThat(solved.result().caveat(0)).contains("timeouts");
    }

    @Test
    void aFrameInServiceDelaysAHigherPriority() {
        String scenario = """
                ports: [{from: s, to: t, queue: {scheduler: priority, children: [{class: 0}, {class: 1}]}}]
                flows:
                  - {name: high, type: udp, from: a, to: c, rate: 1Mbps}
                  - {name: low, type: udp, from: b, to: d, rate: 90Mbps, class: 1}
                """;
        double added = refined(scenario).flow(FlowMetric.DELAY, 0)
                - Solved.dumbbell(FlowModel.ACK, scenario).flow(FlowMetric.DELAY, 0);
        assertThat(added).isCloseTo(0.9 * FRAME_BITS / 1e8 / 2, withinPercentage(5));
    }

    @Test
    void theSlightlyShorterRoundTripLosesMore() {
        Solved solved = refined("""
                defaults: {link: {delay: 1ms}, queue: {limit: 60}, tcp: {window: 1000}, hostJitter: 123us}
                ports: [{from: t, to: d, delay: 1.15ms}]
                flows: [{name: shorter, type: tcp, from: a, to: c}, {name: longer, type: tcp, from: b, to: d}]
                """);
        assertThat(solved.mbps(0)).isLessThan(0.9 * solved.mbps(1));
        assertThat(solved.result().caveat(0)).isEmpty();
    }

    @Test
    void hostJitterBlursThatPhase() {
        String scenario = """
                defaults: {link: {delay: 1ms}, queue: {limit: 60}, tcp: {window: 1000}, hostJitter: %s}
                ports: [{from: t, to: d, delay: 1.15ms}]
                flows: [{name: shorter, type: tcp, from: a, to: c}, {name: longer, type: tcp, from: b, to: d}]
                """;
        // In packet it gets 42 +/- 1 Mb/s.
        assertThat(refined(scenario.formatted("500us")).mbps(0))
                .isCloseTo(42, withinPercentage(3))
                .isGreaterThan(1.1 * refined(scenario.formatted("123us")).mbps(0));
    }

    @Test
    void lostAcksMakeASmallWindowTimeOutMoreOften() {
        String scenario = """
                defaults: {link: {delay: 0.5ms}, tcp: {window: 8}}
                ports: [{from: s, to: t, loss: 0.02}, {from: t, to: s, loss: %s}]
                flows: [{name: f, type: tcp, from: a, to: c}]
                """;
        assertThat(refined(scenario.formatted(0.05)).mbps(0))
                .isLessThan(0.75 * refined(scenario.formatted(0)).mbps(0));
    }

    @Test
    void aSawtoothFromLossElsewhereQueuesAtAPortThatIsNotFull() {
        Solved solved = refined("""
                defaults: {link: {delay: 1ms}, queue: {limit: 1000}, tcp: {window: 1000, variant: sack}}
                ports: [{from: t, to: c, loss: 0.0007}]
                flows: [{name: f, type: tcp, from: a, to: c}]
                """);
        assertThat(solved.port(PortMetric.UTILISATION, "s->t")).isBetween(0.7, 0.95);
        assertThat(solved.port(PortMetric.QUEUE, "s->t")).isGreaterThan(2);
    }

    @Test
    void manyLikeFlowsLeaveAFewBbrFlowsTheirShare() {
        Solved solved = refined(
                "defaults: {link: {delay: 7ms}, queue: {limit: 3000}, tcp: {window: 4000, variant: cubic}}\nflows:\n"
                        + "  - {from: a, to: c, tcp: {variant: bbr}}\n".repeat(5)
                        + "  - {from: a, to: c}\n".repeat(45));
        assertThat(solved.port(PortMetric.LOSS, "s->t")).isLessThan(0.02);
        assertThat(5 * solved.mbps(0)).isBetween(10.0, 70.0);
    }

    @Test
    void aFeedAsFastAsItsSharedQueueIsFlagged() {
        String scenario = """
                defaults: {link: {delay: 2ms}, queue: {limit: 60}, tcp: {window: 1000}, hostJitter: 123us}
                ports: [{from: a, to: s, rate: %s}]
                flows: [{name: f, type: tcp, from: a, to: c}, {name: g, type: tcp, from: b, to: d}]
                """;
        assertThat(refined(scenario.formatted("100Mbps")).result().caveat(1)).contains("lock flows out");
        assertThat(refined(scenario.formatted("200Mbps")).result().caveat(1)).isEmpty();
    }

    @Test
    void aScheduledLinkThatIsFullBothWaysIsFlagged() {
        String scenario = """
                defaults: {queue: {limit: unlimited}}
                ports: [{from: s, to: t, queue: {scheduler: wfq, children: [{class: 0}, {class: 1}]}}]
                flows:
                  - {name: f, type: tcp, from: a, to: c}
                  - {name: g, type: tcp, from: b, to: d, class: 1}
                """;
        String back = "  - {name: h, type: tcp, from: c, to: a}\n  - {name: i, type: tcp, from: d, to: b, class: 1}";
        assertThat(refined(scenario + back).result().caveat(0)).contains("full both ways");
        assertThat(refined(scenario).result().caveat(0)).isEmpty();
    }

    @Test
    void flowsOutsideTheValidatedRangeSaySo() {
        assertThat(lossyLink("20ms", 0.001, "window: 100").result().caveat(0)).isEmpty();
        assertThat(lossyLink("20ms", 0.1, "window: 100").result().caveat(0)).contains("over 5%");
        assertThat(lossyLink("300ms", 0.001, "window: 100").result().caveat(0)).contains("1 to 250 ms");
        assertThat(lossyLink("100ms", 1e-8, "window: 1000000").result().caveat(0))
                .contains("takes minutes");
    }
}
