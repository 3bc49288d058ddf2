package flowgauge.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flowgauge.engine.Engines;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Trace;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
    private static final Network PAIR =
            ScenarioFile.parse("pair.yaml", "{hosts: [a, b], links: [{between: [a, b]}], flows: [{from: a, to: b}]}");

    private static Measurement measured(double... throughputs) {
        List<Result> runs = Arrays.stream(throughputs)
                .mapToObj(bps -> Result.builder(PAIR)
                        .put(FlowMetric.THROUGHPUT, new double[] {bps})
                        .build())
                .toList();
        return Measurement.of(Engines.named("packet"), PAIR, runs);
    }

    @Test
    void theIntervalIsStudentsAtNinetyFivePercent() {
        // The standard deviation is 1, and t for two degrees of freedom is 4.3027.
        assertThat(measured(9, 10, 11).halfWidth(FlowMetric.THROUGHPUT, 0))
                .isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
        assertThat(measured(9).halfWidth(FlowMetric.THROUGHPUT, 0)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"101, PASS", "107, INCONCLUSIVE", "114, INCONCLUSIVE", "125, FAIL", "80, FAIL", "0, FAIL"})
    void noiseAroundTheBudgetIsInconclusive(double modelMbps, Verdict verdict) {
        Measurement reference = measured(98e6, 100e6, 102e6);

        assertThat(Judge.compare(PAIR, measured(modelMbps * 1e6), reference, Budget.NONE.withMax(0.1))
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void zeroAgreesWithZeroAndWithWhatASimulatorCannotSee() {
        assertThat(LogError.ofThroughput(PAIR, 0, 0, 0)).isZero();
        assertThat(LogError.ofThroughput(PAIR, 0, 100, 0)).isZero();
        assertThat(LogError.ofThroughput(PAIR, 0, 0, 10_000)).isEqualTo(LogError.STARVED);
    }

    @Test
    void theTraceDistanceIgnoresOrderAndTheWarmUp() {
        Trace model = new Trace(1, 5);
        Trace reference = new Trace(1, 5);
        System.arraycopy(new float[] {99, 22, 18, 14, 10}, 0, model.values(Trace.Series.WINDOW, 0), 0, 5);
        System.arraycopy(new float[] {1, 4, 8, 12, 16}, 0, reference.values(Trace.Series.WINDOW, 0), 0, 5);

        assertThat(TraceDistance.between(model, reference, 1))
                .containsExactly(new TraceDistance(Trace.Series.WINDOW, 0, 0.6));
    }
}
