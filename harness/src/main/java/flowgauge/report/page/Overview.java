package flowgauge.report.page;

import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.Totals;
import flowgauge.compare.Verdict;
import flowgauge.files.ShellWords;
import flowgauge.report.page.View.Cell;
import flowgauge.report.page.View.Table;
import flowgauge.report.survey.Errors;
import flowgauge.report.survey.History;
import flowgauge.report.survey.Pair;
import flowgauge.report.survey.Survey;
import flowgauge.store.CaseRecord;
import flowgauge.store.RunRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict and the tables of a whole run. */
public final class Overview {
    private static final int WORST_CASES = 5;

    /** What sets the exit code comes first, then what was measured, by its worst flow. */
    private static final Comparator<Comparison> WORST_FIRST = Comparator.comparing((Comparison each) ->
                    each.verdict() == Verdict.ERROR || (each.verdict() == Verdict.FAIL && each.budgeted()))
            .thenComparing(each -> each.verdict() != Verdict.UNSUPPORTED)
            .thenComparingDouble(Comparison::maxLogError)
            .reversed();

    private final RunRecord run;
    private final Survey survey;
    private final List<Comparison> comparisons;
    private final Map<String, CaseRecord> cases = new HashMap<>();

    public Overview(RunRecord run, Survey survey) {
        this.run = run;
        this.survey = survey;
        comparisons = run.comparisons().stream().sorted(WORST_FIRST).toList();
        run.cases().forEach(each -> cases.put(each.name(), each));
    }

    public View.Page page(History history, View.Plots plots, List<View.Section> sections, List<String> warnings) {
        HistoryTables past = new HistoryTables(history, this::link);
        Map<String, Table> tables = new HashMap<>(Map.of(
                "totals", totals("Model", run.comparisons(), survey.errors()),
                "references", totals("One reference", survey.betweenReferences(), survey.referenceErrors()),
                "worst", worst(),
                "changes", changes(),
                "cases", cases(),
                "warnings", warnings(),
                "notes", notes(),
                "runs", past.runs(),
                "steps", past.steps(),
                "about", about()));
        tables.values().removeIf(table -> table.rows().isEmpty());
        Changes changes = run.changes();
        return new View.Page(
                run.title(),
                History.minute(run.started()) + " UTC",
                run.verdict().toString(),
                headline(),
                tally(),
                changes == null ? "" : changes.baseline(),
                changes == null ? List.of() : tally(changes),
                Stream.concat(run.warnings().stream(), warnings.stream()).toList(),
                tables,
                plots,
                run.command().stream().map(ShellWords::quote).collect(Collectors.joining(" ")),
                sections);
    }

    private long count(Predicate<Comparison> which) {
        return comparisons.stream().filter(which).count();
    }

    private String headline() {
        Changes changes = run.changes();
        List<String> parts = new ArrayList<>();
        addIfAny(parts, count(each -> each.verdict() == Verdict.ERROR), "could not be run");
        addIfAny(
                parts,
                changes == null ? 0 : changes.of(Change.Kind.REGRESSED).size(),
                "regressed against the baseline");
        addIfAny(parts, count(each -> each.verdict() == Verdict.FAIL && each.budgeted()), "missed the budget");
        addIfAny(
                parts,
                count(each -> each.verdict() == Verdict.FAIL && !each.budgeted()),
                "found a flow starved on one side");
        addIfAny(parts, count(each -> each.verdict() == Verdict.INCONCLUSIVE), "had too much noise to tell");
        if (!parts.isEmpty()) {
            return String.join("; ", parts) + ".";
        } else if (count(each -> each.verdict().hasFigures()) == 0) {
            return "Nothing was compared: the engines can express none of the cases.";
        } else if (count(Comparison::budgeted) > 0) {
            return changes == null ? "Every budget is met." : "Every budget is met, and nothing regressed.";
        }
        return changes == null
                ? "No budget or baseline was set, so the errors below are not judged."
                : "Nothing regressed.";
    }

    private static void addIfAny(List<String> parts, long count, String what) {
        if (count > 0) {
            parts.add(Cells.count(count, "comparison") + " " + what);
        }
    }

    private List<Cell> tally() {
        List<Cell> tally = new ArrayList<>(List.of(Cell.of(Cells.count(cases.size(), "case"))));
        for (Verdict verdict :
                List.of(Verdict.PASS, Verdict.INCONCLUSIVE, Verdict.FAIL, Verdict.ERROR, Verdict.UNSUPPORTED)) {
            long count = count(each -> each.verdict() == verdict);
            if (count > 0) {
                tally.add(Cell.of(Cells.count(count) + " " + verdict).withStyle(verdict.toString()));
            }
        }
        if (!survey.caseWarnings().isEmpty()) {
            tally.add(Cell.of(Cells.count(survey.caseWarnings().size(), "case") + " with warnings")
                    .withLink("#warnings"));
        }
        return tally;
    }

    private static List<Cell> tally(Changes changes) {
        return Stream.concat(
                        Arrays.stream(Change.Kind.values())
                                .map(kind -> Cell.of(
                                                Cells.count(changes.of(kind).size()) + " " + kind)
                                        .withStyle(changes.of(kind).isEmpty() ? "" : kind.toString())),
                        Stream.of(Cell.of(Cells.count(changes.unchanged()) + " unchanged")))
                .toList();
    }

