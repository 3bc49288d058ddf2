package flowgauge.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.FlowMetric;
import org.junit.jupiter.api.Test;

/** Small scenarios that a mean over the flows' queues gets wrong. */
class HardCasesTest {
    /** Two windows of 64 frames over a pipe of 56: each flow has 2W / (2W + pipe) of the link. */
    @Test
    void twoHostsThatSendToEachOtherCompressEachOthersAcks() {
        Solved solved = Solved.of(FlowModel.REFINED, """
                hosts: [a, b]
                switches: [s]
                defaults: {queue: {limit: unlimited}, tcp: {window: 64}}
                links: [{between: [a, s]}, {between: [s, b], delay: 3.2ms}]
                flows: [{from: a, to: b}, {from: b, to: a}]
                """);
        assertThat(solved.mbps(0)).isCloseTo(70.3, withinPercentage(5));
        assertThat(solved.result().explanation(0)).contains("ACK compression");
    }

    @Test
    void aFlowWhoseAcksAreCompressedTakesTheQueueFromAnother() {
        Solved solved = Solved.of(FlowModel.REFINED, """
                hosts: [a, b, c, d]
                switches: [s, t]
                defaults: {queue: {limit: unlimited}}
                links: [{between: [a, s]}, {between: [b, s]}, {between: [s, t]}, {between: [t, c]}, {between: [t, d]}]
                ports: [{from: t, to: d, delay: 3ms}]
                flows: [{from: a, to: c}, {from: b, to: d}, {from: c, to: a}]
                """);
        assertThat(solved.mbps(0)).isCloseTo(60.6, withinPercentage(9));
        assertThat(solved.mbps(1)).isCloseTo(36.1, withinPercentage(9));
    }

    @Test
    void aFullHostQueueOnTheWayBackTurnsAWindowIntoABurstThatOverflows() {
        Solved solved = Solved.of(FlowModel.REFINED, """
                hosts: [a, b]
                switches: [s]
                defaults: {queue: {limit: 34}, tcp: {window: 1000}, hostJitter: 780us}
                links: [{between: [a, s]}, {between: [s, b], rate: 15.8Mbps, delay: 8.7ms}]
                flows: [{from: a, to: b}, {from: b, to: a}]
                """);
        assertInRange(solved, 0.45);
        assertThat(solved.mbps(0)).isLessThan(1);
    }

    @Test
    void theRangeOfALoneFlowThroughAShortQueueReachesDownToItsTimeouts() {
        assertInRange(Solved.of(FlowModel.REFINED, """
                hosts: [a, b]
                switches: [s, t]
                defaults: {link: {rate: 180Mbps}, queue: {limit: 6}, tcp: {window: 38}, hostJitter: 120us}
                links: [{between: [a, s]}, {between: [s, t], rate: 100Mbps}, {between: [t, b]}]
                flows: [{from: a, to: b}]
                """), 8.5);
    }

    @Test
    void cubicKeepsUpWithRandomLossOnAShortPath() {
        Solved solved = Solved.of(FlowModel.REFINED, """
                hosts: [a, b]
                switches: [s, t]
                defaults: {queue: {limit: unlimited}, tcp: {variant: cubic, window: 64}}
                links: [{between: [a, s]}, {between: [s, t], loss: 0.0025}, {between: [t, b], rate: 72Mbps, delay: 1.4ms}]
                flows: [{from: a, to: b}]
                """);
        assertThat(solved.mbps(0)).isCloseTo(66, withinPercentage(10));
    }

    @Test
    void aSlowInputOfARoundRobinSwitchWaitsAsLongAsAFastOne() {
        Solved solved = Solved.of(FlowModel.REFINED, """
                hosts: [a, b, z]
                switches: [{name: s, profile: 3com-3cgsu08}]
                defaults: {link: {rate: 1Gbps}}
                links: [{between: [a, s]}, {between: [b, s]}, {between: [s, z]}]
                flows:
                  - {type: udp, from: a, to: z, rate: 900Mbps, frame: 1520B}
                  - {type: udp, from: b, to: z, rate: 300Mbps, frame: 1520B}
                """);
        assertThat(solved.flow(FlowMetric.DELAY, 1)).isCloseTo(177e-6, withinPercentage(10));
    }

    /** The windows wait at the host, so they and not the weights decide. */
    @Test
    void aSchedulerBehindOneLinkOfItsOwnRateHasNoBacklogToShareOut() {
        Solved solved = Solved.of(FlowModel.REFINED, """
                hosts: [a, b]
                switches: [s]
                links: [{between: [a, s]}, {between: [s, b]}]
                ports: [{from: s, to: b, queue: {scheduler: wfq, children: [{class: 0}, {class: 1}]}}]
                flows: [{from: a, to: b, tcp: {window: 28}}, {from: a, to: b, class: 1, tcp: {window: 7}}]
                """);
        assertThat(solved.mbps(0)).isCloseTo(80, withinPercentage(1));
        assertThat(solved.mbps(1)).isCloseTo(20, withinPercentage(1));
    }

    @Test
    void aFlowThatFillsItsBottleneckPassesNoSawtoothOn() {
        Solved solved = Solved.of(FlowModel.REFINED, """
                hosts: [a, b, z]
                switches: [s, t]
                defaults: {queue: {limit: 43, mark: 6}, tcp: {window: 1000}, hostJitter: 2.5ms}
                links:
                  - {between: [a, s], delay: 14ms}
                  - {between: [s, t], rate: 5Mbps}
                  - {between: [b, t], delay: 12ms}
                  - {between: [t, z], rate: 10Mbps}
                flows: [{from: a, to: z, tcp: {variant: cubic}}, {from: b, to: z, tcp: {variant: dctcp}}]
                """);
        assertThat(solved.mbps(1)).isCloseTo(5, withinPercentage(5));
    }

    /** UDP alone must not keep a queue dropping while TCP waits for its timer. */
    @Test
    void timeoutsDoNotSustainThemselves() {
        Solved solved = Solved.of(FlowModel.REFINED, """
                hosts: [a, b, z]
                switches: [s]
                defaults: {queue: {limit: 5}, tcp: {window: 30}, hostJitter: 600us}
                links: [{between: [a, s]}, {between: [b, s]}, {between: [s, z], rate: 20Mbps}]
                flows: [{from: a, to: z}, {from: a, to: z}, {type: udp, from: b, to: z, rate: 6Mbps}]
                """);
        assertThat(solved.flow(FlowMetric.LOSS, 2)).isLessThan(0.1);
        assertThat(solved.mbps(0)).isGreaterThan(0.5);
    }

    private static void assertInRange(Solved solved, double mbps) {
        assertThat(1e6 * mbps)
                .isBetween(solved.flow(FlowMetric.THROUGHPUT_LOW, 0), solved.flow(FlowMetric.THROUGHPUT_HIGH, 0));
    }
}
