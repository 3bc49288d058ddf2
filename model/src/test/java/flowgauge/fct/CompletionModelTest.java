package flowgauge.fct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionModelTest {
    private static Network network(String queue, String tcp, String flows) {
        return ScenarioFile.parse("net.yaml", """
                hosts: [a, b, c]
                switches: [s]
                defaults: {link: {rate: 1Gbps}, tcp: {window: 60, %s}}
                links: [{between: [a, s]}, {between: [b, s]}, {between: [s, c], rate: 100Mbps, delay: 1ms}]
                ports: [{from: s, to: c, queue: {%s}}]
                flows: [%s]
                run: {warmup: 1s, duration: 10s}
                """.formatted(tcp, queue, flows));
    }

    private static Result solve(Network network) {
        return CompletionModel.solve(network, Run.of(network.scenario().run())).build();
    }

    private static Result run(String engine, Network network) {
        return Engines.named(engine).run(network, Run.of(network.scenario().run()));
    }

    /** The last is 5 MB at the link's payload rate; the others are a handshake and rounds of slow start. */
    @ParameterizedTest
    @CsvSource({"100B, 0.00304", "4380B, 0.00548", "5MB, 0.432"})
    void aLoneTransferTakesItsRoundTripsAndItsBits(String size, double seconds) {
        Network lone = network("limit: 100", "", "{type: transfer, from: a, to: c, start: 2s, size: " + size + "}");

        assertThat(solve(lone).get(FlowMetric.TRANSFER_TIME, 0))
                .isCloseTo(seconds, withinPercentage(3))
                .isCloseTo(run("packet", lone).get(FlowMetric.TRANSFER_TIME, 0), withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limit: 500 | variant: sack  | 0
            limit: 500 | variant: cubic | 0
            limit: 500, mark: 15 | variant: dctcp | 0
            scheduler: priority, children: [{class: 1, limit: 500}, {limit: 500}] | variant: sack | 1
            scheduler: wfq, children: [{class: 1, limit: 500}, {limit: 500}]      | variant: sack | 1
            """)
    void aShortTransferWaitsInTheQueueThatALongOneKeeps(String queue, String tcp, int trafficClass) {
        Network network = network(
                queue,
                tcp,
                "{type: arrivals, from: a, to: c, load: 1Mbps, size: 4kB, class: " + trafficClass
                        + "}, {from: b, to: c}, {type: udp, from: b, to: c, rate: 5Mbps}");
        Result model = solve(network);
        Result packet = run("packet", network);

        assertThat(model.get(FlowMetric.TRANSFER_TIME_P50, 0))
                .isCloseTo(packet.get(FlowMetric.TRANSFER_TIME_P50, 0), withinPercentage(15));
        assertThat(model.throughputBps(1)).isCloseTo(packet.throughputBps(1), withinPercentage(5));
        assertThat(model.throughputBps(2)).isCloseTo(5e6, withinPercentage(1));
        assertThat(model.get(PortMetric.UTILISATION, 4)).isGreaterThan(0.95);
    }

    @Test
    void anIncastThatOverflowsIsFlaggedAndAnUnfinishedTransferIsCounted() {
        String answer = "{type: transfer, from: %s, to: c, size: 14kB, start: 2s}, ";
        Result result = solve(network(
                "limit: 5",
                "initialWindow: 10",
                answer.formatted("a") + answer.formatted("b")
                        + "{type: transfer, from: a, to: c, size: 1GB, start: 9s}"));

        assertThat(result.caveat(0)).contains("timeouts");
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0)).isGreaterThan(0.005);
        assertThat(result.get(FlowMetric.UNFINISHED, 2)).isEqualTo(1);
        assertThat(result.transferSeconds()[2]).isInfinite();
    }

    @Test
    void refusesByNameWhatItHasNoRuleFor() {
        Network network = network("codel: {}", "variant: bbr", "{type: transfer, from: a, to: c, size: 1kB}");

        assertThat(CompletionModel.unsupported(network))
                .containsExactly(
                        "TCP bbr (flow 'f1') beside transfers or arrivals",
                        "CoDel (port s->c) beside transfers or arrivals");
    }

    /** They share 100 Mb/s until the short one is done, and the long one ends when all bits have been sent. */
    @Test
    void maxMinIsProcessorSharing() {
        Result result = run("max-min", network("", "", """
                {type: transfer, from: a, to: c, size: 1460kB, start: 2s}, {type: transfer, from: b, to: c, size: 4380kB, start: 2s}"""));

        double thousandFrames = 1000 * 1538 * 8 / 100e6;
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 0))
                .isCloseTo(2 * thousandFrames + 0.003, withinPercentage(0.1));
        assertThat(result.get(FlowMetric.TRANSFER_TIME, 1))
                .isCloseTo(4 * thousandFrames + 0.003, withinPercentage(0.1));
    }
}
