package flowgauge.store;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Trace;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link Result} in the shape of its JSON, without the columns that do not apply. */
public record StoredResult(
        int flowCount,
        int portCount,
        double engineSeconds,
        Map<String, List<Double>> flows,
        Map<String, List<Double>> ports,
        List<String> explanations,
        List<String> caveats,
        List<Double> activeDistribution,
        Map<String, Double> counters,
        List<String> notes,
        Result.@Nullable Convergence convergence,
        @Nullable StoredTrace trace,
        @Nullable List<Double> transferSeconds) {

    /** A trace, by series and then by flow or port. */
    @SuppressWarnings("ArrayRecordComponent") // only ever read whole, never compared
    public record StoredTrace(double stepSeconds, int samples, Map<String, Map<Integer, float[]>> series) {
        static StoredTrace of(Trace trace) {
            Map<String, Map<Integer, float[]>> all = new LinkedHashMap<>();
            for (Trace.Series series : Trace.Series.values()) {
                for (int index : trace.indexes(series)) {
                    all.computeIfAbsent(series.column(), absent -> new LinkedHashMap<>())
                            .put(index, trace.values(series, index));
                }
            }
            return new StoredTrace(trace.stepSeconds(), trace.samples(), all);
        }

        Trace toTrace() {
            Trace trace = new Trace(stepSeconds, samples);
            for (Trace.Series kind : Trace.Series.values()) {
                series.getOrDefault(kind.column(), Map.of())
                        .forEach((index, values) -> System.arraycopy(values, 0, trace.values(kind, index), 0, samples));
            }
            return trace;
        }
    }

    public static StoredResult of(Result result) {
        Map<String, List<Double>> flows = new LinkedHashMap<>();
        for (FlowMetric metric : FlowMetric.values()) {
            putColumn(flows, metric.column(), result.flowCount(), flow -> result.get(metric, flow));
        }
        Map<String, List<Double>> ports = new LinkedHashMap<>();
        for (PortMetric metric : PortMetric.values()) {
            putColumn(ports, metric.column(), result.portCount(), port -> result.get(metric, port));
        }
        Trace trace = result.trace();
        return new StoredResult(
                result.flowCount(),
                result.portCount(),
                result.engineSeconds(),
                flows,
                ports,
                texts(result.flowCount(), result::explanation),
                texts(result.flowCount(), result::caveat),
                Arrays.stream(result.activeDistribution()).boxed().toList(),
                result.counters(),
                result.notes(),
                result.convergence(),
                trace == null ? null : StoredTrace.of(trace),
                Arrays.stream(result.transferSeconds()).boxed().toList());
    }

    private static void putColumn(Map<String, List<Double>> columns, String name, int size, IntToDoubleFunction cell) {
        List<Double> values = IntStream.range(0, size).mapToDouble(cell).boxed().toList();
        if (!values.stream().allMatch(value -> value.isNaN())) {
            columns.put(name, values);
        }
    }

    private static List<String> texts(int size, IntFunction<String> cell) {
        List<String> texts = IntStream.range(0, size).mapToObj(cell).toList();
        return texts.stream().allMatch(String::isEmpty) ? List.of() : texts;
    }

    public Result toResult() {
        Result.Builder result = Result.builder(flowCount, portCount)
                .partial()
                .engineSeconds(engineSeconds)
                .activeDistribution(array(activeDistribution))
                .trace(trace == null ? null : trace.toTrace());
        for (FlowMetric metric : FlowMetric.values()) {
            List<Double> column = flows.get(metric.column());
            if (column != null) {
                result.put(metric, array(column));
            }
        }
        for (PortMetric metric : PortMetric.values()) {
            List<Double> column = ports.get(metric.column());
            if (column != null) {
                result.put(metric, array(column));
            }
        }
        if (!explanations.isEmpty()) {
            result.explanations(explanations);
        }
        if (!caveats.isEmpty()) {
            result.caveats(caveats);
        }
        if (transferSeconds != null) {
            result.transferSeconds(array(transferSeconds));
        }
        if (convergence != null) {
            result.convergence(convergence);
        }
        counters.forEach(result::counter);
        notes.forEach(result::note);
        return result.build();
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
