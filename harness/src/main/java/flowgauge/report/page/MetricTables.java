package flowgauge.report.page;

import flowgauge.compare.Comparison;
import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.compare.Reading;
import flowgauge.compare.Totals;
import flowgauge.compare.TransferErrors;
import flowgauge.report.figure.Quantities;
import flowgauge.report.page.View.Cell;
import flowgauge.report.page.View.Table;
import flowgauge.report.survey.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables that have a column for each metric, for the whole run or for one case. */
final class MetricTables {
    /** Throughput leads every table, and has columns of its own. */
    private static final List<Metric> OTHERS = Stream.of(Metric.values())
            .filter(metric -> metric != Metric.THROUGHPUT)
            .toList();

    private static final List<Metric> PERCENTILES = OTHERS.stream()
            .filter(metric -> metric.isOfTransfers() && metric.isPercentile())
            .toList();

    private MetricTables() {}

    private static String titles(List<Metric> metrics) {
        return metrics.stream()
                .map(metric -> "#" + Quantities.of(metric.figure()).name())
                .collect(Collectors.joining("|"));
    }

    /** Returns the titles of the metrics beyond throughput, for {@link Table#of}. */
    static String titles() {
        return titles(OTHERS);
    }

    static List<Cell> cells(Function<Metric, Cell> cell) {
        return OTHERS.stream().map(cell).toList();
    }

    /** Returns each pair of engines' mean log-errors. */
    static Table means(List<Comparison> comparisons) {
        return Table.of(
                "Model|Against|#Throughput|" + titles(),
                Totals.of(comparisons).stream()
                        .filter(each -> OTHERS.stream().anyMatch(each.logErrors()::containsKey))
                        .map(each -> Table.row(
                                List.of(Cell.of(each.model()), Cell.of(each.reference()), Cells.error(each.mean())),
                                cells(metric -> Cells.error(each.logError(metric))))));
    }

    /** Returns a row for each comparison that has listed transfers. */
    static Table transfers(List<Comparison> comparisons, Function<String, Cell> link) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Comparison each : comparisons) {
            TransferErrors errors = each.transfers();
            if (errors != null) {
                rows.add(Table.row(
                        List.of(
                                link.apply(each.scenario()),
                                Cell.of(each.model()),
                                Cell.of(each.reference()),
                                Cell.of(Cells.count(errors.transfers())),
                                Cell.of(errors.modelUnfinished() + " / " + errors.referenceUnfinished()),
                                Cells.error(errors.meanLogError())),
                        PERCENTILES.stream()
                                .map(metric -> Cells.error(errors.logError(metric)))
                                .toList(),
                        List.of(Cell.of(errors.timeouts() ? "timeouts decide the tail" : ""))));
            }
        }
        return Table.of(
                "Case|Model|Against|#Transfers|#Unfinished (model / ref.)|#One by one|" + titles(PERCENTILES) + "|Note",
                rows.stream());
    }

    /** Returns a case's percentiles of the completion time in each size class. */
    static Table sizes(List<Comparison> comparisons) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Comparison each : comparisons) {
            TransferErrors errors = each.transfers();
            for (TransferErrors.BySize size : errors == null ? List.<TransferErrors.BySize>of() : errors.sizes()) {
                Reading reading = size.reading();
                rows.add(List.of(
                        Cell.of(Pair.of(each)),
                        Cell.of(size.size()).withKey(size.size().ordinal()),
                        Cell.of(Cells.count(size.transfers())),
                        Cell.of(Quantities.of(size.metric().figure()).name()),
                        Cells.seconds(reading.model()),
                        Cells.seconds(reading.reference()),
                        Cells.error(reading.logError())
                                .withAside("±" + (reading.enoughSamples() ? LogError.show(reading.noise()) : "?")),
                        Cell.of(reading.enoughSamples() ? "" : "too few to tell")));
            }
        }
        return Table.of("Engines|Size|#Transfers|Figure|#Model|#Reference|#Log-error|Note", rows.stream());
    }
}
