package flowgauge.report.page;

import flowgauge.compare.Metric;
import flowgauge.compare.Reading;
import flowgauge.engine.FlowMetric;
import flowgauge.report.chart.Numbers;
import flowgauge.report.chart.Quantity;
import flowgauge.report.figure.Quantities;
import flowgauge.report.page.View.Cell;
import flowgauge.report.page.View.Column;
import flowgauge.report.page.View.Heading;
import flowgauge.report.survey.Pair;
import flowgauge.report.survey.StoredCase;
import flowgauge.stats.Measurement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The flows of one comparison, worst first, with each figure on both sides. */
final class FlowTable {
    /** Figures that are not judged, and are shown where a side has some. */
    private static final List<FlowMetric> UNJUDGED = List.of(
            FlowMetric.UNFINISHED, FlowMetric.MARKING, FlowMetric.ACTIVE, FlowMetric.LOSS_EPISODE, FlowMetric.LOSS_GAP);

    private static final int DIAGNOSED_FLOWS = 5;

    private final StoredCase stored;
    private final Pair pair;
    private final Measurement model;
    private final Measurement reference;
    private final double[] errors;
    private final boolean ranged;
    private final List<Integer> worstFirst;
    private final List<Shown> shown = new ArrayList<>();

    /**
     * One metric in one unit, for the sides that have it.
     *
     * @param readings each flow's comparison, or nothing for a figure that is not compared
     */
    private record Shown(FlowMetric metric, Quantity.Scale scale, List<Measurement> sides, List<Reading> readings) {}

    FlowTable(StoredCase stored, Pair pair) {
        this.stored = stored;
        this.pair = pair;
        model = stored.measurement(pair.model());
        reference = stored.measurement(pair.reference());
        errors = stored.logErrors(pair);
        worstFirst = stored.flows()
                .boxed()
                .sorted(Comparator.comparingDouble(flow -> -errors[flow]))
                .toList();
        ranged = stored.gives(pair.model(), FlowMetric.THROUGHPUT_LOW);
        List<Metric> compared = stored.metrics(pair);
        for (Metric metric : Metric.values()) {
            show(
                    metric.figure(),
                    side -> stored.gives(side.engine(), metric.figure()),
                    compared.contains(metric) ? stored.pairing(pair).flows(metric) : List.of());
        }
        for (FlowMetric metric : UNJUDGED) {
            show(metric, side -> positive(metric, side).findAny().isPresent(), List.of());
        }
    }

    private DoubleStream positive(FlowMetric metric, Measurement side) {
        return stored.flows().mapToDouble(flow -> side.mean().get(metric, flow)).filter(value -> value > 0);
    }

    private void show(FlowMetric metric, Predicate<Measurement> has, List<Reading> readings) {
        List<Measurement> sides = Stream.of(model, reference).filter(has).toList();
        double[] values = sides.stream()
                .flatMapToDouble(side -> positive(metric, side))
                .sorted()
                .toArray();
        if (!sides.isEmpty()) {
            double typical = values.length == 0 ? 1e-3 : values[values.length / 2];
            shown.add(new Shown(metric, Quantities.of(metric).scale(typical), sides, readings));
        }
    }

    /** Returns the table with at most some rows. */
    View.Flows view(int rows) {
        List<Heading> headings = new ArrayList<>(List.of(new Heading("", 2)));
        List<Column> columns = new ArrayList<>(List.of(Column.text("Flow"), Column.number("Log-error")));
        for (Shown each : shown) {
            String unit = each.scale().symbol();
            boolean withRange = hasRange(each);
            headings.add(new Heading(
                    Quantities.of(each.metric()).name() + (unit.isEmpty() ? "" : " (" + unit + ")"),
                    each.sides().size() + (withRange ? 1 : 0)));
            each.sides()
                    .forEach(side -> columns.add(Column.number(side.engine().equals(pair.model()) ? "model" : "ref.")));
            if (withRange) {
                columns.add(Column.number("90% range"));
            }
        }
        headings.add(new Heading("", 1));
        columns.add(Column.text("What limits it"));
        List<Integer> bad =
                worstFirst.stream().takeWhile(flow -> errors[flow] > Cells.BAD).toList();
        return new View.Flows(
                pair.toString(),
                errors.length,
                new View.Table(
                        headings,
                        columns,
                        worstFirst.stream().limit(rows).map(this::row).toList()),
                bad.size(),
                new Suspects(stored.network(), model.mean(), reference.mean())
                        .table(bad.subList(0, Math.min(bad.size(), DIAGNOSED_FLOWS))));
    }

    private boolean hasRange(Shown figure) {
        return ranged && figure.metric() == FlowMetric.THROUGHPUT;
    }

    /** A model's figure has the colour of its error. */
    private Cell figure(Shown figure, Measurement side, int flow) {
        double size = figure.scale().size();
        boolean leading = figure.metric() == FlowMetric.THROUGHPUT || figure.metric() == FlowMetric.TRANSFER_TIME;
        double ci = leading ? side.halfWidth(figure.metric(), flow) : 0;
        boolean judged =
                side.engine().equals(pair.model()) && !figure.readings().isEmpty();
        return Cell.of(Numbers.padded(side.mean().get(figure.metric(), flow) / size))
                .withAside(ci > 0 ? "±" + Numbers.significant(ci / size, 2) : "")
                .withStyle(judged ? Cells.tone(figure.readings().get(flow).logError()) : "");
    }

    private Cell range(int flow, double size) {
        double low = model.mean().get(FlowMetric.THROUGHPUT_LOW, flow);
        double high = model.mean().get(FlowMetric.THROUGHPUT_HIGH, flow);
        boolean missed = Boolean.FALSE.equals(stored.pairing(pair).isInRange(flow));
        return Cell.of(low <= high ? Numbers.padded(low / size) + "–" + Numbers.padded(high / size) : "")
                .withStyle(missed ? "bad" : "");
    }

    private List<Cell> row(int flow) {
        double excess = model.mean().throughputBps(flow) / reference.mean().throughputBps(flow) - 1;
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.of(stored.flowName(flow)),
                Cells.error(errors[flow]).withAside(errors[flow] == 0 ? "0.0%" : Cells.signedPercent(excess))));
        for (Shown each : shown) {
            each.sides().forEach(side -> cells.add(figure(each, side, flow)));
            if (hasRange(each)) {
                cells.add(range(flow, each.scale().size()));
            }
        }
        String limit = model.mean().explanation(flow);
        String caveat = (model.mean().caveat(flow) + " " + reference.mean().caveat(flow)).strip();
        cells.add(Cell.of(limit.isEmpty() ? reference.mean().explanation(flow) : limit)
                .withAside(caveat)
                .withStyle(caveat.isEmpty() ? "" : "caveat"));
        return cells;
    }
}
