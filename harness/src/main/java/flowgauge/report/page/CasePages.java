package flowgauge.report.page;

import flowgauge.allocation.TargetErrors;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.LogError;
import flowgauge.compare.TraceDistance;
import flowgauge.report.chart.Numbers;
import flowgauge.report.figure.Plot;
import flowgauge.report.figure.Quantities;
import flowgauge.report.figure.TraceFigures;
import flowgauge.report.page.View.Cell;
import flowgauge.report.page.View.Table;
import flowgauge.report.survey.Pair;
import flowgauge.report.survey.Remark;
import flowgauge.report.survey.StoredCase;
import flowgauge.store.CaseRecord;
import flowgauge.store.RunFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;

/**
 * Makes each case's part of the page. In a large report the parts are packed, and the browser unpacks the one that is
 * opened: that keeps the file small and spares the browser a million table cells.
 */
public final class CasePages {
    private static final int PLAIN_ROWS = 4000;
    private static final int PLAIN_CASES = 100;
    private static final int PLAIN_LETTERS = 300_000;

    /** A browser takes about a second to lay out a table of this length. */
    private static final int MOST_ROWS = 2000;

    private static final int FEWEST_ROWS = 5;

    /** The bytes for all packed cases, without their plots. A case beyond its share lists only its worst flows. */
    private static final double PACKED_BYTES = 15e6;

    private static final int MOST_DISTANCES = 12;

    private final String casesPath;
    private final boolean pack;
    private final long rows;
    private final Function<Comparison, Judgement> judgements;

    public CasePages(RunFolder folder, Path out) throws IOException {
        rows = folder.run().cases().stream().mapToLong(CasePages::rows).sum();
        judgements = folder.run().judgements();
        pack = rows > PLAIN_ROWS || folder.run().cases().size() > PLAIN_CASES;
        casesPath = link(out.toRealPath(), folder.path().toRealPath().resolve(RunFolder.CASES));
    }

    static String id(CaseRecord record) {
        return "case-" + record.folder();
    }

    private static long rows(CaseRecord record) {
        return record.comparisons().stream()
                .mapToLong(each -> Math.min(MOST_ROWS, each.flows()))
                .sum();
    }

    private static String link(Path from, Path to) {
        if (!from.getRoot().equals(to.getRoot())) {
            return to.toUri().toString();
        }
        StringJoiner link = new StringJoiner("/");
        from.relativize(to)
                .forEach(part -> link.add(URLEncoder.encode(part.toString(), StandardCharsets.UTF_8)
                        .replace("+", "%20")));
        return link.toString();
    }

    public View.Section section(StoredCase stored, List<Plot> plots, boolean plotted) throws IOException {
        List<FlowTable> tables =
                stored.pairs().stream().map(pair -> new FlowTable(stored, pair)).toList();
        String id = id(stored.record());
        int shown = Math.min(MOST_ROWS, stored.flowCount());
        if (!pack) {
            String html = html(stored, tables, shown, plots, plotted);
            return html.length() > PLAIN_LETTERS
                    ? new View.Section(id, "", packed(html))
                    : new View.Section(id, html, "");
        }
        // The few cases with plots are the worst ones, and keep all their rows.
        double share = plotted ? Double.POSITIVE_INFINITY : PACKED_BYTES * rows(stored.record()) / rows;
        shown = (int) Math.min(shown, Math.max(FEWEST_ROWS, share / 20));
        String packed = packed(html(stored, tables, shown, plots, plotted));
        while (packed.length() > share && shown > FEWEST_ROWS) {
            shown = Math.max(FEWEST_ROWS, (int) (0.8 * shown * share / packed.length()));
            packed = packed(html(stored, tables, shown, plots, plotted));
        }
        return new View.Section(id, "", packed);
    }

