package flowgauge.stats;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.moment.Variance;

/** One figure from each of several replications. Replications in which it did not apply, NaN, are left out. */
public final class Sample {
    private static final Map<Integer, Double> STUDENT_T = new ConcurrentHashMap<>();

    private final double[] values;

    public Sample(double... values) {
        this.values =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    /** Returns the mean, or NaN without a value. */
    public double mean() {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** Returns the half-width of the mean's 95% interval, or NaN with fewer than two values. */
    public double halfWidth() {
        if (values.length < 2) {
            return Double.NaN;
        }
        return studentT(values.length) * Math.sqrt(new Variance().evaluate(values) / values.length);
    }

    /** Returns the factor by which an interval narrows when a sample of two or more grows. */
    public static double narrowing(int size, int grown) {
        return studentT(grown) / studentT(size) * Math.sqrt((double) size / grown);
    }

    /** Returns the fewest samples whose extremes enclose a percentile with 95% confidence: 6 for p50, 368 for p99. */
    public static int leastFor(double quantile) {
        return (int) Math.ceil(Math.log(0.025) / Math.log(Math.max(quantile, 1 - quantile)));
    }

    private static double studentT(int size) {
        return STUDENT_T.computeIfAbsent(
                size - 1, freedom -> new TDistribution(freedom).inverseCumulativeProbability(0.975));
    }
}
