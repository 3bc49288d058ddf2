package flowgauge.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The comparisons of one model with one reference, summed up.
 *
 * @param mean the mean over cases of each case's mean log-error, so that a large case does not drown the small ones;
 *     cases with a starved flow have no finite mean and show in {@code starved} and {@code max} instead
 * @param speedUp the reference's time for one replication of every case over the model's
 * @param logErrors the same mean for each metric that any case has
 * @param ranged the sum of {@link Comparison#ranged}; likewise {@code inRange}
 */
public record Totals(
        String model,
        String reference,
        int cases,
        int flows,
        int starved,
        double mean,
        double max,
        double speedUp,
        Map<Metric, Double> logErrors,
        int ranged,
        int inRange) {
    /** Returns the totals of each pair of engines, over the comparisons that have figures. */
    public static List<Totals> of(List<Comparison> comparisons) {
        Map<List<String>, List<Comparison>> pairs = new LinkedHashMap<>();
        for (Comparison each : comparisons) {
            if (each.verdict().hasFigures()) {
                pairs.computeIfAbsent(List.of(each.model(), each.reference()), pair -> new ArrayList<>())
                        .add(each);
            }
        }
        return pairs.values().stream().map(Totals::ofPair).toList();
    }

    /** Returns a metric's mean log-error, or NaN if no case has it. */
    public double logError(Metric metric) {
        return logErrors.getOrDefault(metric, Double.NaN);
    }

    private static double mean(List<Comparison> pair, Metric metric) {
        double[] errors =
                pair.stream().mapToDouble(each -> each.logError(metric)).toArray();
        return Arrays.stream(errors).filter(Double::isFinite).average().orElse(LogError.max(Arrays.stream(errors)));
    }

    private static Totals ofPair(List<Comparison> pair) {
        Map<Metric, Double> means = new EnumMap<>(Metric.class);
        pair.forEach(each -> each.logErrors()
                .keySet()
                .forEach(metric -> means.computeIfAbsent(metric, absent -> mean(pair, metric))));
        return new Totals(
                pair.get(0).model(),
                pair.get(0).reference(),
                pair.size(),
                pair.stream().mapToInt(Comparison::flows).sum(),
                pair.stream().mapToInt(Comparison::starved).sum(),
                mean(pair, Metric.THROUGHPUT),
                LogError.max(pair.stream().mapToDouble(Comparison::maxLogError)),
                pair.stream().mapToDouble(Comparison::referenceSeconds).sum()
                        / pair.stream().mapToDouble(Comparison::modelSeconds).sum(),
                means,
                pair.stream().mapToInt(Comparison::ranged).sum(),
                pair.stream().mapToInt(Comparison::inRange).sum());
    }
}
