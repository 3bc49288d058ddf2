package flowgauge.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.engine.FlowMetric;
import flowgauge.report.SampleRun;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import flowgauge.store.SweepPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepPlotTest {
    private static final Network DUMBBELL = SampleRun.generated("case", "dumbbell", Map.of());
    private static final Measurement SOLVED = SampleRun.measure("flow-ack", DUMBBELL);

    @TempDir
    Path folder;

    private static SweepPoint delay(int ms) {
        return new SweepPoint("delay", ms + "ms", ms / 1e3, "s");
    }

    private static SweepPoint variant(String name) {
        return new SweepPoint("tcp.variant", name, Double.NaN, "");
    }

    @Test
    void eachFlowIsALineEachSweepAPanelAndTheRestIsNamed() throws IOException {
        SweepPlot plot = new SweepPlot(folder.resolve("a.SVG"), FlowMetric.THROUGHPUT);
        for (String name : List.of("sack", "cubic")) {
            plot.add("wan", List.of(variant(name), delay(1)), DUMBBELL, SOLVED);
            plot.add("wan", List.of(variant(name), delay(4)), DUMBBELL, SOLVED);
        }
        plot.add("lone", List.of(), DUMBBELL, SOLVED);

        assertThat(plot.write()).singleElement().asString().endsWith("leaves out lone");
        assertThat(folder.resolve("a.SVG"))
                .content()
                .contains("Throughput in flow-ack", "delay (ms)", "wan, variant cubic (Mb/s)", ">f1<", ">f2<");
    }

    @Test
    void valuesThatAreNotNumbersAreSteps() throws IOException {
        SweepPlot plot = new SweepPlot(folder.resolve("a.svg"), FlowMetric.RTT);
        List.of("sack", "cubic").forEach(name -> plot.add("wan", List.of(variant(name)), DUMBBELL, SOLVED));

        assertThat(plot.write()).isEmpty();
        assertThat(folder.resolve("a.svg")).content().contains("RTT (ms)", ">sack<", ">cubic<");
    }

    @Test
    void aParameterThatIsPairedWithTheSweptOneMakesNoLinesOfItsOwn() {
        List<List<SweepPoint>> cases = List.of(List.of(delay(1), variant("sack")), List.of(variant("cubic"), delay(2)));

        SweptParameter parameter = SweptParameter.numeric(cases).orElseThrow();

        assertThat(cases).extracting(parameter::point).containsExactly(delay(1), delay(2));
        assertThat(cases).extracting(parameter::others).containsOnly("");
    }

    @Test
    void whatCannotBePlottedIsRefusedWithItsMend() {
        SweepPlot plot = new SweepPlot(folder.resolve("a.png"), FlowMetric.TRANSFER_TIME);

        assertThatThrownBy(() -> new SweepPlot(folder.resolve("a.jpg"), FlowMetric.RTT))
                .hasMessageContaining(".svg, .pdf or .png");
        plot.add("wan", List.of(delay(1)), DUMBBELL, SOLVED);
        assertThatThrownBy(plot::write).hasMessageContaining("two values or more");
        plot.add("wan", List.of(delay(2)), DUMBBELL, SOLVED);
        assertThatThrownBy(plot::write).hasMessageContaining("flow-ack gives no transfer_time_s");
        assertThat(folder).isEmptyDirectory();
    }
}
