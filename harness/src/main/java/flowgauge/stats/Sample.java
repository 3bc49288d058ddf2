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
        double t = STUDENT_T.computeIfAbsent(
                values.length - 1, freedom -> new TDistribution(freedom).inverseCumulativeProbability(0.975));
        return t * Math.sqrt(new Variance().evaluate(values) / values.length);
    }
}
