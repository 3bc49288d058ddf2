package flowgauge.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.routing.Network;
import flowgauge.suite.SuiteReader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The hybrid model against simulators, on cases of the suite {@code hybrid}. */
class HybridAgreementTest {
    @Test
    void theSawtoothLiesOnThatOfNs2() {
        Network network = caseOf("one-flow");
        Run run = Run.of(network.scenario().run()).withTrace(0.01);

        float[] reference = Live.engine("ns2").run(network, run).trace().values(Trace.Series.WINDOW, 0);
        float[] model = Engines.named("hybrid").run(network, run).trace().values(Trace.Series.WINDOW, 0);

        // Sample by sample over eight periods, so that an error in the period adds up.
        long close = IntStream.range(0, model.length)
                .filter(i -> Math.abs(model[i] - reference[i]) < 2.5)
                .count();
        assertThat((double) close / model.length).isGreaterThan(0.9);
    }

    @Test
    void unequalRoundTripsShareALinkAsInNs2() {
        Network network = caseOf("round-trips-5M");
        Run run = Run.of(network.scenario().run().withTimes(20, 3000));

        Result reference = Live.engine("ns2").run(network, run);
        Result model = Engines.named("hybrid").run(network, run);

        for (int flow = 0; flow < 4; flow++) {
            assertThat(model.throughputBps(flow)).isCloseTo(reference.throughputBps(flow), withinPercentage(10));
            assertThat(model.get(FlowMetric.RTT, flow))
                    .isCloseTo(reference.get(FlowMetric.RTT, flow), withinPercentage(10));
        }
    }

    private static Network caseOf(String group) {
        return SuiteReader.cases("hybrid").stream()
                .filter(each -> each.group().equals(group))
                .findFirst()
                .orElseThrow()
                .network()
                .get();
    }
}
