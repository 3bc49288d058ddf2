package flowgauge.gate;

import flowgauge.compare.Metric;
import flowgauge.compare.Pairing;
import flowgauge.compare.Reading;
import flowgauge.compare.SizeClass;
import flowgauge.compare.TransferErrors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** One list of figures in a baseline: a metric for each flow, or a percentile for each size class. */
record Series(Metric metric, boolean bySize) {
    static final Series THROUGHPUT = new Series(Metric.THROUGHPUT, false);
    static final List<Series> ALL = Stream.concat(
                    Stream.of(Metric.values()).map(metric -> new Series(metric, false)),
                    SizeClass.METRICS.stream().map(metric -> new Series(metric, true)))
            .toList();

    private static final Reading EMPTY_CLASS =
            new Reading("a size class", Double.NaN, Double.NaN, Double.NaN, 0, 0, 0, false);

    String column() {
        return metric.figure().column() + (bySize ? "_by_size" : "");
    }

    List<Reading> readings(Pairing pairing) {
        if (!bySize) {
            return pairing.flows(metric);
        }
        List<Reading> readings = new ArrayList<>(Collections.nCopies(SizeClass.values().length, EMPTY_CLASS));
        TransferErrors transfers = pairing.transfers();
        if (transfers != null) {
            transfers.sizes().stream()
                    .filter(each -> each.metric() == metric)
                    .forEach(each -> readings.set(List.of(SizeClass.values()).indexOf(each.size()), each.reading()));
        }
        return readings;
    }

    double logError(Pairing pairing, int row, double model, double reference) {
        return bySize ? metric.logError(model, reference) : pairing.logError(metric, row, model, reference);
    }
}
