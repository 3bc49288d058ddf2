package flowgauge.stats;

import flowgauge.engine.Engine;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.routing.Network;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one engine found for one scenario, over all of its replications.
 *
 * @param simulated whether the engine's results depend on the seed
 * @param mean the mean of each figure, with the first replication's trace, and the time of one replication
 * @param halfWidths the half-width of each flow figure's 95% interval, or NaN; see {@link #halfWidth}
 * @param warnings signs that the figures should not be believed, each with its mend
 * @param defects the engine's {@link Engine#knownDefects} that the scenario runs into
 * @param transferSeconds each replication's {@link Result#transferSeconds}, or empty; see {@link Completion#of}
 */
public record Measurement(
        String engine,
        String version,
        boolean simulated,
        int replications,
        Result mean,
        Result halfWidths,
        List<String> warnings,
        List<String> defects,
        List<double[]> transferSeconds) {
    /** Makes one without defects and transfers. */
    public Measurement(
            String engine,
            String version,
            boolean simulated,
            int replications,
            Result mean,
            Result halfWidths,
            List<String> warnings) {
        this(engine, version, simulated, replications, mean, halfWidths, warnings, List.of(), List.of());
    }
    /** Combines one or more replications. */
    public static Measurement of(Engine engine, Network network, List<Result> runs) {
        Result first = runs.get(0);
        Result.Builder mean = first.toBuilder().partial();
        Result.Builder halfWidths =
                Result.builder(network).partial().put(FlowMetric.THROUGHPUT, new double[first.flowCount()]);
        if (runs.size() > 1) {
            for (FlowMetric metric : FlowMetric.values()) {
                IntFunction<Sample> sample = flow -> sample(runs, run -> run.get(metric, flow));
                mean.put(metric, column(first.flowCount(), sample, Sample::mean));
                halfWidths.put(metric, column(first.flowCount(), sample, Sample::halfWidth));
            }
            averageTheRest(runs, mean.transferSeconds(new double[0]));
        }
        List<double[]> transferSeconds =
                runs.stream().map(Result::transferSeconds).toList();
        return new Measurement(
                engine.name(),
                engine.availability().version(),
                engine.simulates(),
                runs.size(),
                mean.build(),
                halfWidths.build(),
                engine.simulates() ? Symptoms.of(network, runs) : List.of(),
                engine.knownDefects(network, engine.availability().version(), mean.build()),
                transferSeconds.stream().allMatch(seconds -> seconds.length == 0) ? List.of() : transferSeconds);
    }

    private static void averageTheRest(List<Result> runs, Result.Builder mean) {
        for (PortMetric metric : PortMetric.values()) {
            mean.put(
                    metric,
                    column(runs.get(0).portCount(), port -> sample(runs, run -> run.get(metric, port)), Sample::mean));
        }
        mean.engineSeconds(sample(runs, Result::engineSeconds).mean());
        for (String counter : runs.get(0).counters().keySet()) {
            mean.counter(
                    counter,
                    sample(runs, run -> run.counters().getOrDefault(counter, Double.NaN))
                            .mean());
        }
        double[] active = {};
        for (Result run : runs) {
            run.notes().forEach(mean::note);
            double[] own = run.activeDistribution();
            active = Arrays.copyOf(active, Math.max(active.length, own.length));
            for (int count = 0; count < own.length; count++) {
                active[count] += own[count] / runs.size();
            }
        }
        mean.activeDistribution(active);
    }

    static Sample sample(List<Result> runs, ToDoubleFunction<Result> figure) {
        return new Sample(runs.stream().mapToDouble(figure).toArray());
    }

    private static double[] column(int size, IntFunction<Sample> sample, ToDoubleFunction<Sample> statistic) {
        return IntStream.range(0, size).mapToObj(sample).mapToDouble(statistic).toArray();
    }

    public Measurement withWarning(String warning) {
        List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return new Measurement(
                engine, version, simulated, replications, mean, halfWidths, all, defects, transferSeconds);
    }

    /** Returns the half-width of a mean's 95% interval, or NaN without replications. */
    public double halfWidth(FlowMetric metric, int flow) {
        return replications < 2 ? Double.NaN : halfWidths.get(metric, flow);
    }

    /** Returns {@link #halfWidth} as a part of the mean, or 0 where it is not known. */
    public double relativeHalfWidth(FlowMetric metric, int flow) {
        double relative = halfWidth(metric, flow) / mean.get(metric, flow);
        return Double.isNaN(relative) ? 0 : relative;
    }

    /** Returns the largest {@link #relativeHalfWidth} of any flow's throughput. */
    public double precision() {
        return IntStream.range(0, mean.flowCount())
                .mapToDouble(flow -> relativeHalfWidth(FlowMetric.THROUGHPUT, flow))
                .max()
                .orElse(0);
    }

    /** Returns the engine's own time over all replications. */
    public double totalSeconds() {
        return mean.engineSeconds() * replications;
    }
}
