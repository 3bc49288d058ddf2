package flowgauge.report.page;

import flowgauge.compare.Comparison;
import flowgauge.compare.LogError;
import flowgauge.report.page.View.Cell;
import flowgauge.report.page.View.Table;
import flowgauge.report.survey.History;
import flowgauge.report.survey.Pair;
import flowgauge.store.RunRecord;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables of several runs, newest first. A single run has none.
 *
 * @param link makes the cell of a case's name
 */
record HistoryTables(History history, Function<String, Cell> link) {
    private static final int STEPS_A_RUN = 20;

    private Stream<Integer> newestFirst() {
        int count = history.runs().size();
        return IntStream.range(0, count > 1 ? count : 0).mapToObj(back -> count - 1 - back);
    }

    Table runs() {
        return Table.of(
                "Started (UTC)|Run|Verdict|#Cases|#Changed|#Time|Mean log-error",
                newestFirst().map(index -> {
                    RunRecord each = history.runs().get(index);
                    return List.of(
                            Cell.of(History.minute(each.started())),
                            Cell.of(each.title()),
                            Cells.badge(each.judgement()),
                            Cell.of(Cells.count(each.cases().size())),
                            Cell.of(Cells.count(history.steps(index).size()))
                                    .withStyle(history.steps(index).isEmpty() ? "" : "bad"),
                            Cells.seconds(each.seconds()),
                            Cell.of(history.totals(index).stream()
                                    .map(totals -> LogError.show(totals.mean()) + " for " + Pair.of(totals))
                                    .collect(Collectors.joining(", "))));
                }));
    }

    Table steps() {
        return Table.of(
                "Changed in (UTC)|Case|Model|Against|Metric|#Mean before|#Mean after|Verdict before|Verdict after",
                newestFirst()
                        .flatMap(index -> history.steps(index).stream()
                                .limit(STEPS_A_RUN)
                                .map(step -> row(history.runs().get(index), step))));
    }

    private List<Cell> row(RunRecord run, History.Step step) {
        Comparison now = step.after().comparison();
        return List.of(
                Cell.of(History.minute(run.started())),
                link.apply(now.scenario()),
                Cell.of(now.model()),
                Cell.of(now.reference()),
                Cell.of(step.metric().label()),
                Cells.error(step.before().comparison().logError(step.metric())),
                Cells.error(now.logError(step.metric())),
                Cells.badge(step.before().judgement()),
                Cells.badge(step.after().judgement()));
    }
}