    private Cell link(String scenario) {
        CaseRecord record = cases.get(scenario);
        return Cell.of(scenario).withLink(record == null ? "" : "#" + CasePages.id(record));
    }

    private static Table totals(String first, List<Comparison> all, Map<Pair, Errors> errors) {
        return Table.of(
                first
                        + "|Against|#Cases|#Flows|#Mean log-error|#95th percentile|#Worst|#Starved|#Transfer time|#Speed-up",
                Totals.of(all).stream().map(each -> {
                    Pair pair = new Pair(each.model(), each.reference());
                    double transferTime = all.stream()
                            .filter(comparison -> Pair.of(comparison).equals(pair))
                            .mapToDouble(Comparison::transferTimeLogError)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN);
                    return List.of(
                            Cell.of(each.model()),
                            Cell.of(each.reference()),
                            Cell.of(Cells.count(each.cases())),
                            Cell.of(Cells.count(each.flows())),
                            Cells.errorWithPercent(each.mean()),
                            Cells.errorWithPercent(
                                    Objects.requireNonNull(errors.get(pair)).quantile(0.95)),
                            Cells.errorWithPercent(each.max()),
                            Cell.of(each.starved() == 0 ? "" : Cells.count(each.starved())),
                            Cells.errorWithPercent(transferTime),
                            Cells.speedUp(each.speedUp()));
                }));
    }

    /** Shares the places among the pairs of engines, so that a poor model does not hide a good one's worst cases. */
    private Table worst() {
        int each = Math.max(
                2, Math.floorDiv(WORST_CASES + 1, Math.max(1, survey.errors().size())));
        Map<Pair, Integer> seen = new HashMap<>();
        List<Comparison> worst = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            if (comparison.verdict() != Verdict.UNSUPPORTED
                    && seen.merge(Pair.of(comparison), 1, Integer::sum) <= each) {
                worst.add(comparison);
            }
        }
        return comparisons(worst.subList(0, Math.min(worst.size(), WORST_CASES + 1)), false);
    }

    private Table cases() {
        return comparisons(comparisons, true);
    }

    private Table comparisons(List<Comparison> shown, boolean full) {
        return Table.of(
                "Case|Group|Model|Against|Verdict|#Flows|#Mean log-error|#Worst|Worst flow|#Speed-up|Why",
                shown.stream()
                        .map(each -> List.of(
                                link(each.scenario()),
                                Cell.of(
                                        full
                                                ? Objects.requireNonNull(cases.get(each.scenario()))
                                                        .group()
                                                : ""),
                                Cell.of(each.model()),
                                Cell.of(each.reference()),
                                Cells.verdict(each),
                                Cell.of(full ? Cells.count(each.flows()) : ""),
                                Cells.error(each.meanLogError()),
                                full ? Cells.error(each.maxLogError()) : Cells.errorWithPercent(each.maxLogError()),
                                Cell.of(each.worstFlow()),
                                full ? Cells.speedUp(each.referenceSeconds() / each.modelSeconds()) : Cell.of(""),
                                Cell.of(each.reason()))));
    }

    private Table changes() {
        Changes changes = run.changes();
        return Table.of(
                "Change|Case|Model|Against|#Mean before|#Mean now|Detail",
                (changes == null ? Stream.<Change>empty() : changes.changes().stream())
                        .map(each -> List.of(
                                Cell.of(each.kind()).withStyle("badge " + each.kind()),
                                link(each.scenario()),
                                Cell.of(each.model()),
                                Cell.of(each.reference()),
                                Cells.error(each.before()),
                                Cells.error(each.after()),
                                Cell.of(each.detail()))));
    }

    private Table warnings() {
        return Table.of(
                "Case|Warning",
                survey.caseWarnings().entrySet().stream()
                        .flatMap(each ->
                                each.getValue().stream().map(text -> List.of(link(each.getKey()), Cell.of(text)))));
    }

    private Table notes() {
        return Table.of(
                "First case|#Cases|Note",
                survey.caseNotes().entrySet().stream()
                        .map(each -> List.of(
                                link(each.getValue().get(0)),
                                Cell.of(Cells.count(each.getValue().size())),
                                Cell.of(each.getKey()))));
    }

    private Table about() {
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(List.of(Cell.of("Run"), Cell.of("Flowgauge"), Cell.of(run.flowgauge())));
        rows.add(List.of(Cell.of("Run"), Cell.of("time on the clock"), Cells.seconds(run.seconds())));
        run.engines().forEach((name, value) -> rows.add(List.of(Cell.of("Engine"), Cell.of(name), Cell.of(value))));
        run.options().forEach((name, value) -> rows.add(List.of(Cell.of("Option"), Cell.of(name), Cell.of(value))));
        run.machine().forEach((name, value) -> rows.add(List.of(Cell.of("Machine"), Cell.of(name), Cell.of(value))));
        return Table.of("Kind|Name|Version or value", rows.stream());
    }
}
