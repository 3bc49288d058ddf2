package flowgauge.report.figure;

import flowgauge.engine.CompletionTimes;
import flowgauge.report.chart.Axis;
import flowgauge.report.chart.Quantity;
import flowgauge.report.chart.Series;
import flowgauge.report.chart.Series.Point;
import flowgauge.report.chart.XyChart;
import flowgauge.report.survey.Slowdowns;
import flowgauge.report.survey.StoredCase;
import flowgauge.stats.Completion;
import flowgauge.stats.Sample;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A case's flow completion times: slowdown against size, and their distribution. */
public final class TransferFigures {
    private static final Quantity SIZE = new Quantity("Transfer size", "size_bytes", Quantity.Dimension.SIZE);
    private static final Quantity TIME = new Quantity("Flow completion time", "time_s", Quantity.Dimension.TIME);
    private static final Quantity ENDED = new Quantity("Ended by then", "share", Quantity.Dimension.FRACTION);
    private static final Quantity LONGER = new Quantity("Taking longer", "tail_share", Quantity.Dimension.FRACTION);

    /** The transfers in a bin that make a steady median. */
    private static final int STEADY = 100;

    private static final int STEPS = 50;
    private static final int STEPS_A_DECADE = 12;

    private final StoredCase stored;
    private final Palette palette;
    private final Map<String, List<Completion>> completions = new LinkedHashMap<>();
    private final int count;

    public TransferFigures(StoredCase stored, Palette palette) {
        this.stored = stored;
        this.palette = palette;
        stored.engines()
                .forEach(
                        engine -> completions.put(engine, Completion.of(stored.network(), stored.measurement(engine))));
        completions.values().removeIf(List::isEmpty);
        // Engines with more replications than others are cut to the transfers that all have played.
        count = completions.values().stream().mapToInt(List::size).min().orElse(0);
        completions.replaceAll((engine, all) -> all.subList(0, count));
    }

    /** Returns nothing unless an engine gave a time for each transfer. */
    public List<Figure> all() {
        return count == 0 ? List.of() : List.of(slowdown(), distribution());
    }

    private Figure slowdown() {
        Map<String, Slowdowns> slowdowns = new LinkedHashMap<>();
        completions.forEach((engine, all) -> slowdowns.put(engine, new Slowdowns(stored.network(), all)));
        int forTail = Sample.leastFor(0.99);
        int height = count < forTail ? 300 : 142;
        List<XyChart.Panel> panels = new ArrayList<>();
        if (count >= forTail) {
            panels.add(percentile(slowdowns, 99, forTail, height));
        }
        panels.add(percentile(slowdowns, 50, Math.max(1, Math.min(STEADY, count / 10)), height));
        String caption = "Slowdown is a transfer's completion time over its time alone on its route at line rate,"
                + " handshake included. "
                + (count < forTail
                        ? "A p99 needs " + forTail + " transfers, and there are " + count + "."
                        : "Each p99 rests on at least " + forTail + " transfers of similar size.");
        return new Figure(
                "slowdown-" + stored.record().folder(),
                caption + unfinished(),
                XyChart.of(
                        "Slowdown: " + stored.record().name(),
                        new Axis(SIZE, Axis.Kind.LOG),
                        panels,
                        XyChart.Guide.NONE));
    }

    private XyChart.Panel percentile(Map<String, Slowdowns> slowdowns, int percent, int least, int height) {
        List<Series> series = new ArrayList<>();
        slowdowns.forEach((engine, each) -> series.add(new Series(
                engine,
                palette.markedLine(engine),
                each.bins(percent / 100.0, least).stream()
                        .map(bin -> new Point(bin.transfers() + " transfers", (double) bin.sizeBytes(), bin.slowdown()))
                        .toList())));
        Quantity quantity = new Quantity(
                percent == 50 ? "Median slowdown" : "p" + percent + " slowdown",
                "slowdown_p" + percent,
                Quantity.Dimension.NUMBER);
        return new XyChart.Panel(new Axis(quantity, Axis.Kind.LOG).reaching(1), series, height);
    }

    private Figure distribution() {
        List<Series> ended = new ArrayList<>();
        List<Series> longer = new ArrayList<>();
        completions.forEach((engine, all) -> {
            CompletionTimes times = new CompletionTimes();
            all.stream().filter(Completion::finished).forEach(each -> times.addFinished(each.seconds()));
            all.stream().filter(each -> !each.finished()).forEach(each -> times.addUnfinished(each.seconds()));
            ended.add(new Series(
                    engine,
                    palette.line(engine),
                    IntStream.rangeClosed(0, STEPS)
                            .mapToDouble(step -> (double) step / STEPS)
                            .mapToObj(part -> new Point("", times.quantile(Math.max(part, 0.5 / count)), part))
                            .toList()));
            longer.add(new Series(
                    engine,
                    palette.line(engine),
                    DoubleStream.iterate(
                                    1, part -> part * count >= 1, part -> part / Math.pow(10, 1.0 / STEPS_A_DECADE))
                            .mapToObj(part -> new Point("", times.quantile(Math.max(1 - part, 0.5 / count)), part))
                            .toList()));
        });
        List<XyChart.Panel> panels = List.of(
                new XyChart.Panel(new Axis(ENDED, Axis.Kind.FROM_ZERO), ended, 142),
                new XyChart.Panel(new Axis(LONGER, Axis.Kind.LOG), longer, 142));
        return new Figure(
                "completion-" + stored.record().folder(),
                String.format(
                                Locale.ROOT,
                                "The same %,d transfers in each engine. Below is the tail, on a log scale.",
                                count)
                        + unfinished(),
                XyChart.of(
                        "Completion times: " + stored.record().name(),
                        new Axis(TIME, Axis.Kind.LOG),
                        panels,
                        XyChart.Guide.NONE));
    }

    private String unfinished() {
        StringJoiner counts = new StringJoiner(
                        ", ", " Unfinished transfers (", ") count as longer than they had lasted.")
                .setEmptyValue("");
        completions.forEach((engine, all) -> {
            long open = all.stream().filter(each -> !each.finished()).count();
            if (open > 0) {
                counts.add(open + " in " + engine);
            }
        });
        return counts.toString();
    }
}
