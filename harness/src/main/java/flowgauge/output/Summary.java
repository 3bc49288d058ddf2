package flowgauge.output;

import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.compare.Totals;
import flowgauge.compare.Verdict;
import flowgauge.store.RunRecord;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The summary of a run, for the terminal and for a pull request. */
public record Summary(RunRecord run, Findings findings) {
    /** Longer lists are cut to their worst entries; the files have them whole. */
    private static final int MOST_ROWS = 30;

    private static final Set<Metric> OTHER_METRICS = EnumSet.complementOf(EnumSet.of(Metric.THROUGHPUT));

    public void print(PrintWriter out) {
        sections().forEach((title, table) -> table.print(out, title));
        out.println();
        out.println(verdict());
    }

    public String markdown() {
        StringBuilder text = new StringBuilder("## Flowgauge: " + TextTable.escaped(run.title()) + "\n\n**")
                .append(TextTable.escaped(verdict()))
                .append("**\n");
        run.warnings()
                .forEach(warning -> text.append("\n> Warning: ")
                        .append(TextTable.escaped(warning))
                        .append('\n'));
        sections().forEach((title, table) -> text.append(table.markdown(title)));
        return text.toString();
    }

    private Map<String, TextTable> sections() {
        Map<String, TextTable> sections = new LinkedHashMap<>();
        List<Comparison> all = run.comparisons();
        List<Comparison> compared =
                all.stream().filter(each -> each.verdict().hasFigures()).toList();
        Map<String, Set<String>> defects = new LinkedHashMap<>();
        compared.forEach(each -> each.defects()
                .forEach(defect -> defects.computeIfAbsent(each.reference() + ": " + defect, absent -> new HashSet<>())
                        .add(each.scenario())));
        sections.put(title("Cases", compared.size()), cases(shown(compared), List.copyOf(defects.keySet())));
        sections.put("Known defects of the references, for which no model is to blame", defects(defects));
        for (Verdict verdict : List.of(Verdict.UNSUPPORTED, Verdict.INCONCLUSIVE, Verdict.FAIL, Verdict.ERROR)) {
            List<Comparison> found = all.stream()
                    .filter(each -> each.verdict() == verdict)
                    .sorted(worstFirst())
                    .toList();
            TextTable table = new TextTable("case", "model", "reference", "why");
            found.stream()
                    .limit(MOST_ROWS)
                    .forEach(each -> table.row(each.scenario(), each.model(), each.reference(), each.reason()));
            sections.put(
                    title(
                            verdict == Verdict.FAIL && found.stream().noneMatch(Comparison::budgeted)
                                    ? "Starved flows"
                                    : "Verdict '" + verdict + "'",
                            found.size()),
                    table);
        }
        sections.put("Achieved against target", findings.targets());
        List<Comparison> listed =
                compared.stream().filter(each -> each.transfers() != null).toList();
        sections.put(
                title("Log-error of completion times: of each transfer, and over the size classes", listed.size()),
                TransferTables.byCase(shown(listed)));
        sections.put("Log-error of completion times by size", TransferTables.bySize(listed));
        sections.put("Log-error of throughput", totals(compared, "model", true));
        sections.put("Mean log-error of the other metrics", otherMetrics(compared));
        sections.put(
                "Log-error between the references, which no model can be held below",
                totals(findings.betweenReferences(), "one", false));
        Changes changes = run.changes();
        if (changes != null) {
            for (Change.Kind kind : Change.Kind.values()) {
                List<Change> found = changes.of(kind);
                sections.put(title("Against the baseline: " + kind, found.size()), changes(found));
            }
        }
        return sections;
    }

    private static TextTable changes(List<Change> found) {
        TextTable table = new TextTable("case", "model", "reference", "mean before", "mean now", "detail");
        found.stream()
                .limit(MOST_ROWS)
                .forEach(change -> table.row(
                        change.scenario(),
                        change.model(),
                        change.reference(),
                        LogError.show(change.before()),
                        LogError.show(change.after()),
                        change.detail()));
        return table;
    }

    private static String title(String text, int rows) {
        return rows > MOST_ROWS ? text + " (the worst " + MOST_ROWS + " of " + rows + ")" : text;
    }

    private static Comparator<Comparison> worstFirst() {
        return Comparator.comparingDouble(
                        (Comparison each) -> Double.isNaN(each.maxLogError()) ? 0 : each.maxLogError())
                .reversed();
    }

    private static List<Comparison> shown(List<Comparison> all) {
        return all.size() > MOST_ROWS
                ? all.stream().sorted(worstFirst()).limit(MOST_ROWS).toList()
                : all;
    }

    private static TextTable defects(Map<String, Set<String>> casesByDefect) {
        TextTable table = new TextTable("defect", "cases", "what");
        List<String> numbered = List.copyOf(casesByDefect.keySet());
        casesByDefect.forEach((defect, cases) -> table.row(numbered.indexOf(defect) + 1, cases.size(), defect));
        return table;
    }

