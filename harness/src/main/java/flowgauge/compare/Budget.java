package flowgauge.compare;

import java.util.List;
import java.util.Map;

/**
 * The most error that each case of a group may have. A limit that is not set is infinite.
 *
 * @param means the limit on each metric's mean log-error, for those that have one
 * @param max the limit on any one flow's log-error of throughput
 * @param trace the limit on any {@link TraceDistance}
 * @param models the models that it holds for, or empty for all
 */
public record Budget(Map<Metric, Double> means, double max, double trace, List<String> models) {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    public static final Budget NONE = new Budget(Map.of(), NO_LIMIT, NO_LIMIT, List.of());

    public Budget {
        if (!(max >= 0 && trace >= 0 && means.values().stream().allMatch(limit -> limit >= 0))) {
            throw new IllegalArgumentException("a budget cannot be negative; write one like 0.15");
        }
        means = Map.copyOf(means);
        models = List.copyOf(models);
    }

    /** Returns a metric's key in a suite's budget. */
    public static String key(Metric metric) {
        return metric == Metric.THROUGHPUT ? "mean" : metric.toString();
    }

    public double mean(Metric metric) {
        return means.getOrDefault(metric, NO_LIMIT);
    }

    public Budget forModel(String model) {
        return models.isEmpty()
                        || models.stream().map(ModelNames::canonical).anyMatch(ModelNames.canonical(model)::equals)
                ? this
                : NONE;
    }

    public boolean limitsAnything() {
        return !means.isEmpty() || Math.min(max, trace) < NO_LIMIT;
    }

    public Budget withMax(double limit) {
        return new Budget(means, limit, trace, models);
    }
}
