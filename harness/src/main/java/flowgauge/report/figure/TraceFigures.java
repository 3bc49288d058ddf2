package flowgauge.report.figure;

import flowgauge.compare.LogError;
import flowgauge.compare.TraceDistance;
import flowgauge.engine.Trace;
import flowgauge.report.chart.Axis;
import flowgauge.report.chart.Quantity;
import flowgauge.report.chart.Series;
import flowgauge.report.chart.Series.Point;
import flowgauge.report.chart.Style;
import flowgauge.report.chart.XyChart;
import flowgauge.report.survey.Pair;
import flowgauge.report.survey.StoredCase;
import flowgauge.routing.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** A case's traces, the models' laid over the references', and the distributions of window and queue. */
public final class TraceFigures {
    private static final int MOST_PANELS = 4;
    private static final int COLUMNS = 450;
    private static final int QUANTILES = 100;

    /** A longer trace is also shown in a close-up of this many samples, in which a sawtooth can be made out. */
    private static final int CLOSE_UP = 2000;

    private static final Quantity SHARE = new Quantity("Time at or below", "share", Quantity.Dimension.FRACTION);

    private final StoredCase stored;
    private final Palette palette;
    private final Map<String, Trace> traces = new LinkedHashMap<>();
    private final double warmupSeconds;

    TraceFigures(StoredCase stored, Palette palette) {
        this.stored = stored;
        this.palette = palette;
        warmupSeconds = stored.network().scenario().run().warmupSeconds();
        for (String engine : stored.engines()) {
            Trace trace = stored.measurement(engine).mean().trace();
            if (trace != null && trace.samples() > 0) {
                traces.put(engine, trace);
            }
        }
    }

    public static String subject(Network network, Trace.Series series, int index) {
        return series == Trace.Series.QUEUE
                ? network.portName(index)
                : network.flows().get(index).name();
    }

    List<Figure> all() {
        List<Figure> figures = new ArrayList<>();
        for (Trace.Series series : List.of(Trace.Series.WINDOW, Trace.Series.QUEUE)) {
            List<Integer> shown = shown(series);
            if (!shown.isEmpty()) {
                int samples = traces.values().iterator().next().samples();
                figures.add(overTime("trace", series, shown, samples));
                if (samples > 2 * CLOSE_UP) {
                    figures.add(overTime("close-up", series, shown, CLOSE_UP));
                }
                figures.add(distribution(series, shown));
            }
        }
        for (Trace.Series series : List.of(Trace.Series.RATE, Trace.Series.RTT)) {
            List<Integer> shown = shown(series);
            if (!shown.isEmpty()) {
                figures.add(overTime("trace", series, shown, Integer.MAX_VALUE));
            }
        }
        return figures;
    }

    private static boolean has(Trace trace, Trace.Series series, int index) {
        return Arrays.binarySearch(trace.indexes(series), index) >= 0;
    }

    /** Returns the first flows, or the ports with the longest queues. */
    private List<Integer> shown(Trace.Series series) {
        Map<Integer, Double> means = new LinkedHashMap<>();
        for (Trace trace : traces.values()) {
            for (int index : trace.indexes(series)) {
                means.merge(index, mean(trace.values(series, index), 0, trace.samples()), Math::max);
            }
        }
        if (series != Trace.Series.QUEUE) {
            return means.keySet().stream().sorted().limit(MOST_PANELS).toList();
        }
        double longest = means.values().stream().max(Comparator.naturalOrder()).orElse(0.0);
        return means.entrySet().stream()
                .filter(port -> port.getValue() > longest / 20)
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .limit(MOST_PANELS)
                .toList();
    }

