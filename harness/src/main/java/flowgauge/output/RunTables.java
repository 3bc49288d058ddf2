package flowgauge.output;

import flowgauge.allocation.TargetErrors;
import flowgauge.campaign.Outcome;
import flowgauge.compare.Comparison;
import flowgauge.compare.LogError;
import flowgauge.engine.FlowMetric;
import flowgauge.files.Csv;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Traffic;
import flowgauge.stats.Measurement;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes {@code flows.csv} and {@code summary.csv} case by case. The first holds no timing, so it repeats exactly. */
public final class RunTables implements Outcome.Observer, Closeable {
    private static final List<FlowMetric> OTHER_METRICS = List.of(
            FlowMetric.RTT,
            FlowMetric.DELAY,
            FlowMetric.LOSS,
            FlowMetric.TRANSFER_TIME,
            FlowMetric.ACTIVE,
            FlowMetric.LOSS_EPISODE,
            FlowMetric.LOSS_GAP);
    private static final String FLOW_COLUMNS =
            "scenario,flow,model,reference,model_bps,reference_bps,reference_ci_bps,log_error,"
                    + OTHER_METRICS.stream()
                            .map(metric -> "model_" + metric.column() + ",reference_" + metric.column())
                            .collect(Collectors.joining(","))
                    + ",transfer_time_log_error,model_ci_bps,target_bps,status,caveat,model_version,reference_version";
    private static final String SUMMARY_COLUMNS = "scenario,model,reference,flows,mean_log_error,max_log_error,verdict,"
            + "model_seconds,reference_seconds,replications,group,lossy,starved,worst_flow,transfer_time_log_error,"
            + "trace_distance,reason,warnings,model_version,reference_version,reference_cpu_seconds,"
            + "reference_peak_memory_bytes,target_total_error,target_absolute_error,target_worst_error";

    private final Csv flows;
    private final Csv summary;

    public RunTables(Path folder) throws IOException {
        flows = Csv.create(folder.resolve("flows.csv"), List.of(FLOW_COLUMNS.split(",", -1)));
        summary = Csv.create(folder.resolve("summary.csv"), List.of(SUMMARY_COLUMNS.split(",", -1)));
    }

    @Override
    public void observe(Outcome outcome) throws IOException {
        for (Comparison comparison : outcome.stored().comparisons()) {
            summaryRow(outcome, comparison);
        }
        for (Comparison comparison : outcome.compared()) {
            flowRows(outcome, outcome.of(comparison.model()), outcome.of(comparison.reference()));
        }
    }

    private void flowRows(Outcome outcome, Measurement model, Measurement reference) throws IOException {
        double[] errors = LogError.ofThroughputs(outcome.network(), model, reference);
        double[] transferErrors = LogError.ofTransferTimes(model, reference);
        for (int flow = 0; flow < errors.length; flow++) {
            RoutedFlow routed = outcome.network().flows().get(flow);
            List<@Nullable Object> row = new ArrayList<>(List.of(
                    outcome.stored().name(),
                    routed.name(),
                    model.engine(),
                    reference.engine(),
                    model.mean().throughputBps(flow),
                    reference.mean().throughputBps(flow),
                    reference.halfWidth(FlowMetric.THROUGHPUT, flow),
                    errors[flow]));
            for (FlowMetric metric : OTHER_METRICS) {
                row.add(model.mean().get(metric, flow));
                row.add(reference.mean().get(metric, flow));
            }
            row.addAll(Arrays.asList(
                    transferErrors[flow],
                    model.halfWidth(FlowMetric.THROUGHPUT, flow),
                    routed.flow().traffic() instanceof Traffic.OnOff sources ? sources.targetBps() : null,
                    errors[flow] == LogError.STARVED ? "starved" : "ok",
                    model.mean().caveat(flow),
                    model.version(),
                    reference.version()));
            flows.row(row);
        }
    }

    private void summaryRow(Outcome outcome, Comparison each) throws IOException {
        Optional<Measurement> model = Optional.ofNullable(outcome.measurements().get(each.model()));
        Optional<Measurement> reference =
                Optional.ofNullable(outcome.measurements().get(each.reference()));
        Optional<TargetErrors> target =
                reference.flatMap(measured -> TargetErrors.of(outcome.network(), measured.mean()));
        boolean compared = each.verdict().hasFigures();
        summary.row(
                each.scenario(),
                each.model(),
                each.reference(),
                each.flows(),
                each.meanLogError(),
                each.maxLogError(),
                each.verdict(),
                each.modelSeconds(),
                each.referenceSeconds(),
                compared ? each.replications() : null,
                outcome.stored().group(),
                compared ? each.lossy() : null,
                compared ? each.starved() : null,
                each.worstFlow(),
                each.transferTimeLogError(),
                each.traceDistance(),
                each.reason(),
                Stream.concat(model.stream(), reference.stream())
                        .flatMap(measured -> measured.warnings().stream())
                        .distinct()
                        .collect(Collectors.joining(" / ")),
                cell(model, Measurement::version),
                cell(reference, Measurement::version),
                cell(reference, measured -> measured.mean().counters().getOrDefault("cpu_seconds", Double.NaN)),
                cell(reference, measured -> measured.mean().counters().getOrDefault("peak_memory_bytes", Double.NaN)),
                cell(target, TargetErrors::total),
                cell(target, TargetErrors::absolute),
                cell(target, errors -> errors.worst().error()));
    }

    private static <T> Object cell(Optional<T> source, Function<T, Object> figure) {
        return source.map(figure).orElse("");
    }

    @Override
    public void close() throws IOException {
        try (summary) {
            flows.close();
        }
    }
}
