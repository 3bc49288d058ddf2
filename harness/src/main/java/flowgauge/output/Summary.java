package flowgauge.output;

import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.LogError;
import flowgauge.compare.Totals;
import flowgauge.compare.Verdict;
import flowgauge.store.RunRecord;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The summary of a run, for the terminal and for a pull request. */
public record Summary(RunRecord run, Findings findings) {
    /** Longer lists are cut to their worst entries; the files have them whole. */
    private static final int MOST_ROWS = 30;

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
        sections.put(title("Cases", compared.size()), cases(compared));
        for (Verdict verdict : List.of(Verdict.UNSUPPORTED, Verdict.INCONCLUSIVE, Verdict.FAIL, Verdict.ERROR)) {
            List<Comparison> found = all.stream()
                    .filter(each -> each.verdict() == verdict)
                    .sorted(worstFirst())
                    .toList();
            TextTable table = new TextTable("case", "model", "reference", "why");
            found.stream()
                    .limit(MOST_ROWS)
                    .forEach(each -> table.row(each.scenario(), each.model(), each.reference(), each.reason()));
            sections.put(title("Verdict '" + verdict + "'", found.size()), table);
        }
        sections.put("Achieved against target", findings.targets());
        sections.put("Log-error of throughput", totals(compared, "model", true));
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
        return Comparator.comparingDouble(Comparison::maxLogError).reversed();
    }

    private static TextTable cases(List<Comparison> compared) {
        TextTable table = new TextTable(
                "case", "model", "reference", "flows", "mean", "worst", "transfer time", "trace", "verdict");
        Stream<Comparison> shown = compared.size() > MOST_ROWS
                ? compared.stream().sorted(worstFirst()).limit(MOST_ROWS)
                : compared.stream();
        shown.forEach(each -> table.row(
                each.scenario(),
                each.model(),
                each.reference(),
                each.flows(),
                LogError.show(each.meanLogError()),
                LogError.show(each.maxLogError()),
                LogError.show(each.transferTimeLogError()),
                LogError.show(each.traceDistance()),
                each.verdict()));
        return table;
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
                "speed-up");
        for (boolean lossy : List.of(false, true)) {
            for (Totals each : Totals.of(
                    comparisons.stream().filter(one -> one.lossy() == lossy).toList())) {
                table.row(
                        lossy ? "lossy" : "loss-free",
                        versioned(each.model()),
                        versioned(each.reference()),
                        each.cases(),
                        each.flows(),
                        LogError.show(each.mean()),
                        LogError.show(each.max()),
                        each.starved() > 0 ? each.starved() : "",
                        speed ? Words.format(each.speedUp() < 10 ? "%.2gx" : "%.0fx", each.speedUp()) : "");
            }
        }
        return table;
    }

    private String versioned(String engine) {
        return (engine + " " + run.engines().getOrDefault(engine, "")).strip();
    }

    private String verdict() {
        List<Comparison> all = run.comparisons();
        Map<Verdict, Long> counts =
                all.stream().collect(Collectors.groupingBy(Comparison::verdict, Collectors.counting()));
        List<String> parts = new ArrayList<>();
        counts.keySet().stream().sorted().forEach(verdict -> parts.add(counts.get(verdict) + " " + verdict));
        String text = "Verdict: " + run.verdict() + ". " + Words.count(all.size(), "comparison") + ": "
                + String.join(", ", parts) + ".";
        Changes changes = run.changes();
        if (changes != null) {
            return text + " Against the baseline: "
                    + Stream.of(Change.Kind.values())
                            .map(kind -> changes.of(kind).size() + " " + kind)
                            .collect(Collectors.joining(", "))
                    + ", " + changes.unchanged() + " unchanged.";
        }
        boolean unheld = all.stream().anyMatch(each -> each.verdict() == Verdict.FAIL && !each.budgeted());
        return unheld ? text + " A starved flow sets the exit code only under a budget such as --max-log-error." : text;
    }
}
