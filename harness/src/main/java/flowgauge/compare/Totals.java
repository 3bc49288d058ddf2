package flowgauge.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The comparisons of one model with one reference, summed up.
 *
 * @param mean the mean over cases of each case's mean log-error, so that a large case does not drown the small ones;
 *     cases with a starved flow have no finite mean and show in {@code starved} and {@code max} instead
 * @param speedUp the reference's time for one replication of every case over the model's
 */
public record Totals(
        String model, String reference, int cases, int flows, int starved, double mean, double max, double speedUp) {
    /** Returns the totals of each pair of engines, over the comparisons that have figures. */
    public static List<Totals> of(List<Comparison> comparisons) {
        Map<List<String>, List<Comparison>> pairs = new LinkedHashMap<>();
        for (Comparison each : comparisons) {
            if (each.verdict().hasFigures()) {
                pairs.computeIfAbsent(List.of(each.model(), each.reference()), pair -> new ArrayList<>())
                        .add(each);
            }
        }
        return pairs.values().stream().map(Totals::ofPair).toList();
    }

    private static Totals ofPair(List<Comparison> pair) {
        return new Totals(
                pair.get(0).model(),
                pair.get(0).reference(),
                pair.size(),
                pair.stream().mapToInt(Comparison::flows).sum(),
                pair.stream().mapToInt(Comparison::starved).sum(),
                pair.stream()
                        .mapToDouble(Comparison::meanLogError)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(LogError.STARVED),
                pair.stream().mapToDouble(Comparison::maxLogError).max().orElseThrow(),
                pair.stream().mapToDouble(Comparison::referenceSeconds).sum()
                        / pair.stream().mapToDouble(Comparison::modelSeconds).sum());
    }
}