    private static String packed(String html) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(html.getBytes(StandardCharsets.UTF_8));
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private String html(StoredCase stored, List<FlowTable> flows, int shown, List<Plot> plots, boolean plotted)
            throws IOException {
        CaseRecord record = stored.record();
        Map<String, Table> tables = new HashMap<>(Map.of(
                "verdicts",
                verdicts(stored),
                "metrics",
                MetricTables.means(record.comparisons()),
                "transfers",
                MetricTables.transfers(record.comparisons(), name -> Cell.of("")),
                "sizes",
                MetricTables.sizes(record.comparisons()),
                "targets",
                targets(stored),
                "distances",
                distances(stored)));
        tables.values().removeIf(table -> table.rows().isEmpty());
        return Html.section(new View.Case(
                record.name(),
                context(record),
                record.command(),
                casesPath + "/" + URLEncoder.encode(record.folder(), StandardCharsets.UTF_8) + "/",
                stored.remarks(Remark.WARNING),
                stored.remarks(Remark.DEFECT),
                stored.remarks(Remark.NOTE),
                tables,
                plots,
                !plotted && !flows.isEmpty(),
                flows.stream().map(table -> table.view(shown)).toList()));
    }

    private static String context(CaseRecord record) {
        StringJoiner parts = new StringJoiner(" · ");
        if (!record.group().isEmpty()) {
            parts.add("group " + record.group());
        }
        record.sweep().forEach(point -> parts.add(point.parameter() + " = " + point.text()));
        return parts.add(Numbers.withUnit(record.run().durationSeconds(), Quantities.SECONDS) + " measured after "
                        + Numbers.significant(record.run().warmupSeconds(), 3) + " s of warm-up")
                .add("seed " + record.run().seed())
                .toString();
    }

    private Table verdicts(StoredCase stored) {
        List<List<Cell>> rows = new ArrayList<>();
        stored.record()
                .comparisons()
                .forEach(each -> rows.add(verdict(each, Cells.verdict(each, judgements.apply(each)), each.reason())));
        stored.betweenReferences()
                .forEach(each -> rows.add(verdict(each, Cell.of(""), "one reference against another")));
        return Table.of(
                "Model|Reference|Verdict|#Mean log-error|#Worst|#In the 90% range|#Trace distance"
                        + "|#Model's time|#Reference's time|#Replications|Why",
                rows.stream());
    }

    private static List<Cell> verdict(Comparison each, Cell verdict, String reason) {
        return List.of(
                Cell.of(each.model()),
                Cell.of(each.reference()),
                verdict,
                Cells.errorWithPercent(each.meanLogError()),
                Cells.errorWithPercent(each.maxLogError()),
                Cells.coverage(each.inRange(), each.ranged()),
                Cell.of(LogError.show(each.traceDistance())),
                Cells.seconds(each.modelSeconds()),
                Cells.seconds(each.referenceSeconds()),
                Cell.of(each.replications() == 0 ? "" : each.replications()),
                Cells.prose(reason));
    }

    private static Table targets(StoredCase stored) {
        List<List<Cell>> rows = new ArrayList<>();
        for (String engine : stored.engines()) {
            TargetErrors.of(stored.network(), stored.measurement(engine).mean())
                    .ifPresent(errors -> rows.add(List.of(
                            Cell.of(engine),
                            Cell.of(Cells.signedPercent(errors.total())),
                            Cell.of(Cells.percent(errors.absolute())),
                            Cell.of(Cells.signedPercent(errors.worst().error())),
                            Cell.of(errors.worst().flow()))));
        }
        return Table.of("Engine|#Total|#Sum of absolute differences|#Worst pair|Which", rows.stream());
    }

    private static Table distances(StoredCase stored) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Pair pair : stored.pairs()) {
            TraceDistance.between(
                            stored.measurement(pair.model()).mean().trace(),
                            stored.measurement(pair.reference()).mean().trace(),
                            stored.record().run().warmupSeconds())
                    .stream()
                    .filter(each -> each.distance() >= 5e-4)
                    .sorted(Comparator.comparingDouble(TraceDistance::distance).reversed())
                    .limit(MOST_DISTANCES)
                    .forEach(each -> rows.add(List.of(
                            Cell.of(pair),
                            Cell.of(Quantities.of(each.series()).name()),
                            Cell.of(TraceFigures.subject(stored.network(), each.series(), each.index())),
                            Cell.of(LogError.show(each.distance())))));
        }
        return Table.of("Engines|Trace|Flow or port|#Distance", rows.stream());
    }
}
