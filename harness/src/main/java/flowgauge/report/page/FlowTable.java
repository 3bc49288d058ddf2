package flowgauge.report.page;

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
import java.util.stream.DoubleStream;

/** The flows of one comparison, worst first, with each figure on both sides. */
final class FlowTable {
    private static final List<FlowMetric> ALWAYS =
            List.of(FlowMetric.THROUGHPUT, FlowMetric.RTT, FlowMetric.DELAY, FlowMetric.LOSS);
    private static final List<FlowMetric> IF_PRESENT =
            List.of(FlowMetric.TRANSFER_TIME, FlowMetric.ACTIVE, FlowMetric.LOSS_EPISODE, FlowMetric.LOSS_GAP);
    private static final int DIAGNOSED_FLOWS = 5;

    private final StoredCase stored;
    private final Pair pair;
    private final Measurement model;
    private final Measurement reference;
    private final double[] errors;
    private final List<Integer> worstFirst;
    private final List<Shown> shown = new ArrayList<>();

    /** One metric in one unit, for the sides that have it. */
    private record Shown(FlowMetric metric, Quantity.Scale scale, List<Measurement> sides) {}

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
        ALWAYS.forEach(metric -> show(metric, List.of(model, reference)));
        for (FlowMetric metric : IF_PRESENT) {
            show(
                    metric,
                    List.of(model, reference).stream()
                            .filter(side -> positive(metric, side).findAny().isPresent())
                            .toList());
        }
    }

    private DoubleStream positive(FlowMetric metric, Measurement side) {
        return stored.flows().mapToDouble(flow -> side.mean().get(metric, flow)).filter(value -> value > 0);
    }

    private void show(FlowMetric metric, List<Measurement> sides) {
        double[] values = sides.stream()
                .flatMapToDouble(side -> positive(metric, side))
                .sorted()
                .toArray();
        if (!sides.isEmpty()) {
            double typical = values.length == 0 ? 1e-3 : values[values.length / 2];
            shown.add(new Shown(metric, Quantities.of(metric).scale(typical), sides));
        }
    }

    /** Returns the table with at most some rows. */
    View.Flows view(int rows) {
        List<Heading> headings = new ArrayList<>(List.of(new Heading("", 2)));
        List<Column> columns = new ArrayList<>(List.of(Column.text("Flow"), Column.number("Log-error")));
        for (Shown each : shown) {
            String unit = each.scale().symbol();
            headings.add(new Heading(
                    Quantities.of(each.metric()).name() + (unit.isEmpty() ? "" : " (" + unit + ")"),
                    each.sides().size()));
            each.sides()
                    .forEach(side -> columns.add(Column.number(side.engine().equals(pair.model()) ? "model" : "ref.")));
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

    private List<Cell> row(int flow) {
        double excess = model.mean().throughputBps(flow) / reference.mean().throughputBps(flow) - 1;
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.of(stored.flowName(flow)),
                Cells.error(errors[flow]).withAside(errors[flow] == 0 ? "0.0%" : Cells.signedPercent(excess))));
        for (Shown each : shown) {
            for (Measurement side : each.sides()) {
                double size = each.scale().size();
                double ci = each.metric() == FlowMetric.THROUGHPUT || each.metric() == FlowMetric.TRANSFER_TIME
                        ? side.halfWidth(each.metric(), flow)
                        : 0;
                cells.add(Cell.of(Numbers.padded(side.mean().get(each.metric(), flow) / size))
                        .withAside(ci > 0 ? "±" + Numbers.significant(ci / size, 2) : ""));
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
