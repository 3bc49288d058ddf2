package flowgauge.report.page;

import flowgauge.compare.Change;
import flowgauge.compare.Changes;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.compare.Totals;
import flowgauge.compare.Verdict;
import flowgauge.files.ShellWords;
import flowgauge.report.page.View.Cell;
import flowgauge.report.page.View.Table;
import flowgauge.report.survey.Errors;
import flowgauge.report.survey.History;
import flowgauge.report.survey.Pair;
import flowgauge.report.survey.Remark;
import flowgauge.report.survey.Survey;
import flowgauge.store.CaseRecord;
import flowgauge.store.RunRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict and the tables of a whole run. */
public final class Overview {
    private static final int WORST_CASES = 5;

    private final RunRecord run;
    private final Survey survey;
    private final Function<Comparison, Judgement> judgements;
    private final List<Comparison> comparisons;
    private final Map<String, CaseRecord> cases = new HashMap<>();

    public Overview(RunRecord run, Survey survey) {
        this.run = run;
        this.survey = survey;
        judgements = run.judgements();
        comparisons = run.comparisons().stream().sorted(worstFirst(judgements)).toList();
        run.cases().forEach(each -> cases.put(each.name(), each));
    }

    /** Puts first what sets the exit code, then what was measured, by its worst flow. */
    public static Comparator<Comparison> worstFirst(Function<Comparison, Judgement> judgements) {
        return Comparator.comparing((Comparison each) -> judgements.apply(each).compareTo(Judgement.FAIL) >= 0)
                .thenComparing(each -> each.verdict() != Verdict.UNSUPPORTED)
                .thenComparingDouble(each -> Double.isNaN(each.maxLogError())
                        ? each.verdict().hasFigures() ? 0 : LogError.STARVED
                        : each.maxLogError())
                .reversed();
    }

