package flowgauge.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The flow completion times of a group of transfers. One that had not ended counts as longer than it had lasted, by the
 * estimator of Kaplan and Meier (1958), so that the slowest transfers are never missing from a percentile.
 */
public final class CompletionTimes {
    private record Sample(double seconds, boolean finished) {}

    private static final Comparator<Sample> ORDER =
            Comparator.comparingDouble(Sample::seconds).thenComparing(sample -> !sample.finished());

    private final List<Sample> samples = new ArrayList<>();

    /** Adds a transfer that ended after a time. */
    public void addFinished(double seconds) {
        samples.add(new Sample(seconds, true));
    }

    /** Adds a transfer that had lasted a time when the run ended. */
    public void addUnfinished(double seconds) {
        samples.add(new Sample(seconds, false));
    }

    public int count() {
        return samples.size();
    }

    public int unfinished() {
        return (int) samples.stream().filter(sample -> !sample.finished()).count();
    }

    /** Returns the mean time of those that ended, or NaN if none did. */
    public double mean() {
        return samples.stream()
                .filter(Sample::finished)
                .mapToDouble(Sample::seconds)
                .average()
                .orElse(Double.NaN);
    }

    /**
     * Returns the time within which a part of the transfers end, or NaN without any. If too many are unfinished to
     * tell, it is the longest time seen, which is a lower bound.
     */
    public double quantile(double probability) {
        samples.sort(ORDER);
        double surviving = 1;
        double seconds = Double.NaN;
        for (int i = 0; i < samples.size() && surviving > 1 - probability + 1e-12; i++) {
            seconds = samples.get(i).seconds();
            if (samples.get(i).finished()) {
                surviving *= 1 - 1.0 / (samples.size() - i);
            }
        }
        return seconds;
    }
}
