package flowgauge.compare;

import java.util.List;
import java.util.stream.Stream;

/** The sizes by which flow completion times are pooled over a whole case. */
public enum SizeClass {
    SMALL("under 10 kB"),
    MEDIUM("10 to 100 kB"),
    LARGE("over 100 kB");

    /** The percentiles that are taken of each class. */
    public static final List<Metric> METRICS = Stream.of(Metric.values())
            .filter(metric -> metric.isOfTransfers() && metric.isPercentile())
            .toList();

    private final String label;

    SizeClass(String label) {
        this.label = label;
    }

    public static SizeClass of(long bytes) {
        return bytes < 10_000 ? SMALL : bytes <= 100_000 ? MEDIUM : LARGE;
    }

    @Override
    public String toString() {
        return label;
    }
}
