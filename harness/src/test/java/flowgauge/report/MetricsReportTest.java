package flowgauge.report;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.compare.Metric;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both sides are made up here, so that each figure in the report is known. */
class MetricsReportTest {
    private static final Network TWO =
            SampleRun.scenario("two", "{name: x, type: tcp, from: a, to: c}, {name: y, type: tcp, from: b, to: c}");

    @TempDir
    Path folder;

    private static Result.Builder usual(Network network, double factor) {
        Result.Builder result = Result.builder(network);
        for (Metric metric : Metric.values()) {
            double value = metric == Metric.THROUGHPUT ? 1e6 : 0.1 * factor - metric.floor();
            result.put(
                    metric.figure(),
                    network.flows().stream().mapToDouble(flow -> value).toArray());
        }
        return result;
    }

    private static Measurement side(String engine, Result.Builder result, String... defects) {
        Result mean = result.build();
        List<double[]> times = mean.transferSeconds().length == 0 ? List.of() : List.of(mean.transferSeconds());
        return new Measurement(engine, "1", false, 1, mean, mean, List.of(), List.of(defects), times);
    }

    private String report(Network network, Measurement model, Measurement reference) throws IOException {
        SampleRun run = new SampleRun(folder).withoutBudget().add("", network, List.of(model), List.of(reference));
        return SampleRun.report(folder, 1, Set.of(), run.save());
    }

    @Test
    void eachMetricHasItsErrorAndItsPlots() throws IOException {
        String text = report(TWO, side("m", usual(TWO, 2)), side("r", usual(TWO, 1)));

        assertThat(text).contains("m r 0.000 " + "0.693 ".repeat(Metric.values().length - 1));
        for (Metric metric : EnumSet.complementOf(EnumSet.of(Metric.THROUGHPUT))) {
            String name = metric.stem().replace('_', '-') + "-r.csv";
            assertThat(folder.resolve("plots/scatter-" + name)).content().contains("m,two: x,0.1,,", ",0.2,");
            assertThat(folder.resolve("plots/cdf-" + name)).content().contains("0.693147");
        }
    }

    @Test
    void withoutABudgetNothingIsGreen() throws IOException {
        String text = report(TWO, side("m", usual(TWO, 3)), side("r", usual(TWO, 1)));

        assertThat(text).contains("Not judged: sample", "1 not judged", "No budget or baseline applies");
        assertThat(folder.resolve(Report.FILE)).content().doesNotContainPattern("class=\"[^\"]*pass");
    }

    @Test
    void theRangeItsCoverageAndAKnownDefectAreShown() throws IOException {
        Result.Builder ranged = usual(TWO, 1)
                .put(FlowMetric.THROUGHPUT_LOW, new double[] {0.5e6, 0.9e6})
                .put(FlowMetric.THROUGHPUT_HIGH, new double[] {2e6, 1.1e6});
        Result.Builder measured = usual(TWO, 1).put(FlowMetric.THROUGHPUT, new double[] {1.5e6, 1.5e6});

        String text = report(TWO, side("m", ranged), side("r", measured, "counts ACKs twice"));

        assertThat(text).contains("50.0% of 2", "0.500–2.00", "0.900–1.10", "1 case with a known defect");
        assertThat(text.substring(text.indexOf("All cases"))).contains("known defect", "r: counts ACKs twice");
        assertThat(folder.resolve("plots/flows-two.csv")).content().contains("m,x,1000000,,500000,2000000");
    }

    @Test
    void aReferenceMayGiveOneFigureOfOneFlow() throws IOException {
        Result.Builder pings = Result.builder(TWO).partial().put(FlowMetric.RTT, new double[] {0.1, Double.NaN});

        String text = report(TWO, side("m", usual(TWO, 2)), side("r", pings));

        assertThat(text).contains("m r 0.693").doesNotContain("NaN");
        assertThat(folder.resolve("plots/scatter-rtt-r.csv")).content().hasLineCount(2);
        assertThat(folder.resolve("plots/scatter-r.svg")).doesNotExist();
    }

    @Test
    void transfersGetSlowdownsTheirDistributionAndACountOfTheUnfinished() throws IOException {
        Network network = SampleRun.scenario(
                "rpc",
                "{name: x, type: arrivals, from: a, to: c, load: 3Mbps, size: {distribution: exponential, mean: 1kB}}");
        Run run = Run.of(network.scenario().run());
        List<Transfers.Transfer> transfers = Transfers.of(network, run);
        double[] quick = transfers.stream().mapToDouble(each -> 0.1).toArray();
        double[] slow = transfers.stream().mapToDouble(each -> 0.2).toArray();
        slow[slow.length - 1] = Double.POSITIVE_INFINITY;

        String text = report(
                network,
                side("m", usual(network, 1).transfers(transfers, quick, run)),
                side("r", usual(network, 1).transfers(transfers, slow, run)));

        assertThat(text).contains("0 / 1 0.693 0.693 0.693", "under 10 kB", "Unfinished transfers (1 in r)");
        assertThat(folder.resolve("plots/slowdown-rpc.csv")).content().contains("slowdown_p50", "slowdown_p99");
        assertThat(folder.resolve("plots/completion-rpc.csv"))
                .content()
                .containsPattern("m,,0\\.(099|100)\\d*,,share,0.5,")
                .containsPattern("r,,0\\.(199|200)\\d*,,share,0.5,");
    }
}
