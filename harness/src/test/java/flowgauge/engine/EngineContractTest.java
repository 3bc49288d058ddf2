package flowgauge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every engine must get right, on scenarios whose answers can be worked out by hand. */
class EngineContractTest {
    private static final String BOTTLENECK = """
            hosts: [a, b, c, d]
            switches: [s1, s2]
            defaults: {queue: {limit: 100}}
            links:
              - {between: [a, s1]}
              - {between: [b, s1]}
              - {between: [s1, s2], rate: 10Mbps, delay: 1ms}
              - {between: [s2, c]}
              - {between: [s2, d]}
            run: {warmup: 1s, duration: 2s}
            """;
    private static final int BOTTLENECK_PORT = 4;

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"flow-basic", "flow-ack", "flow", "hybrid", "packet", "ns3", "ns3:stack", "ns2", "omnetpp"})
    @interface EveryEngine {}

    @EveryEngine
    void aWindowLimitsALoneFlow(String engine) {
        Result result = run(engine, BOTTLENECK + """
                ports: [{from: s2, to: c, delay: 30ms}]
                flows: [{name: f, from: a, to: c, tcp: {window: 10}}]
                """);

        double delay = 1538 * 8 * (2 / 100e6 + 1 / 10e6) + 0.031;
        double rtt = delay + 84 * 8 * (2 / 100e6 + 1 / 10e6) + 0.001;
        assertThat(result.throughputBps(0)).isCloseTo(10 * 1538 * 8 / rtt, withinPercentage(2));
        assertThat(result.get(FlowMetric.RTT, 0)).isCloseTo(rtt, withinPercentage(2));
        assertThat(result.get(FlowMetric.DELAY, 0)).isCloseTo(delay, withinPercentage(2));
        assertThat(result.get(FlowMetric.LOSS, 0)).isZero();
    }

    @EveryEngine
    void flowsFillABottleneckInProportionToTheirWindows(String engine) {
        Result result = run(engine, BOTTLENECK + """
                flows:
                  - {name: f, from: a, to: c, tcp: {window: 10}}
                  - {name: g, from: b, to: d, tcp: {window: 30}}
                """);

        assertThat(result.throughputBps(0)).isCloseTo(2.5e6, withinPercentage(3));
        assertThat(result.throughputBps(1)).isCloseTo(7.5e6, withinPercentage(3));
        assertThat(result.get(PortMetric.UTILISATION, BOTTLENECK_PORT)).isCloseTo(1, within(0.01));
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK_PORT)).isCloseTo(37, within(1.5));
    }

    @EveryEngine
    void udpLosesWhatDoesNotFit(String engine) {
        Result result = run(engine, BOTTLENECK + "flows: [{name: f, type: udp, from: a, to: c, rate: 12.5Mbps}]");

        assertThat(result.throughputBps(0)).isCloseTo(10e6, withinPercentage(1));
        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(0.2, within(0.015));
        assertThat(result.get(FlowMetric.RTT, 0)).isNaN();
    }

    @EveryEngine
    void aLossyLinkThinsUdp(String engine) {
        Result result = run(
                engine,
                BOTTLENECK.replace("delay: 1ms", "loss: 0.2")
                        + "flows: [{name: f, type: udp, from: a, to: c, rate: 4Mbps, frame: 200B}]");

        assertThat(result.throughputBps(0)).isCloseTo(3.2e6, withinPercentage(3));
    }

    @EveryEngine
    void aQueueTreeSharesByPriorityShapeAndWeight(String engine) {
        Result result = run(engine, BOTTLENECK + """
                ports:
                  - from: s1
                    to: s2
                    queue:
                      scheduler: priority
                      children:
                        - {class: 0, shape: 2Mbps}
                        - {scheduler: wfq, children: [{class: 1, weight: 3}, {class: 2}]}
                        - {class: 3}
                flows:
                  - {name: shaped, type: udp, from: a, to: c, rate: 5Mbps}
                  - {name: heavy, type: udp, from: a, to: d, rate: 9Mbps, class: 1}
                  - {name: light, type: udp, from: b, to: c, rate: 9Mbps, class: 2, frame: 500B}
                  - {name: starved, type: udp, from: b, to: d, rate: 1Mbps, class: 3}
                """);

        assertThat(result.throughputBps(0)).isCloseTo(2e6, withinPercentage(2));
        assertThat(result.throughputBps(1)).isCloseTo(6e6, withinPercentage(2));
        assertThat(result.throughputBps(2)).isCloseTo(2e6, withinPercentage(2));
        assertThat(result.throughputBps(3)).isCloseTo(0, within(1e-3));
    }

    @EveryEngine
    void followsThePinnedRouteRoundALoopWhateverTheNames(String engine) {
        Result result = run(engine, """
                name: "a b; $(c) \\"d\\""
                hosts: [network, São Paulo]
                switches: [core-1, "[exit]", "010"]
                defaults: {link: {rate: 10Mbps}}
                links:
                  - {between: [network, core-1]}
                  - {between: [core-1, "[exit]"]}
                  - {between: [core-1, "010"], delay: 20ms}
                  - {between: ["010", "[exit]"]}
                  - {between: ["[exit]", São Paulo]}
                flows:
                  - {name: "=1+1", from: network, to: São Paulo, tcp: {window: 2}, path: [network, core-1, "010", "[exit]", São Paulo]}
                run: {warmup: 1s, duration: 2s}
                """);

        assertThat(result.get(FlowMetric.RTT, 0)).isCloseTo(0.04 + 4 * (1538 + 84) * 8 / 10e6, withinPercentage(2));
    }

    @EveryEngine
    void multicastSendsOneCopyOverASharedLink(String engine) {
        Result result = run(engine, BOTTLENECK + "flows: [{name: f, type: udp, from: a, to: [c, d], rate: 8Mbps}]");

        assertThat(result.throughputBps(0)).isCloseTo(8e6, withinPercentage(1));
        assertThat(result.throughputBps(1)).isCloseTo(8e6, withinPercentage(1));
    }

    @EveryEngine
    void aFlowCountsOnlyWhileItRuns(String engine) {
        Result result = run(
                engine,
                BOTTLENECK + "flows: [{name: f, type: udp, from: a, to: c, rate: 8Mbps, start: 1.5s, stop: 2s}]");

        assertThat(result.throughputBps(0)).isCloseTo(2e6, withinPercentage(2));
    }

    @EveryEngine
    void lightlyLoadedSourcesDeliverTheirFilesInSlowStart(String engine) {
        Result result = run(engine, """
                hosts: [a, b]
                links: [{between: [a, b], rate: 1Gbps, delay: 10ms}]
                flows: [{name: f, type: onoff, from: a, to: b, size: 10220B, idle: 130ms}]
                run: {warmup: 1s, duration: 20s}
                """);

        // A handshake, then rounds of 1, 2 and 4 segments, the last of which needs no way back.
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0)).isCloseTo(0.07, withinPercentage(20));
        assertThat(result.throughputBps(0)).isCloseTo(7 * 1538 * 8 / 0.2, withinPercentage(8));
    }

    @EveryEngine
    void theSameSeedGivesTheSameResult(String engine) {
        String lossy = BOTTLENECK.replace("delay: 1ms", "loss: 0.01").replace("duration: 2s", "duration: 5s")
                + "flows: [{name: f, from: a, to: c}]";

        assertThat(run(engine, lossy).throughputBps(0))
                .isPositive()
                .isEqualTo(run(engine, lossy).throughputBps(0));
    }

    private static Result run(String name, String yaml) {
        Engine engine = Live.engine(name);
        Network network = ScenarioFile.parse("contract.yaml", yaml);
        List<String> refused = engine.unsupported(network);
        // Only these simulators are documented to lack features that these scenarios use.
        assumeTrue(
                refused.isEmpty() || !List.of("ns3:stack", "ns2", "omnetpp").contains(name),
                () -> name + " refuses " + refused);
        assertThat(refused).isEmpty();
        return engine.run(network, Run.of(network.scenario().run()));
    }
}
