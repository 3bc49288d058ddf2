package flowgauge.output;

import flowgauge.allocation.TargetErrors;
import flowgauge.campaign.Outcome;
import flowgauge.compare.Comparison;
import flowgauge.compare.Judgement;
import flowgauge.compare.Metric;
import flowgauge.compare.SizeClass;
import flowgauge.compare.TransferErrors;
import flowgauge.stats.Measurement;
import java.util.EnumSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row of {@code summary.csv}. */
record SummaryRow(Outcome outcome, Comparison each, Judgement judgement) {
    static final Columns<SummaryRow> COLUMNS = columns();

    /** New columns go at the end, so that those of the first release keep their places. */
    private static Columns<SummaryRow> columns() {
        Columns<SummaryRow> columns = new Columns<SummaryRow>()
                .add("scenario", row -> row.each.scenario())
                .add("model", row -> row.each.model())
                .add("reference", row -> row.each.reference())
                .add("flows", row -> row.each.flows())
                .add("mean_log_error", row -> row.each.meanLogError())
                .add("max_log_error", row -> row.each.maxLogError())
                .add("verdict", row -> row.each.verdict())
                .add("model_seconds", row -> row.each.modelSeconds())
                .add("reference_seconds", row -> row.each.referenceSeconds())
                .add("replications", row -> row.ifCompared(row.each.replications()))
                .add("group", row -> row.outcome.stored().group())
                .add("lossy", row -> row.ifCompared(row.each.lossy()))
                .add("starved", row -> row.ifCompared(row.each.starved()))
                .add("worst_flow", row -> row.each.worstFlow())
                .add("transfer_time_log_error", row -> row.each.transferTimeLogError())
                .add("trace_distance", row -> row.each.traceDistance())
                .add("reason", row -> row.each.reason())
                .add("warnings", SummaryRow::warnings)
                .add("model_version", row -> cell(row.model(), Measurement::version))
                .add("reference_version", row -> cell(row.reference(), Measurement::version))
                .add("reference_cpu_seconds", row -> row.counter("cpu_seconds"))
                .add("reference_peak_memory_bytes", row -> row.counter("peak_memory_bytes"))
                .add("target_total_error", row -> cell(row.target(), TargetErrors::total))
                .add("target_absolute_error", row -> cell(row.target(), TargetErrors::absolute))
                .add(
                        "target_worst_error",
                        row -> cell(row.target(), errors -> errors.worst().error()))
                .add("judged", row -> row.judgement == Judgement.PASS || row.judgement == Judgement.FAIL)
                .add("judgement", row -> row.judgement);
        for (Metric metric : EnumSet.complementOf(EnumSet.of(Metric.THROUGHPUT))) {
            columns.add(metric.errorColumn(), row -> row.each.logError(metric));
        }
        columns.add("range_coverage", row -> (double) row.each.inRange() / row.each.ranged())
                .add("reference_defects", row -> String.join(" / ", row.each.defects()))
                .add("transfers", row -> cell(row.transfers(), TransferErrors::transfers))
                .add("model_unfinished_transfers", row -> cell(row.transfers(), TransferErrors::modelUnfinished))
                .add(
                        "reference_unfinished_transfers",
                        row -> cell(row.transfers(), TransferErrors::referenceUnfinished))
                .add("per_transfer_log_error", row -> cell(row.transfers(), TransferErrors::meanLogError))
                .add("decided_by_timeouts", row -> cell(row.transfers(), TransferErrors::timeouts));
        for (Metric metric : SizeClass.METRICS) {
            columns.add(
                    metric.stem() + "_by_size_log_error",
                    row -> cell(row.transfers(), errors -> errors.logError(metric)));
        }
        return columns;
    }

    private Optional<Measurement> model() {
        return Optional.ofNullable(outcome.measurements().get(each.model()));
    }

    private Optional<Measurement> reference() {
        return Optional.ofNullable(outcome.measurements().get(each.reference()));
    }

    private Optional<TargetErrors> target() {
        return reference().flatMap(measured -> TargetErrors.of(outcome.network(), measured.mean()));
    }

    private Optional<TransferErrors> transfers() {
        return Optional.ofNullable(each.transfers());
    }

    private Object counter(String name) {
        return cell(reference(), measured -> measured.mean().counters().getOrDefault(name, Double.NaN));
    }

    private String warnings() {
        return Stream.concat(model().stream(), reference().stream())
                .flatMap(measured -> measured.warnings().stream())
                .distinct()
                .collect(Collectors.joining(" / "));
    }

    private Object ifCompared(Object cell) {
        return each.verdict().hasFigures() ? cell : "";
    }

    private static <T> Object cell(Optional<T> source, Function<T, Object> figure) {
        return source.map(figure).orElse("");
    }
}
