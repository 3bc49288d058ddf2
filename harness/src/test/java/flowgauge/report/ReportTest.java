package flowgauge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.compare.Pairing;
import flowgauge.compare.Totals;
import flowgauge.compare.Verdict;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.files.Folders;
import flowgauge.format.ScenarioFile;
import flowgauge.input.InputException;
import flowgauge.report.chart.GraphChart;
import flowgauge.report.drawing.Format;
import flowgauge.report.figure.Figure;
import flowgauge.report.figure.Gallery;
import flowgauge.report.figure.Plot;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import flowgauge.store.RunFolder;
import flowgauge.store.SweepPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final Network CROSS = SampleRun.generated("cross", "dumbbell", Map.of("cross-traffic", "true"));

    @TempDir
    Path folder;

    private Set<Format> formats = Set.of();

    private SampleRun run() {
        return new SampleRun(folder.resolve("run"));
    }

    /** Writes the report and returns its visible text. */
    private String report(int plottedCases, RunFolder... runs) throws IOException {
        return SampleRun.report(folder.resolve("out"), plottedCases, formats, runs);
    }

    private List<String> plots() throws IOException {
        return plot("index.csv").lines().skip(1).map(line -> line.split(",")[0]).toList();
    }

    private String plot(String file) throws IOException {
        return Files.readString(folder.resolve("out/plots").resolve(file));
    }

    private static Measurement changed(Measurement m, UnaryOperator<Result.Builder> change) {
        Result mean = change.apply(m.mean().toBuilder()).build();
        return new Measurement(
                m.engine(), m.version(), m.simulated(), m.replications(), mean, m.halfWidths(), List.of("mind this"));
    }

    @Test
    void sweepsGetLinesAndSeedsGetBoxesInEveryFormat() throws IOException {
        SampleRun run = run();
        for (int i = 1; i <= 2; i++) {
            Network line = SampleRun.generated("line-" + i, "line", Map.of("far-delay", i + "ms"));
            run.add("delay", line, new SweepPoint("far-delay", i + "ms", i / 1e3, "s"));
            Network tree = SampleRun.generated("tree-" + i, "tree", Map.of("seed", "" + i, "max-depth", "2"));
            run.add("trees", tree, new SweepPoint("seed", "" + i, i, ""));
        }
        RunFolder stored = run.save();

        formats = Set.of(Format.values());
        String text = report(2, stored);

        assertThat(plots())
                .hasSize(13)
                .contains("scatter-packet", "cdf-packet", "groups", "sweep-throughput-delay", "boxes-trees");
        assertThat(plots()).filteredOn(name -> name.startsWith("topology-line")).hasSize(1);
        for (String name : plots()) {
            List.of("svg", "pdf", "png", "csv")
                    .forEach(format -> assertThat(folder.resolve("out/plots/" + name + "." + format))
                            .isNotEmptyFile());
        }
        assertThat(plot("sweep-throughput-delay.svg")).contains("far-delay (ms)", "Throughput (Mb/s)", "Log-error");
        assertThat(plot("scatter-packet.csv").lines())
                .hasSize(1
                        + stored.run().comparisons().stream()
                                .mapToInt(each -> each.flows())
                                .sum());
        Totals totals = Totals.of(stored.run().comparisons()).get(1);
        assertThat(text)
                .contains(
                        "flow-basic packet 4 " + totals.flows() + " " + LogError.show(totals.mean()) + " "
                                + String.format(Locale.ROOT, "%.1f%%", 100 * Math.expm1(totals.mean())),
                        "2 of 4 cases have plots of their own",
                        "flowgauge validate line-1");
    }

    @Test
    void namesStayTextAndFilesStayInTheirFolder() throws Exception {
        Network network = SampleRun.scenario(
                "'../../<script>alert(1)</script>'",
                "{name: '=1+1', type: tcp, from: a, to: c}, {name: '<img src=x> & ${x}', type: tcp, from: b, to: c}");
        List<Measurement> model = List.of(SampleRun.measure("flow-ack", "=m</svg>", network, 1, 0));
        List<Measurement> reference = List.of(SampleRun.measure("packet", "exec:../../r", network, 1, 0));

        String text = report(1, run().add("../g", network, model, reference).save());

        assertThat(text).contains("&lt;script&gt;alert(1)&lt;/script&gt;", "&lt;img src=x&gt; &amp; ${x}");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .doesNotContain("<script>alert", "<img", "=m</svg>");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("run", "out");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("report.html", "plots");
        for (Path file : Folders.files(folder.resolve("out/plots"))) {
            if (file.toString().endsWith(".csv")) {
                assertThat(Files.readString(file)).doesNotContainPattern("(?m)(^|,)\"?=");
            } else if (file.toString().endsWith(".svg")) {
                var svg = DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile());
                assertThat(svg.getElementsByTagName("script").getLength()).isZero();
            }
        }
    }

    @Test
    void starvedFlowsFailuresWarningsAndBaselineChangesAreAllShown() throws IOException {
        Measurement model = changed(
                SampleRun.measure("flow-ack", CROSS),
                result -> result.put(FlowMetric.THROUGHPUT, new double[] {0, 5e7, 7e7})
                        .explanations(List.of("held by its window", "", ""))
                        .caveats(List.of("", "outside the validated range", ""))
                        .note("rounded the delay"));
        Change change = new Change(Change.Kind.REGRESSED, "cross", "flow-ack", "packet", 0.012, 0.345, "flow F1 moved");
        RunFolder stored = run().add("", CROSS, List.of(model), List.of(SampleRun.measure("packet", CROSS)))
                .addWithoutFigures("broken", Verdict.ERROR, "the simulator crashed")
                .addWithoutFigures("odd", Verdict.UNSUPPORTED, "no multicast")
                .save("2026-01-01T02:00:00Z", new Changes("base.csv", 7, List.of(change)));

        assertThat(report(1, stored))
                .contains(
                        "1 comparison could not be run; 1 comparison regressed against the baseline; 1 comparison missed the budget; 1 comparison not judged.")
                .contains("regressed cross flow-ack packet 0.012 0.345 flow F1 moved", "7 unchanged")
                .contains(
                        CROSS.flows().get(0).name() + " starved",
                        "held by its window",
                        "outside the validated range",
                        "Where the model goes wrong")
                .contains("the simulator crashed", "no multicast", "flow-ack: mind this", "flow-ack: rounded the delay")
                .doesNotContain("NaN", "Infinity");
    }

    @Test
    void aRunWithoutAnyFiguresStillGetsAReport() throws IOException {
        assertThat(report(
                        1,
                        run().addWithoutFigures("odd", Verdict.UNSUPPORTED, "no multicast")
                                .save()))
                .contains("Nothing was compared", "no multicast");
        assertThat(plots()).isEmpty();
    }

    @Test
    void severalReferencesAreComparedWithEachOther() throws IOException {
        Measurement one = SampleRun.measure("packet", "one", CROSS, 1, 0);
        Measurement two = SampleRun.measure("flow-basic", "two", CROSS, 1, 0);
        double worst = Arrays.stream(new Pairing(CROSS, two, one).logErrors(Metric.THROUGHPUT))
                .max()
                .orElseThrow();

        String text = report(
                0,
                run().add("", CROSS, List.of(SampleRun.measure("flow-ack", CROSS)), List.of(one, two))
                        .save());

        assertThat(text)
                .containsPattern("How far the references differ .*? two one 1 3 \\S+ \\S+ " + LogError.show(worst));
        assertThat(plot("cdf-one.csv")).contains("two (another reference)");
    }

    @Test
    void plotsOfTransfersLossMatricesAndTracesFollowFromTheData() throws IOException {
        SampleRun run = run();
        for (int count : new int[] {10, 20}) {
            Network network = SampleRun.scenario(
                    "web-" + count,
                    "{name: bulk, type: tcp, from: a, to: c, tcp: {window: 64}}, {name: web, type: onoff, from: b, to: c, count: "
                            + count + ", size: 20kB, idle: 1s, target: 1Mbps}");
            run.add(
                    "web",
                    network,
                    List.of(SampleRun.measure("packet", "mine", network, 5, 0.01)),
                    List.of(SampleRun.measure("packet", "theirs", network, 1, 0.01)),
                    new SweepPoint("flows.web.count", "" + count, count, ""));
        }

        String text = report(1, run.save());

        assertThat(plots().stream().map(name -> name.replaceFirst("-web(-\\d+)?$", "")))
                .contains(
                        "scatter-transfer-time-theirs",
                        "sweep-transfer-time",
                        "sweep-loss",
                        "sweep-active",
                        "active",
                        "matrix")
                .contains(
                        "trace-window",
                        "trace-queue",
                        "trace-rate",
                        "trace-rtt",
                        "distribution-window",
                        "distribution-queue");
        assertThat(plot("sweep-loss-web.csv")).contains(",loss,", ",loss_episode_frames,", ",loss_gap_s,");
        assertThat(text).contains("Achieved against the target matrix").containsPattern("bulk, distance 0\\.\\d{3}");
    }

    @Test
    void theHistoryMarksTheRunInWhichACaseChanged() throws IOException {
        List<Measurement> reference = List.of(SampleRun.measure("packet", CROSS));
        RunFolder[] nights = new RunFolder[4];
        for (int night = 0; night < nights.length; night++) {
            Measurement model = SampleRun.measure(night < 2 ? "flow-ack" : "flow-basic", "model", CROSS, 1, 0);
            nights[3 - night] = new SampleRun(folder.resolve("night" + night))
                    .add("", CROSS, List.of(model), reference)
                    .save("2026-01-0" + (night + 1) + "T02:00:00Z", null);
        }

        String text = report(0, nights);

        assertThat(text)
                .contains("sample 2026-01-04 02:00 UTC")
                .containsOnlyOnce("02:00 cross")
                .contains("2026-01-03 02:00 cross");
        assertThat(plot("history-accuracy.csv").lines().filter(line -> line.startsWith("a case changed")))
                .isNotEmpty()
                .allMatch(line -> line.contains("2026-01-03"));
        assertThat(plot("history-time.csv")).contains("model,", "packet,");
    }

    @Test
    void aRebuildGivesTheSameBytes() throws IOException {
        RunFolder stored = run().add("", CROSS).save();
        formats = Set.of(Format.PDF);
        report(0, stored);
        Path pdf = folder.resolve("out/plots/scatter-packet.pdf");
        byte[] first = Files.readAllBytes(pdf);
        byte[] page = Files.readAllBytes(folder.resolve("out/report.html"));

        report(0, stored);

        assertThat(pdf).hasBinaryContent(first);
        assertThat(folder.resolve("out/report.html")).hasBinaryContent(page);
    }

    @Test
    void aPlotThatCannotBeDrawnIsAWarningAndKeepsItsData() throws IOException {
        Gallery gallery = new Gallery(folder, Set.of());

        Plot plot = gallery.add(List.of(new Figure("empty", "", new GraphChart("No nodes", List.of(), List.of()))))
                .get(0);

        assertThat(plot.formats()).containsExactly("csv");
        assertThat(folder.resolve("plots/empty.csv")).isNotEmptyFile();
        assertThat(gallery.finish()).singleElement().asString().contains("empty could not be drawn");
    }

    @Test
    void anEditedScenarioIsNamed() throws IOException {
        RunFolder stored = run().add("", CROSS).save();
        Files.writeString(
                folder.resolve("run/cases/cross/scenario.yaml"),
                ScenarioFile.write(
                        SampleRun.generated("cross", "line", Map.of()).scenario()));

        assertThatThrownBy(() -> report(0, stored))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("do not belong together");
    }
}
