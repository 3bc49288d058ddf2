package flowgauge.external.ns3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.Engine;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Live;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs BBR, ECN, the AQMs and finite transfers in real ns-3. */
class ModernTcpTest {
    private static final int BOTTLENECK = 2;
    private static final String BULK = "{from: a, to: b}";

    /** 5 Mb/s with an RTT of 23 ms, so a BDP of 9 frames. */
    private static Network line(String tcp, String queue, String flows) {
        return ScenarioFile.parse("line", """
                hosts: [a, b]
                switches: [s]
                defaults: {tcp: {window: 200, rto: 200ms, %s}}
                links: [{between: [a, s]}, {between: [s, b], rate: 5Mbps, delay: 10ms}]
                ports: [{from: s, to: b, queue: {%s}}]
                flows: [%s]
                run: {warmup: 3s, duration: 6s}
                """.formatted(tcp, queue, flows));
    }

    private static Result run(String engine, Network network) {
        return Live.engine(engine).run(network, Run.of(network.scenario().run()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ns3", "ns3:stack"})
    void bbrFillsTheLinkAndNotTheBuffer(String engine) {
        Result result = run(engine, line("variant: bbr", "limit: 150", BULK));
        assertThat(result.throughputBps(0)).isGreaterThan(4.8e6);
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isLessThan(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ns3", "ns3:stack"})
    void dctcpHoldsTheQueueAtTheMarkingThreshold(String engine) {
        Result result = run(engine, line("variant: dctcp", "limit: 150, mark: 20", BULK));
        assertThat(result.throughputBps(0)).isCloseTo(5e6, withinPercentage(1));
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isBetween(15.0, 22.0);
        assertThat(result.get(FlowMetric.MARKING, 0)).isBetween(0.05, 0.5);
        assertThat(result.get(FlowMetric.LOSS, 0)).isZero();
    }

    @Test
    void stepMarkingSparesFramesWithoutEcn() {
        Result result = run("ns3", line("variant: sack", "limit: 300, mark: 20", BULK));
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isGreaterThan(180);
        assertThat(result.get(FlowMetric.MARKING, 0)).isNaN();
    }

    @Test
    void mendedDctcpKeepsTwoSegmentsForEachFlow() {
        String flows = (BULK + ", ").repeat(15) + BULK;
        Result result = run("ns3:mended", line("variant: dctcp", "limit: 150, mark: 4", flows));
        for (int flow = 0; flow < 16; flow++) {
            assertThat(result.throughputBps(flow)).isCloseTo(5e6 / 16, withinPercentage(5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"codel: {}", "fqCodel: {}", "red: {min: 3, max: 12, weight: 0.05}"})
    void anAqmKeepsTheQueueShortByDropsOrByMarks(String aqm) {
        Result dropped = run("ns3", line("variant: sack", "limit: 150, " + aqm, BULK));
        Result marked = run("ns3", line("variant: sack, ecn: true", "limit: 150, " + aqm, BULK));
        assertThat(List.of(dropped, marked)).allSatisfy(result -> {
            assertThat(result.throughputBps(0)).isGreaterThan(4e6);
            assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isLessThan(8);
        });
        assertThat(dropped.get(PortMetric.LOSS, BOTTLENECK)).isPositive();
        assertThat(marked.get(FlowMetric.LOSS, 0)).isZero();
        assertThat(marked.get(PortMetric.MARKING, BOTTLENECK))
                .isCloseTo(marked.get(FlowMetric.MARKING, 0), withinPercentage(15));
        assertThat(marked.get(FlowMetric.MARKING, 0)).isCloseTo(dropped.get(FlowMetric.LOSS, 0), withinPercentage(50));
    }

    @Test
    void fqCodelUnderASchedulerShieldsAThinFlowFromAFlood() {
        String flows = "{type: udp, from: a, to: b, rate: 20Mbps}, {type: udp, from: a, to: b, rate: 200kbps}";
        Result result =
                run("ns3", line("mss: 1460B", "scheduler: priority, children: [{limit: 30, fqCodel: {}}]", flows));
        assertThat(result.throughputBps(0)).isCloseTo(4.8e6, withinPercentage(1));
        assertThat(result.get(FlowMetric.LOSS, 0)).isCloseTo(0.76, within(0.01));
        assertThat(result.get(FlowMetric.LOSS, 1)).isZero();
        assertThat(result.get(FlowMetric.DELAY_P99, 1)).isBetween(0.0125, 0.016);
        assertThat(result.get(PortMetric.QUEUE, BOTTLENECK)).isLessThan(30);
    }

    @Test
    void playsTheListedTransfersAndCountsTheUnfinished() {
        Network network = line("variant: sack, initialWindow: 10", "limit: 1000", """
                {type: arrivals, from: a, to: b, load: 1Mbps, size: {distribution: empirical, points: [[1kB, 0.5], [9kB, 1]]}},
                {type: transfer, from: b, to: a, size: 1460B, start: 0s},
                {type: transfer, from: b, to: a, size: 1GB, start: 8.9s}""");
        Result result = run("ns3", network);
        List<Transfers.Transfer> listed =
                Transfers.of(network, Run.of(network.scenario().run()));
        double[] seconds = result.transferSeconds();
        assertThat(seconds).hasSameSizeAs(listed);
        assertThat(IntStream.range(0, seconds.length))
                .allMatch(i -> seconds[i] > 0.03 + listed.get(i).sizeBytes() * 8 / 5e6);
        assertThat(result.get(FlowMetric.TRANSFER_TIME_P50, 0)).isBetween(0.031, 0.045);
        // SYN, SYN-ACK and one segment, which waits behind the handshake's ACK.
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 1))
                .isCloseTo(0.03 + (3 * 84 + 1538) * 8 / 5e6 + (2 * 84 + 1538) * 8 / 100e6, within(2e-5));
        assertThat(result.get(FlowMetric.UNFINISHED, 2)).isEqualTo(1);
    }

    @Test
    void sourcesDrawFromAnEmpiricalDistribution() {
        Result result = run("ns3", line("initialWindow: 10", "limit: 1000", """
                {type: onoff, from: a, to: b, count: 10, idle: 100ms,
                 size: {distribution: empirical, points: [[100B, 0.5], [1300B, 1]]}}"""));
        double bytesEach = result.throughputBps(0) * 6 / 8 / result.get(FlowMetric.TRANSFERS, 0);
        assertThat(bytesEach).isCloseTo(400 + 78, withinPercentage(12));
        assertThat(result.get(FlowMetric.TRANSFER_TIME_P99, 0))
                .isGreaterThan(result.get(FlowMetric.TRANSFER_TIME_P50, 0));
    }

    /** At a loss of 0.5% and an RTT of 25 ms, CUBIC is in its Reno-friendly region. */
    @ParameterizedTest
    @ValueSource(strings = {"sack", "cubic"})
    void randomLossGivesRenosRateOnEveryRelease(String variant) {
        Result result = run("ns3:mended", ScenarioFile.parse("lossy", """
                hosts: [a, b]
                links: [{between: [a, b], rate: 20Mbps, delay: 12ms, loss: 0.005}]
                flows: [{from: a, to: b, tcp: {variant: %s, window: 2000, rto: 200ms}}]
                run: {warmup: 5s, duration: 40s}
                """.formatted(variant)));
        assertThat(result.throughputBps(0)).isCloseTo(8.4e6, withinPercentage(15));
    }

    @Test
    void mendedBbrKeepsItsRateUnderRandomLoss() {
        Network network = ScenarioFile.parse("lossy", """
                hosts: [a, b]
                links: [{between: [a, b], rate: 4Mbps, delay: 30ms, loss: 0.02}]
                flows: [{from: a, to: b, tcp: {variant: bbr, window: 2000, rto: 200ms, initialWindow: 10}}]
                run: {warmup: 5s, duration: 20s}
                """);
        Result result = run("ns3:mended", network);
        assertThat(result.throughputBps(0)).isGreaterThan(3.4e6);
        assertThat(result.notes()).anyMatch(note -> note.contains("check against linux"));
        Engine stock = Live.engine("ns3");
        assertThat(stock.knownDefects(network, "3.41", result))
                .singleElement()
                .asString()
                .contains("collapse");
        assertThat(stock.knownDefects(network, "3.46.1", result)).noneMatch(defect -> defect.contains("collapse"));
    }

    @Test
    void aRunMayOutlastItsLastFlow() {
        Result result = run("ns3", line("variant: newreno", "limit: 300", "{from: a, to: b, start: 0s, stop: 4s}"));
        assertThat(result.throughputBps(0)).isBetween(5e6 / 6, 5e6 / 4);
    }
}
