package flowgauge.calibrate;

import flowgauge.compare.LogError;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.flow.constants.Constants;
import flowgauge.output.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How far some constants are off on some cases. A mean is over cases of the mean over their flows, as in validate. */
final class Errors {
    private final List<Solved> solved;
    private final int unsolved;

    private record Solved(Observation observation, Result result) {
        DoubleStream logRatios(Figure figure, FlowMetric metric) {
            return IntStream.range(0, observation.flows())
                    .mapToDouble(flow -> observation.logRatio(figure, flow, result.get(metric, flow)))
                    .filter(Double::isFinite);
        }

        DoubleStream errors(Figure figure) {
            return logRatios(figure, figure.metric).map(Math::abs);
        }
    }

    Errors(List<Observation> observations, Constants constants) {
        solved = observations.parallelStream()
                .<Solved>mapMulti((observation, sink) -> {
                    Result result = observation.predict(constants, (doubt, flow) -> {});
                    if (result != null) {
                        sink.accept(new Solved(observation, result));
                    }
                })
                .toList();
        unsolved = observations.size() - solved.size();
    }

    static TextTable table(String... leading) {
        List<String> header = new ArrayList<>(List.of(leading));
        header.addAll(
                List.of("count", "unsolved", "throughput", "worst", "RTT", "delay", "loss", "marking", "in range"));
        return new TextTable(header.toArray(String[]::new));
    }

    /** Adds a row, unless there are no cases. */
    void addTo(TextTable table, String... leading) {
        if (solved.size() + unsolved == 0) {
            return;
        }
        List<Object> cells = new ArrayList<>(List.of(leading));
        cells.addAll(List.of(solved.size() + unsolved, unsolved == 0 ? "" : unsolved, mean(Figure.THROUGHPUT)));
        cells.add(LogError.show(LogError.max(all(each -> each.errors(Figure.THROUGHPUT)))));
        Arrays.stream(Figure.values()).skip(1).forEach(figure -> cells.add(mean(figure)));
        long flows = all(each -> each.errors(Figure.THROUGHPUT)).count();
        long outside = all(each -> DoubleStream.concat(
                        each.logRatios(Figure.THROUGHPUT, FlowMetric.THROUGHPUT_LOW)
                                .filter(ratio -> ratio < 0),
                        each.logRatios(Figure.THROUGHPUT, FlowMetric.THROUGHPUT_HIGH)
                                .filter(ratio -> ratio > 0)))
                .count();
        cells.add(
                flows == 0
                        ? ""
                        : String.format(Locale.ROOT, "%.0f%%", 100.0 * (double) (flows - outside) / (double) flows));
        table.row(cells.toArray());
    }

    private String mean(Figure figure) {
        return LogError.show(LogError.mean(solved.stream().mapToDouble(each -> LogError.mean(each.errors(figure)))));
    }

    private DoubleStream all(Function<Solved, DoubleStream> values) {
        return solved.stream().flatMapToDouble(values);
    }
}