    private TextTable cases(List<Comparison> shown, List<String> defects) {
        TextTable table = new TextTable(around(
                List.of("case", "model", "reference", "flows", "mean", "worst"),
                Metric::toString,
                List.of("trace", "verdict", "defect")));
        Function<Comparison, Judgement> judgements = run.judgements();
        shown.forEach(each -> table.row(around(
                        List.of(
                                each.scenario(),
                                each.model(),
                                each.reference(),
                                "" + each.flows(),
                                LogError.show(each.meanLogError()),
                                LogError.show(each.maxLogError())),
                        metric -> LogError.show(each.logError(metric)),
                        List.of(
                                LogError.show(each.traceDistance()),
                                judgements.apply(each).toString(),
                                each.defects().stream()
                                        .map(defect -> "" + (defects.indexOf(each.reference() + ": " + defect) + 1))
                                        .collect(Collectors.joining(", "))))
                .toArray()));
        return table;
    }

    private static TextTable otherMetrics(List<Comparison> compared) {
        TextTable table = new TextTable(around(List.of("cases", "model", "reference"), Metric::toString, List.of()));
        byLoss(compared, (regime, each) -> {
            if (OTHER_METRICS.stream().anyMatch(each.logErrors()::containsKey)) {
                table.row(around(
                                List.of(regime, each.model(), each.reference()),
                                metric -> LogError.show(each.logError(metric)),
                                List.of())
                        .toArray());
            }
        });
        return table;
    }

    /** Returns a row with a cell for each metric other than throughput in its middle. */
    private static List<String> around(List<String> left, Function<Metric, String> cell, List<String> right) {
        return Stream.of(left.stream(), OTHER_METRICS.stream().map(cell), right.stream())
                .flatMap(cells -> cells)
                .toList();
    }

    private static void byLoss(List<Comparison> comparisons, BiConsumer<String, Totals> row) {
        for (boolean lossy : List.of(false, true)) {
            Totals.of(comparisons.stream().filter(one -> one.lossy() == lossy).toList())
                    .forEach(totals -> row.accept(lossy ? "lossy" : "loss-free", totals));
        }
    }

    private TextTable totals(List<Comparison> comparisons, String firstColumn, boolean speed) {
        TextTable table = new TextTable(
                "cases",
                firstColumn,
                speed ? "reference" : "other",
                "count",
                "flows",
                "mean",
                "worst",
                "starved",
                "in range",
                "speed-up");
        byLoss(
                comparisons,
                (regime, each) -> table.row(
                        regime,
                        versioned(each.model()),
                        versioned(each.reference()),
                        each.cases(),
                        each.flows(),
                        LogError.show(each.mean()),
                        LogError.show(each.max()),
                        each.starved() > 0 ? each.starved() : "",
                        each.ranged() > 0
                                ? Words.format("%.0f%% of ", 100.0 * each.inRange() / each.ranged()) + each.ranged()
                                : "",
                        speed && each.speedUp() > 0
                                ? Words.format(each.speedUp() < 10 ? "%.2gx" : "%.0fx", each.speedUp())
                                : ""));
        return table;
    }

    private String versioned(String engine) {
        return (engine + " " + run.engines().getOrDefault(engine, "")).strip();
    }

    private String verdict() {
        List<Comparison> all = run.comparisons();
        Map<Judgement, Long> counts =
                all.stream().collect(Collectors.groupingBy(run.judgements(), TreeMap::new, Collectors.counting()));
        List<String> parts = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        counts.forEach((judgement, count) -> {
            if (judgement != Judgement.NOT_JUDGED) {
                (judgement.isOpen() ? reasons : parts).add(count + " " + judgement);
            }
        });
        long open = counts.keySet().stream()
                .filter(Judgement::isOpen)
                .mapToLong(counts::get)
                .sum();
        if (open > 0) {
            parts.add(open + " " + Judgement.NOT_JUDGED
                    + (reasons.isEmpty() ? "" : " (" + String.join(", ", reasons) + ")"));
        }
        String text = "Verdict: " + run.judgement() + ". " + Words.count(all.size(), "comparison") + ": "
                + String.join(", ", parts) + ".";
        Changes changes = run.changes();
        if (changes != null) {
            text += " Against the baseline: "
                    + Stream.of(Change.Kind.values())
                            .map(kind -> changes.of(kind).size() + " " + kind)
                            .collect(Collectors.joining(", "))
                    + ", " + changes.unchanged() + " unchanged.";
        } else if (counts.containsKey(Judgement.NOT_JUDGED)) {
            text += " Only a budget, such as --max-log-error, or a --baseline judges a case.";
        }
        return run.failsOnlyByStrictness() ? text + " Under --strict, what is not judged fails." : text;
    }
}
