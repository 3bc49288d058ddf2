package flowgauge.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.compare.Metric;
import flowgauge.compare.Pairing;
import flowgauge.report.SampleRun;
import flowgauge.report.chart.Numbers;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TablesTest {
    private static final Network CROSS = SampleRun.generated("cross", "dumbbell", Map.of("cross-traffic", "true"));

    @Test
    void aBadFlowIsTracedToThePortWhereItsAcksWait() {
        Measurement basic = SampleRun.measure("flow-basic", CROSS);
        Measurement packet = SampleRun.measure("packet", CROSS);
        double[] errors = new Pairing(CROSS, basic, packet).logErrors(Metric.THROUGHPUT);
        int reverse = errors.length - 1;

        Suspects.Suspect first =
                new Suspects(CROSS, basic.mean(), packet.mean()).of(reverse).get(0);

        assertThat(errors[reverse]).isGreaterThan(Cells.BAD);
        assertThat(CROSS.portName(first.port())).matches("(?i)sw?\\d->sw?\\d");
        assertThat(new Suspects(CROSS, packet.mean(), packet.mean()).of(reverse))
                .isEmpty();
    }

    @Test
    void figuresKeepThreeDigits() {
        assertThat(DoubleStream.of(1234.5, 99.96, 50, 0.0123, 1e-9, Double.NaN).mapToObj(Numbers::padded))
                .containsExactly("1235", "100", "50.0", "0.0123", "0", "");
        assertThat(Cells.errorWithPercent(Math.log(1.25)).aside()).isEqualTo("25.0%");
        assertThat(Cells.speedUp(12_345).text()).isEqualTo("12,300×");
    }
}