    public View.Page page(History history, View.Plots plots, List<View.Section> sections, List<String> warnings) {
        HistoryTables past = new HistoryTables(history, this::link);
        Map<String, Table> tables = new HashMap<>();
        tables.put("totals", totals("Model", run.comparisons(), survey.errors(Metric.THROUGHPUT)));
        tables.put("metrics", MetricTables.means(run.comparisons()));
        tables.put(
                "references",
                totals("One reference", survey.betweenReferences(), survey.referenceErrors(Metric.THROUGHPUT)));
        tables.put("referenceMetrics", MetricTables.means(survey.betweenReferences()));
        tables.put("transfers", MetricTables.transfers(comparisons, this::link));
        tables.put("worst", worst());
        tables.put("changes", changes());
        tables.put("cases", comparisons(comparisons, true));
        tables.put("warnings", warnings());
        tables.put("defects", remarks(Remark.DEFECT, "Defect"));
        tables.put("notes", remarks(Remark.NOTE, "Note"));
        tables.put("runs", past.runs());
        tables.put("steps", past.steps());
        tables.put("about", about());
        tables.values().removeIf(table -> table.rows().isEmpty());
        Changes changes = run.changes();
        return new View.Page(
                run.title(),
                History.minute(run.started()) + " UTC",
                Cell.of(run.judgement()).withStyle(Cells.tone(run.judgement())),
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

    private long count(Judgement judgement) {
        return count(each -> judgements.apply(each) == judgement);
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
        addIfAny(parts, count(Judgement.INCONCLUSIVE), "had too little evidence to tell");
        addIfAny(parts, changes == null ? 0 : changes.of(Change.Kind.UNJUDGED).size(), "changed and cannot be judged");
        if (run.failsOnlyByStrictness()) {
            parts.add(0, "--strict fails this run, since not everything that it asked for was judged");
        } else if (count(each -> each.verdict() != Verdict.UNSUPPORTED) == 0) {
            return "Nothing was compared: the engines can express none of the cases.";
        }
        boolean budgeted = count(Comparison::budgeted) > 0;
        if (parts.isEmpty() && count(Judgement.PASS) == 0) {
            return changes == null
                    ? "No budget or baseline applies, so the errors below are not judged."
                    : "Nothing here could be held against the baseline.";
        } else if (parts.isEmpty()) {
            parts.add(
                    changes == null
                            ? "Every budget is met"
                            : budgeted ? "Every budget is met, and nothing regressed" : "Nothing regressed");
        }
        addIfAny(parts, count(Judgement.NOT_JUDGED) + count(Judgement.UNSUPPORTED), "not judged");
        return String.join("; ", parts) + ".";
    }

    private static void addIfAny(List<String> parts, long count, String what) {
        if (count > 0) {
            parts.add(Cells.count(count, "comparison") + " " + what);
        }
    }

    private List<Cell> tally() {
        List<Cell> tally = new ArrayList<>(List.of(Cell.of(Cells.count(cases.size(), "case"))));
        for (Judgement judgement : Judgement.values()) {
            if (count(judgement) > 0) {
                tally.add(
                        Cell.of(Cells.count(count(judgement)) + " " + judgement).withStyle(Cells.tone(judgement)));
            }
        }
        addCases(tally, Remark.WARNING, "with warnings");
        addCases(tally, Remark.DEFECT, "with a known defect");
        return tally;
    }

    private void addCases(List<Cell> tally, Remark kind, String what) {
        long count = survey.remarks(kind).values().stream()
                .flatMap(List::stream)
                .distinct()
                .count();
        if (count > 0) {
            tally.add(Cell.of(Cells.count(count, "case") + " " + what).withLink("#warnings"));
        }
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
                        + "|Against|#Cases|#Flows|#Mean log-error|#95th percentile|#Worst|#Starved|#In the 90% range|#Speed-up",
                Totals.of(all).stream().map(each -> {
                    Errors flows = errors.getOrDefault(Pair.of(each), new Errors());
                    return List.of(
                            Cell.of(each.model()),
                            Cell.of(each.reference()),
                            Cell.of(Cells.count(each.cases())),
                            Cell.of(Cells.count(each.flows())),
                            Cells.errorWithPercent(each.mean()),
                            Cells.errorWithPercent(flows.quantile(0.95)),
                            Cells.errorWithPercent(each.max()),
                            Cell.of(each.starved() == 0 ? "" : Cells.count(each.starved())),
                            Cells.coverage(each.inRange(), each.ranged()),
                            Cells.speedUp(each.speedUp()));
                }));
    }

    /** Shares the places among the pairs of engines, so that a poor model does not hide a good one's worst cases. */
    private Table worst() {
        int each = Math.max(
                2,
                Math.floorDiv(
                        WORST_CASES + 1, Math.max(1, Totals.of(comparisons).size())));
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

    private Table comparisons(List<Comparison> shown, boolean full) {
        Cell none = Cell.of("");
        return Table.of(
                "Case|Model|Against|Verdict|#Flows|#Mean log-error|#Worst|Worst flow|" + MetricTables.titles()
                        + "|#Speed-up|Why",
                shown.stream()
                        .map(each -> Table.row(
                                List.of(
                                        link(each.scenario()),
                                        Cell.of(each.model()),
                                        Cell.of(each.reference()),
                                        Cells.verdict(each, judgements.apply(each)),
                                        full ? Cell.of(Cells.count(each.flows())) : none,
                                        Cells.error(each.meanLogError()),
                                        full
                                                ? Cells.error(each.maxLogError())
                                                : Cells.errorWithPercent(each.maxLogError()),
                                        full ? none : Cell.of(each.worstFlow())),
                                MetricTables.cells(metric -> full ? Cells.error(each.logError(metric)) : none),
                                List.of(
                                        full ? Cells.speedUp(each.referenceSeconds() / each.modelSeconds()) : none,
                                        Cells.prose(each.reason())))));
    }

    private Table changes() {
        Changes changes = run.changes();
        return Table.of(
                "Change|Case|Model|Against|#Mean before|#Mean now|Detail",
                (changes == null ? Stream.<Change>empty() : changes.changes().stream())
                        .map(each -> List.of(
                                Cells.badge(each.kind()),
                                link(each.scenario()),
                                Cell.of(each.model()),
                                Cell.of(each.reference()),
                                Cells.error(each.before()),
                                Cells.error(each.after()),
                                Cells.prose(each.detail()))));
    }

    private Table warnings() {
        return Table.of(
                "Case|Warning",
                survey.remarks(Remark.WARNING).entrySet().stream()
                        .flatMap(each ->
                                each.getValue().stream().map(name -> List.of(link(name), Cell.of(each.getKey())))));
    }

    private Table remarks(Remark kind, String title) {
        return Table.of(
                "First case|#Cases|" + title,
                survey.remarks(kind).entrySet().stream()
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
