package flowgauge.onoff.averaging;

import flowgauge.onoff.Group;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Distributions over a number of sources, as the probability of 0, 1, 2 and so on. */
public final class Counts {
    private static final double NEGLIGIBLE = 1e-18;

    /** Above this mean a binomial draw is taken from the normal distribution. */
    private static final double NORMAL_MEAN = 40;

    private Counts() {}

    /** Returns the binomial distribution, without a negligible upper tail. */
    static double[] binomial(long trials, double p) {
        int mode = (int) Math.min(trials, (long) ((trials + 1) * p));
        double[] terms = new double[(int) Math.min(trials, mode + 30 + (long) (10 * Math.sqrt(mode))) + 1];
        terms[mode] = 1;
        for (int n = mode; n > 0 && terms[n] > NEGLIGIBLE; n--) {
            terms[n - 1] = terms[n] * n / (trials - n + 1.0) * (1 - p) / p;
        }
        for (int n = mode; n + 1 < terms.length && terms[n] > NEGLIGIBLE; n++) {
            terms[n + 1] = terms[n] * (trials - n) / (n + 1.0) * p / (1 - p);
        }
        return normalised(terms);
    }

    /** Returns the distribution of the sum of two independent counts. */
    public static double[] sum(double[] a, double[] b) {
        double[] sum = new double[a.length + b.length - 1];
        int first = 0;
        while (first < b.length && b[first] <= NEGLIGIBLE) {
            first++;
        }
        for (int i = 0; i < a.length; i++) {
            for (int j = first; a[i] > NEGLIGIBLE && j < b.length; j++) {
                sum[i + j] += a[i] * b[j];
            }
        }
        int length = sum.length;
        while (length > 1 && sum[length - 1] <= NEGLIGIBLE) {
            length--;
        }
        return Arrays.copyOf(sum, length);
    }

    /** Returns the number of active sources if they are independent: the paper's equation 14. */
    static double[] independent(Group group, Figures means) {
        double[] active = {1};
        for (int k = 0; k < group.classes.size(); k++) {
            active = sum(
                    active,
                    binomial(group.classes.get(k).sources, means.cycle(k).active()));
        }
        return active;
    }

    /** Adds to the number of sources that are sending those of the others that are stalled. */
    static double[] withStalled(Group group, Figures means, double[] sending) {
        long sources = 0;
        double stalled = 0;
        double silent = 0;
        for (int k = 0; k < group.classes.size(); k++) {
            Cycle cycle = means.cycle(k);
            sources += group.classes.get(k).sources;
            stalled += group.classes.get(k).sources * cycle.stalledSeconds() / cycle.seconds();
            silent += group.classes.get(k).sources * cycle.silentSeconds() / cycle.seconds();
        }
        if (stalled == 0) {
            return sending;
        }
        double[] active = {};
        for (int n = sending.length - 1; n >= 0; n--) {
            double[] more = sending[n] > NEGLIGIBLE ? binomial(sources - n, stalled / silent) : new double[0];
            active = more.length > 0 && n + more.length > active.length
                    ? Arrays.copyOf(active, n + more.length)
                    : active;
            for (int i = 0; i < more.length; i++) {
                active[n + i] += sending[n] * more[i];
            }
        }
        return active;
    }

    public static double[] normalised(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** Draws from the binomial distribution, in time that does not grow with the trials. */
    static double draw(RandomGenerator random, double trials, double p) {
        if (trials == 0 || p <= 0) {
            return 0;
        } else if (p > 0.5) {
            return trials - draw(random, trials, 1 - p);
        }
        double mean = trials * p;
        if (mean > NORMAL_MEAN) {
            return Math.max(0, Math.min(trials, Math.rint(random.nextGaussian(mean, Math.sqrt(mean * (1 - p))))));
        }
        double term = trials == 1 ? 1 - p : Math.exp(trials * Math.log1p(-p));
        int count = 0;
        for (double left = random.nextDouble() - term; left > 0 && count < trials && term > 0; left -= term) {
            term *= (trials - count) / ++count * p / (1 - p);
        }
        return count;
    }
}
