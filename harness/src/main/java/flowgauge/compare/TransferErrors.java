package flowgauge.compare;

import java.util.List;

/**
 * The listed transfers of a case, compared one by one and by size.
 *
 * @param meanLogError the mean over the transfers that ended on both sides
 * @param timeouts whether retransmission timeouts decide a percentile in the reference, which no rate model can follow
 * @param sizes each percentile of each size class that has a transfer
 */
public record TransferErrors(
        int transfers,
        int modelUnfinished,
        int referenceUnfinished,
        double meanLogError,
        boolean timeouts,
        List<BySize> sizes) {
    /** One percentile of one size class. */
    public record BySize(SizeClass size, Metric metric, int transfers, Reading reading) {}

    /** Returns a percentile of each size class; nothing for another metric. */
    public List<Reading> readings(Metric metric) {
        return sizes.stream()
                .filter(each -> each.metric == metric)
                .map(BySize::reading)
                .toList();
    }

    /** Returns a percentile's mean log-error over the size classes. */
    public double logError(Metric metric) {
        return LogError.mean(readings(metric).stream().mapToDouble(Reading::logError));
    }
}
