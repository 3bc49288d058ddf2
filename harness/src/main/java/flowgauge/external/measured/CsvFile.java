package flowgauge.external.measured;

import flowgauge.engine.FlowMetric;
import flowgauge.input.InputException;
import flowgauge.input.Node;
import flowgauge.input.Spelling;
import flowgauge.table.Column;
import flowgauge.table.Row;
import flowgauge.table.Table;
import flowgauge.units.Unit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with the columns of {@code run --format csv}, in any units. */
final class CsvFile {
    private static final String GOODPUT = "goodput";

    /** How spreadsheets, R and pandas write a missing value. */
    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "nan", "null", "-");

    private final String file;
    private final Table table;
    private final Column flow;
    private final @Nullable Column scenario;
    private final @Nullable Column replication;
    private final Map<FlowMetric, Column> figures = new EnumMap<>(FlowMetric.class);
    private final boolean goodput;

    private CsvFile(String file, String text) {
        this.file = file;
        table = Table.parse(
                file,
                text,
                Stream.concat(
                                Stream.of("flow", GOODPUT),
                                Stream.of(FlowMetric.values())
                                        .map(metric -> standard(metric).name()))
                        .toList());
        flow = table.get(List.of("flow"));
        scenario = table.find(List.of("scenario"));
        replication = table.find(List.of("replication"));
        for (FlowMetric metric : FlowMetric.values()) {
            String name = standard(metric).name();
            Column column = table.find(metric == FlowMetric.THROUGHPUT ? List.of(name, GOODPUT) : List.of(name));
            if (column != null) {
                figures.put(metric, column);
            }
        }
        goodput = figures.values().stream().anyMatch(column -> column.name().equals(GOODPUT));
    }

    static List<Reading> read(String file, String text) {
        return new CsvFile(file, text).readings();
    }

    private static Column standard(FlowMetric metric) {
        return Column.of(0, metric.column());
    }

    private List<Reading> readings() {
        if (figures.isEmpty()) {
            throw table.error("has no column of figures; add throughput_bps, goodput_bps, rtt_s, delay_s, loss or"
                    + " transfer_time_s");
        } else if (table.rows().isEmpty()) {
            throw table.error("has a header but no rows; add one for each flow");
        }
        List<String> unused = table.columns().stream()
                .filter(column -> !figures.containsValue(column)
                        && Stream.of(flow, scenario, replication).noneMatch(column::equals)
                        && table.rows().stream().anyMatch(row -> !row.isBlank(column)))
                .map(column -> Spelling.shorten(column.heading()))
                .toList();
        List<String> notes = unused.isEmpty() ? List.of() : List.of(file + ": the columns " + unused + " are not used");
        List<Reading> readings = new ArrayList<>();
        for (Row row : table.rows()) {
            readings.add(new Reading(
                    file + ":" + row.line(),
                    scenario == null ? "" : row.text(scenario),
                    file + (replication == null ? "" : " " + row.text(replication)),
                    List.of(row.text(flow)),
                    true,
                    "",
                    figuresOf(row),
                    goodput,
                    notes));
        }
        return readings;
    }

    private Map<FlowMetric, Double> figuresOf(Row row) {
        Map<FlowMetric, Double> values = new EnumMap<>(FlowMetric.class);
        figures.forEach((metric, column) -> {
            if (!row.isBlank(column) && !MISSING.contains(row.text(column).toLowerCase(Locale.ROOT))) {
                values.put(metric, value(metric, column, row.numeric(column)));
            }
        });
        if (values.isEmpty()) {
            throw InputException.at(file, row.line(), "has no figure; fill one in");
        }
        return values;
    }

    private static double value(FlowMetric metric, Column column, Node cell) {
        Column standard = standard(metric);
        if (column.unit().equals("Bps")) {
            // Capitalising throughput_bps gives this too.
            throw cell.error("Bps could be bits or bytes; write bps or B/s in the header");
        } else if (!standard.unit().isEmpty()) {
            return cell.quantity(
                    Unit.RATE.knows(standard.unit()) ? Unit.RATE : Unit.TIME,
                    column.unit(),
                    "give it one, or end the column's name with _" + standard.unit());
        }
        boolean percent = cell.text().endsWith("%") || column.unit().equals("%");
        double value = cell.withText(cell.text().replaceFirst("\\h*%$", "")).number() / (percent ? 100 : 1);
        boolean part = metric == FlowMetric.LOSS || metric == FlowMetric.MARKING;
        if (value < 0 || value > (part ? 1 : Double.MAX_VALUE)) {
            throw cell.error(part ? "must be from 0 to 1; write a percentage like 2%" : "must be 0 or more");
        }
        return value;
    }
}
