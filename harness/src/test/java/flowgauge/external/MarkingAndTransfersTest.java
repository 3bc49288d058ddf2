package flowgauge.external;

import static flowgauge.external.Samples.bottleneck;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Live;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds ECN, listed transfers and percentiles in ns-2 and OMNeT++ to theory and to {@code packet}. */
class MarkingAndTransfersTest {
    private static final int BOTTLENECK_PORT = 4;

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            ns2     | mark: 6
            ns2     | scheduler: priority, children: [{mark: 6}]
            ns2     | limit: 100, red: {min: 3, max: 9, weight: 0.05}
            omnetpp | mark: 6
            omnetpp | limit: 100, red: {min: 3, max: 9, weight: 0.05}
            """)
    void marksHoldTheQueueWithoutLoss(String engine, String queue) {
        // reno follows the RFCs in every engine; the sack of packet rounds cwnd down, as Linux does.
        String yaml = """
                defaults: {queue: {limit: 100}}
                ports: [{from: s1, to: s2, queue: {%s}}]
                flows: [{from: a, to: c, tcp: {variant: reno, window: 100, ecn: true}}]
                run: {warmup: 2s, duration: 8s}
                """.formatted(queue);
        Result result = run(engine, yaml);
        Result expected = run("packet", yaml);

        assertThat(result.get(FlowMetric.LOSS, 0)).isZero();
        assertThat(result.throughputBps(0)).isCloseTo(expected.throughputBps(0), withinPercentage(3));
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK_PORT))
                .isCloseTo(expected.get(PortMetric.QUEUE, BOTTLENECK_PORT), within(1.0));
        assertThat(result.get(FlowMetric.MARKING, 0))
                .isCloseTo(expected.get(FlowMetric.MARKING, 0), withinPercentage(30));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ns2", "omnetpp"})
    void framesWithoutEcnSeeOnlyTheLimit(String engine) {
        Result result = run(engine, """
                ports: [{from: s1, to: s2, queue: {limit: 20, mark: 2}}]
                flows: [{from: a, to: c, tcp: {window: 15}}]
                run: {warmup: 1s, duration: 1s}
                """);

        assertThat(result.get(FlowMetric.LOSS, 0)).isZero();
        assertThat(result.get(FlowMetric.MARKING, 0)).isNaN();
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK_PORT)).isGreaterThan(10);
        assertThat(result.get(FlowMetric.DELAY_P99, 0))
                .isCloseTo(result.get(FlowMetric.DELAY, 0), withinPercentage(0.2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ns2", "omnetpp"})
    void transfersTakeAsLongAsInPacketOneByOne(String engine) {
        String yaml = """
                defaults: {queue: {limit: 200}}
                flows:
                  - {type: arrivals, from: a, to: c, load: 600kbps,
                     size: {distribution: empirical, points: [[1kB, 0.5], [20kB, 1]]}}
                  - {type: transfer, from: b, to: d, size: 30kB, start: 0.5s}
                  - {type: transfer, from: d, to: b, size: 5GB, start: 5.9s}
                  - {type: arrivals, from: d, to: b, load: 1Mbps, size: 1kB, start: 100s}
                run: {warmup: 1s, duration: 5s}
                """;
        Result result = run(engine, yaml);
        Result expected = run("packet", yaml);

        double[] seconds = result.transferSeconds();
        double[] others = expected.transferSeconds();
        assertThat(seconds).hasSameSizeAs(others).hasSizeGreaterThan(50);
        assertThat(IntStream.range(0, seconds.length)
                        .mapToDouble(i -> Math.abs(Math.log(seconds[i] / others[i])))
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow())
                .isLessThan(0.05);
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 1))
                .isCloseTo(expected.get(FlowMetric.TRANSFER_TIME, 1), withinPercentage(5));
        assertThat(result.get(FlowMetric.DELAY_P99, 0))
                .isCloseTo(expected.get(FlowMetric.DELAY_P99, 0), withinPercentage(15));
        assertThat(result.get(FlowMetric.UNFINISHED, 2)).isEqualTo(1);
        assertThat(result.throughputBps(3)).isZero();
    }

    /** On an idle path, a file of one segment takes 30 ms and one of two 50 ms, beside their time on the wire. */
    @ParameterizedTest
    @ValueSource(strings = {"ns2", "omnetpp"})
    void sourcesDrawEmpiricalSizesAndGivePercentiles(String engine) {
        Result result = run(engine, """
                flows:
                  - {type: onoff, from: a, to: c, idle: 0s,
                     size: {distribution: empirical, points: [[100B, 0.7], [1500B, 0.7], [1600B, 1]]}}
                run: {warmup: 0s, duration: 8s}
                """);

        double median = result.get(FlowMetric.TRANSFER_TIME_P50, 0);
        double tail = result.get(FlowMetric.TRANSFER_TIME_P99, 0);
        assertThat(median).isCloseTo(0.0315, within(0.001));
        assertThat(tail).isCloseTo(0.058, within(0.002));
        assertThat((result.get(FlowMetric.TRANSFER_TIME, 0) - median) / (tail - median))
                .isCloseTo(0.3, within(0.1));
        assertThat(result.get(FlowMetric.UNFINISHED, 0)).isEqualTo(1);
    }

    @Test
    void inetsDctcpHoldsTheQueueAndNamesItsDefect() {
        Result result = run("omnetpp", """
                ports: [{from: s1, to: s2, queue: {limit: 100, mark: 6}}]
                flows: [{from: a, to: c, tcp: {variant: dctcp, window: 100}}]
                run: {warmup: 4s, duration: 3s}
                """);

        assertThat(result.throughputBps(0)).isCloseTo(2e6, withinPercentage(3));
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK_PORT)).isBetween(2.0, 7.0);
        assertThat(result.notes()).anyMatch(note -> note.contains("several times in one RTT"));
    }

    @Test
    void eachTransferKeepsToOnePathInNs2() {
        String yaml = """
                hosts: [a, b]
                switches: [s]
                links: [{between: [a, b], delay: 1ms}, {between: [a, s], delay: 20ms}, {between: [s, b]}]
                flows: [{type: arrivals, from: a, to: b, load: 500kbps, size: 10kB, paths: [{path: [a, b]}, {path: [a, s, b]}]}]
                """;
        Network network = ScenarioFile.parse("paths.yaml", yaml);
        Run run = Run.of(network.scenario().run().withTimes(0, 5));
        double[] seconds = Live.engine("ns2").run(network, run).transferSeconds();

        assertThat(IntStream.range(0, seconds.length).map(i -> seconds[i] > 0.1 ? 1 : 0))
                .isEqualTo(Transfers.of(network, run).stream()
                        .map(Transfers.Transfer::route)
                        .toList())
                .contains(0, 1);
    }

    private static Result run(String name, String yaml) {
        Engine engine = Live.engine(name);
        Network network = bottleneck(yaml);
        assertThat(Engines.refusals(engine, network)).isEmpty();
        return engine.run(network, Run.of(network.scenario().run()));
    }
}
