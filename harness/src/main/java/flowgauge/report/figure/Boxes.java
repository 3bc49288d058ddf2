package flowgauge.report.figure;

import flowgauge.report.chart.BoxChart;
import flowgauge.report.chart.Style;
import flowgauge.report.survey.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Box plots of the log-error, across cases or groups. */
final class Boxes {
    private static final int MOST_BOXES = 40;

    private Boxes() {}

    /** Plots the boxes of each category, or of the worst ones if there are many. */
    static Figure figure(
            String name, String title, String kind, Map<String, Map<Pair, BoxChart.Box>> all, Palette palette) {
        List<Pair> pairs = all.values().stream()
                .flatMap(boxes -> boxes.keySet().stream())
                .distinct()
                .toList();
        int most = Math.max(4, MOST_BOXES / Math.max(2, pairs.size()));
        List<Map.Entry<String, Map<Pair, BoxChart.Box>>> shown = new ArrayList<>(all.entrySet());
        if (shown.size() > most) {
            shown.sort(Comparator.comparingDouble(each -> -each.getValue().values().stream()
                    .mapToDouble(BoxChart.Box::max)
                    .filter(error -> !Double.isNaN(error))
                    .max()
                    .orElse(0)));
            shown.subList(most, shown.size()).clear();
        }
        boolean oneReference = pairs.stream().map(Pair::reference).distinct().count() == 1;
        List<BoxChart.Boxes> series = new ArrayList<>();
        for (Pair pair : pairs) {
            List<BoxChart.Box> boxes = new ArrayList<>();
            for (int category = 0; category < shown.size(); category++) {
                BoxChart.Box box = shown.get(category).getValue().get(pair);
                if (box != null && !Double.isNaN(box.max())) {
                    boxes.add(new BoxChart.Box(category, box.min(), box.q1(), box.median(), box.q3(), box.max()));
                }
            }
            series.add(new BoxChart.Boxes(
                    pair.toString(), oneReference ? palette.colour(pair.model()) : Style.colour(series.size()), boxes));
        }
        boolean starved =
                series.stream().flatMap(each -> each.boxes().stream()).anyMatch(box -> Double.isInfinite(box.max()));
        String caption = "A box holds the middle half of the flows, with the median marked; whiskers reach the best and"
                + " the worst flow." + (starved ? " One that reaches the edge ends in a starved flow." : "")
                + (shown.size() < all.size() ? " These are the worst " + most + " of " + all.size() + "." : "");
        List<String> categories = shown.stream().map(Map.Entry::getKey).toList();
        return new Figure(
                name,
                caption,
                new BoxChart(title, kind, categories, Quantities.LOG_ERROR.named("Log-error of throughput"), series));
    }
}