    private static double mean(float[] values, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(i -> values[i])
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private Figure overTime(String kind, Trace.Series series, List<Integer> shown, int samples) {
        Quantity quantity = Quantities.of(series);
        List<XyChart.Panel> panels = new ArrayList<>();
        for (int index : shown) {
            List<Series> lines = new ArrayList<>();
            String subject = subject(stored.network(), series, index);
            traces.forEach((engine, trace) -> {
                if (has(trace, series, index)) {
                    Style solid = new Style(palette.colour(engine), 0, Style.NONE);
                    lines.add(new Series(engine, solid, points(trace, series, index, subject, samples)));
                }
            });
            Axis y = new Axis(quantity.named(shown.size() == 1 ? quantity.name() : subject), Axis.Kind.FROM_ZERO);
            panels.add(new XyChart.Panel(y, lines, Math.max(110, 260 / shown.size())));
        }
        String caption =
                (kind.equals("trace") ? "The first replication, warm-up included." : "The end of the run, enlarged.")
                        + (series == Trace.Series.RATE ? " Rates are averaged over neighbouring samples." : "")
                        + (shown.size() < MOST_PANELS ? "" : " At most " + MOST_PANELS + " are shown.");
        return new Figure(
                name(kind, series),
                caption,
                XyChart.of(
                        title(series, shown, "") + (kind.equals("trace") ? "" : " (close-up)"),
                        new Axis(Quantities.SECONDS, Axis.Kind.LINEAR),
                        panels,
                        XyChart.Guide.NONE));
    }

    private String name(String kind, Trace.Series series) {
        return kind + "-" + series.name().toLowerCase(Locale.ROOT) + "-"
                + stored.record().folder();
    }

    private String title(Trace.Series series, List<Integer> shown, String suffix) {
        String subject = shown.size() == 1 ? " of " + subject(stored.network(), series, shown.get(0)) : "";
        return Quantities.of(series).name() + suffix + subject + ": "
                + stored.record().name();
    }

    /** Returns the last samples, keeping the least and the greatest of each column so that no peak is lost. */
    private static List<Point> points(Trace trace, Trace.Series series, int index, String subject, int samples) {
        float[] values = trace.values(series, index);
        int first = Math.max(0, values.length - samples);
        int width = (values.length - first - 1) / (series == Trace.Series.RATE ? COLUMNS / 3 : COLUMNS) + 1;
        List<Point> points = new ArrayList<>();
        for (int from = first; from < values.length; from += width) {
            int to = Math.min(values.length, from + width);
            if (series == Trace.Series.RATE) {
                points.add(new Point(subject, trace.timeSeconds((from + to) / 2), mean(values, from, to)));
            } else {
                int least = IntStream.range(from, to)
                        .reduce((a, b) -> values[b] < values[a] ? b : a)
                        .orElseThrow();
                int most = IntStream.range(from, to)
                        .reduce((a, b) -> values[b] >= values[a] ? b : a)
                        .orElseThrow();
                IntStream.of(least, most)
                        .sorted()
                        .distinct()
                        .forEach(i -> points.add(new Point(subject, trace.timeSeconds(i), values[i])));
            }
        }
        return points;
    }

    private Figure distribution(Trace.Series series, List<Integer> shown) {
        Pair pair = stored.pairs().get(0);
        List<TraceDistance> distances =
                TraceDistance.between(traces.get(pair.model()), traces.get(pair.reference()), warmupSeconds);
        List<String> engines = List.copyOf(traces.keySet());
        List<Series> lines = new ArrayList<>();
        List<XyChart.Key> legend = new ArrayList<>();
        for (int index : shown) {
            int colour = shown.indexOf(index);
            String subject = subject(stored.network(), series, index);
            traces.forEach((engine, trace) -> {
                if (has(trace, series, index)) {
                    Style style = new Style(Style.colour(colour), engines.indexOf(engine), Style.NONE);
                    lines.add(new Series(
                            engine,
                            style,
                            quantiles(subject, TraceDistance.sorted(trace, series, index, warmupSeconds))));
                }
            });
            String distance = distances.stream()
                    .filter(each -> each.series() == series && each.index() == index)
                    .map(each -> ", distance " + LogError.show(each.distance()))
                    .findFirst()
                    .orElse("");
            legend.add(new XyChart.Key(subject + distance, Style.block(colour)));
        }
        engines.forEach(engine ->
                legend.add(new XyChart.Key(engine, new Style(Style.NEUTRAL, engines.indexOf(engine), Style.NONE))));
        return new Figure(
                name("distribution", series),
                "After the warm-up."
                        + (distances.isEmpty()
                                ? ""
                                : " The distance is the area between the lines of " + pair.model() + " and "
                                        + pair.reference() + ", as a part of the reference's mean."),
                new XyChart(
                        title(series, shown, " distribution"),
                        new Axis(Quantities.of(series), Axis.Kind.FROM_ZERO),
                        List.of(new XyChart.Panel(new Axis(SHARE, Axis.Kind.FROM_ZERO), lines, 260)),
                        legend,
                        XyChart.Guide.NONE));
    }

    private static List<Point> quantiles(String subject, double[] sorted) {
        return IntStream.rangeClosed(0, sorted.length == 0 ? -1 : QUANTILES)
                .mapToObj(i -> new Point(
                        subject, sorted[(int) ((long) i * (sorted.length - 1) / QUANTILES)], (double) i / QUANTILES))
                .toList();
    }
}
