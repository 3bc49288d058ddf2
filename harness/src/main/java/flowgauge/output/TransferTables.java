package flowgauge.output;

import flowgauge.compare.Comparison;
import flowgauge.compare.LogError;
import flowgauge.compare.Metric;
import flowgauge.compare.SizeClass;
import flowgauge.compare.TransferErrors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The summary's tables of listed transfers. Cases that timeouts decide are kept apart. */
final class TransferTables {
    private static final String TIMEOUTS = "decided by timeouts";

    private record Group(String model, String reference, boolean timeouts, SizeClass size) {}

    private TransferTables() {}

    /** Returns a row for each of the comparisons that has transfers. */
    static TextTable byCase(List<Comparison> comparisons) {
        TextTable table = new TextTable(
                header(List.of("case", "model", "reference", "transfers", "unfinished (model / reference)", "each")));
        for (Comparison each : comparisons) {
            TransferErrors transfers = each.transfers();
            if (transfers != null) {
                List<Object> row = new ArrayList<>(List.of(
                        each.scenario(),
                        each.model(),
                        each.reference(),
                        transfers.transfers(),
                        transfers.modelUnfinished() + " / " + transfers.referenceUnfinished(),
                        LogError.show(transfers.meanLogError())));
                SizeClass.METRICS.forEach(metric -> row.add(LogError.show(transfers.logError(metric))));
                row.add(note(transfers.timeouts(), transfers.sizes()));
                table.row(row.toArray());
            }
        }
        return table;
    }

    /** Returns a row for each size class of each pair of engines, with the mean over the cases. */
    static TextTable bySize(List<Comparison> comparisons) {
        Map<Group, List<TransferErrors.BySize>> groups = new TreeMap<>(Comparator.comparing(Group::timeouts)
                .thenComparing(Group::model)
                .thenComparing(Group::reference)
                .thenComparing(Group::size));
        for (Comparison each : comparisons) {
            TransferErrors transfers = each.transfers();
            if (transfers != null) {
                transfers
                        .sizes()
                        .forEach(size -> groups.computeIfAbsent(
                                        new Group(each.model(), each.reference(), transfers.timeouts(), size.size()),
                                        absent -> new ArrayList<>())
                                .add(size));
            }
        }
        TextTable table = new TextTable(header(List.of("size", "model", "reference", "cases", "transfers")));
        groups.forEach((group, sizes) -> {
            int metrics = SizeClass.METRICS.size();
            List<Object> row = new ArrayList<>(List.of(
                    group.size,
                    group.model,
                    group.reference,
                    sizes.size() / metrics,
                    sizes.stream().mapToLong(TransferErrors.BySize::transfers).sum() / metrics));
            SizeClass.METRICS.forEach(metric -> row.add(LogError.show(LogError.mean(sizes.stream()
                    .filter(size -> size.metric() == metric)
                    .mapToDouble(size -> size.reading().logError())))));
            row.add(note(group.timeouts, sizes));
            table.row(row.toArray());
        });
        return table;
    }

    private static List<String> header(List<String> first) {
        return Stream.of(first.stream(), SizeClass.METRICS.stream().map(TransferTables::percentile), Stream.of("note"))
                .flatMap(names -> names)
                .toList();
    }

    private static String percentile(Metric metric) {
        return "p" + Math.round(100 * metric.quantile());
    }

    private static String note(boolean timeouts, List<TransferErrors.BySize> sizes) {
        return Stream.concat(
                        timeouts ? Stream.of(TIMEOUTS) : Stream.empty(),
                        sizes.stream()
                                .filter(size -> !size.reading().enoughSamples())
                                .map(size -> "too few for a " + percentile(size.metric()))
                                .distinct())
                .collect(Collectors.joining("; "));
    }
}
