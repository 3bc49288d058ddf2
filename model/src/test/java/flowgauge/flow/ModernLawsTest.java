package flowgauge.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.routing.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** BBR, DCTCP, ECN and the AQMs, each in the smallest scenario that shows what it is known for. */
class ModernLawsTest {
    /** A bottleneck of 100 Mb/s with an RTT of 24 ms, which is a BDP of 200 frames. */
    private static Solved solve(String queue, String... flows) {
        return Solved.dumbbell(FlowModel.REFINED, """
                defaults: {link: {delay: 4ms}, tcp: {window: 100000, variant: cubic}, hostJitter: 123us}
                ports: [{from: s, to: t, queue: {%s}}]
                flows: [%s]
                """.formatted(queue, String.join(", ", flows)));
    }

    private static String tcp(String settings) {
        return "{from: a, to: c, tcp: {" + settings + "}}";
    }

    private static String udp(String rate) {
        return "{type: udp, from: b, to: d, rate: " + rate + "}";
    }

    @Test
    void aLoneBbrFlowFillsTheLinkButNotTheQueue() {
        Solved solved = solve("limit: 2000", tcp("variant: bbr"));
        assertThat(solved.mbps(0)).isBetween(95.0, 99.0);
        assertThat(solved.flow(FlowMetric.RTT, 0)).isBetween(0.024, 0.036);
        assertThat(solved.flow(FlowMetric.LOSS, 0)).isZero();
        assertThat(solved.result().explanation(0)).contains("BBR's pacing", "s->t");
    }

    @Test
    void bbrStarvesCubicInAShallowBufferAndYieldsInADeepOne() {
        Solved shallow = solve("limit: 100", tcp("variant: bbr"), tcp(""));
        Solved deep = solve("limit: 3200", tcp("variant: bbr"), tcp(""));
        assertThat(shallow.mbps(0)).isGreaterThan(75);
        assertThat(deep.mbps(0)).isBetween(15.0, 55.0);
        assertThat(deep.result().explanation(0)).contains("in-flight cap");
    }

    @Test
    void dctcpHoldsTheQueueNearTheThresholdWithoutLoss() {
        Solved solved = solve("limit: 500, mark: 60", tcp("variant: dctcp"), tcp("variant: dctcp"));
        assertThat(solved.mbps(0)).isCloseTo(50, withinPercentage(1));
        assertThat(solved.port(PortMetric.QUEUE, "s->t")).isBetween(45.0, 65.0);
        assertThat(solved.flow(FlowMetric.LOSS, 0)).isZero();
        assertThat(solved.flow(FlowMetric.MARKING, 0)).isBetween(0.03, 0.25);
        assertThat(solved.port(PortMetric.MARKING, "s->t")).isCloseTo(solved.flow(FlowMetric.MARKING, 0), within(1e-9));
        assertThat(solved.result().explanation(0)).contains("ECN marks", "step marking");
    }

    @Test
    void aFlowWithoutEcnFillsAMarkingQueueAndStarvesDctcp() {
        Solved solved = solve("limit: 500, mark: 20", tcp("variant: dctcp"), tcp(""));
        assertThat(solved.mbps(0)).isLessThan(3);
        assertThat(solved.port(PortMetric.QUEUE, "s->t")).isGreaterThan(300);
        assertThat(solved.flow(FlowMetric.MARKING, 1)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(strings = {"codel: {}", "red: {min: 20, max: 60}"})
    void anAqmMarksOneFlowAsOftenAsItDropsFromAnother(String aqm) {
        Solved solved = solve("limit: 2000, " + aqm, tcp("ecn: true"), tcp(""));
        assertThat(solved.flow(FlowMetric.LOSS, 0)).isZero();
        assertThat(solved.flow(FlowMetric.MARKING, 0)).isCloseTo(solved.flow(FlowMetric.LOSS, 1), withinPercentage(25));
        assertThat(solved.mbps(0)).isCloseTo(solved.mbps(1), withinPercentage(5));
    }

    @Test
    void codelAndFqCodelCureBufferbloat() {
        double path = 0.0123;
        assertThat(solve("limit: 2000", tcp(""), udp("1Mbps")).flow(FlowMetric.DELAY, 1) - path)
                .isGreaterThan(0.15);
        assertThat(solve("limit: 2000, codel: {}", tcp(""), udp("1Mbps")).flow(FlowMetric.DELAY, 1) - path)
                .isBetween(0.001, 0.006);
        Solved isolated = solve("limit: 2000, fqCodel: {}", tcp(""), udp("1Mbps"));
        assertThat(isolated.flow(FlowMetric.DELAY, 1) - path).isLessThan(2e-4);
        assertThat(isolated.flow(FlowMetric.LOSS, 1)).isZero();
        assertThat(isolated.result().explanation(0)).contains("flow queue", "CoDel");
    }

    @Test
    void fqCodelHoldsAnUnresponsiveFlowToItsShareUnlessItHasOneQueue() {
        assertThat(solve("limit: 2000, fqCodel: {}", tcp(""), udp("200Mbps")).mbps(0))
                .isBetween(44.0, 50.1);
        assertThat(solve("limit: 2000, fqCodel: {flows: 1}", tcp(""), udp("200Mbps"))
                        .mbps(0))
                .isLessThan(1);
    }

    @Test
    void fqCodelSharesWithinItsClassUnderAScheduler() {
        String wfq =
                "scheduler: wfq, children: [{class: 0, weight: 3, limit: 999, fqCodel: {}}, {class: 1, limit: 99}]";
        Solved solved =
                solve(wfq, udp("200Mbps"), udp("50Mbps"), "{type: udp, from: b, to: d, rate: 90Mbps, class: 1}");
        assertThat(new double[] {solved.mbps(0), solved.mbps(1), solved.mbps(2)})
                .containsExactly(new double[] {37.5, 37.5, 25}, within(0.01));
    }

    @Test
    void onOffSourcesReportTheirMarks() {
        Solved solved = solve(
                "limit: 500, mark: 10",
                tcp("variant: dctcp"),
                "{type: onoff, from: b, to: d, count: 3, size: 1MB, idle: 1s, tcp: {variant: dctcp}}");
        assertThat(solved.flow(FlowMetric.MARKING, 1)).isBetween(0.001, 0.5);
        assertThat(solved.flow(FlowMetric.THROUGHPUT_HIGH, 1))
                .isGreaterThan(solved.result().throughputBps(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"flow-basic", "flow-ack", "hybrid"})
    void theOtherModelsRefuseThemByName(String engine) {
        Network network = solve("codel: {}", tcp("variant: bbr")).network();
        assertThat(String.join(" ", Engines.refusals(Engines.named(engine), network)))
                .contains("bbr", "CoDel");
    }
}
