package flowgauge.compare;

import java.util.List;

/**
 * The most error that each case of a group may have. A limit that is not set is infinite.
 *
 * @param mean the limit on the mean log-error of the flows' throughputs
 * @param max the limit on any one flow's
 * @param transferTime the limit on the mean log-error of transfer times
 * @param trace the limit on any {@link TraceDistance}
 * @param models the models that it holds for, or empty for all
 */
public record Budget(double mean, double max, double transferTime, double trace, List<String> models) {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    public static final Budget NONE = new Budget(NO_LIMIT, NO_LIMIT, NO_LIMIT, NO_LIMIT, List.of());

    public Budget {
        if (!(mean >= 0 && max >= 0 && transferTime >= 0 && trace >= 0)) {
            throw new IllegalArgumentException("a budget cannot be negative; write one like 0.15");
        }
        models = List.copyOf(models);
    }

    public Budget forModel(String model) {
        return models.isEmpty() || models.contains(model) ? this : NONE;
    }

    public Budget withMax(double limit) {
        return new Budget(mean, limit, transferTime, trace, models);
    }

    public boolean limitsAnything() {
        return Math.min(Math.min(mean, max), Math.min(transferTime, trace)) < NO_LIMIT;
    }
}
