package flowgauge.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.files.Csv;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.scenario.Traffic;
import flowgauge.sizing.Margin;
import flowgauge.stats.Measurement;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints one engine's results in the formats of {@code flowgauge run}. */
public record ResultPrinter(Network network, Measurement measured, boolean explain) {
    private static final int BUSIEST_PORTS = 10;

    private record Column(String name, IntFunction<Object> cell) {}

    /** Returns the names of the CSV columns. */
    List<String> header() {
        return csvColumns().stream().map(Column::name).toList();
    }

    private List<Column> csvColumns() {
        List<Column> columns = columns();
        columns.add(new Column("engine", flow -> measured.engine()));
        columns.add(new Column("engine_version", flow -> measured.version()));
        columns.addAll(laterColumns());
        return columns;
    }

    /** These come last, so that a script which counts columns keeps working. */
    private List<Column> laterColumns() {
        return Stream.of(
                        FlowMetric.THROUGHPUT_LOW,
                        FlowMetric.THROUGHPUT_HIGH,
                        FlowMetric.TRANSFER_TIME_P50,
                        FlowMetric.TRANSFER_TIME_P99,
                        FlowMetric.DELAY_P99,
                        FlowMetric.MARKING,
                        FlowMetric.TRANSFERS,
                        FlowMetric.UNFINISHED)
                .map(this::mean)
                .toList();
    }

    private List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("flow", flow -> network.flows().get(flow).name()),
                mean(FlowMetric.THROUGHPUT),
                new Column("throughput_ci_bps", flow -> measured.halfWidth(FlowMetric.THROUGHPUT, flow)),
                mean(FlowMetric.RTT),
                mean(FlowMetric.DELAY),
                mean(FlowMetric.LOSS),
                mean(FlowMetric.TRANSFER_TIME),
                new Column("transfer_time_ci_s", flow -> measured.halfWidth(FlowMetric.TRANSFER_TIME, flow)),
                mean(FlowMetric.ACTIVE),
                mean(FlowMetric.LOSS_EPISODE),
                mean(FlowMetric.LOSS_GAP),
                new Column("caveat", measured.mean()::caveat)));
        if (explain) {
            columns.add(new Column("limited_by", measured.mean()::explanation));
        }
        return columns;
    }

    private Column mean(FlowMetric metric) {
        return new Column(metric.column(), flow -> measured.mean().get(metric, flow));
    }

    public void csv(PrintWriter out) throws IOException {
        rows(new Csv(out, header()), List.of());
    }

    /** Writes a row for each flow, after some cells of the caller's. */
    void rows(Csv csv, List<?> lead) throws IOException {
        List<Column> columns = csvColumns();
        List<Object> cells = new ArrayList<>(lead);
        for (int flow = 0; flow < network.flows().size(); flow++) {
            cells.subList(lead.size(), cells.size()).clear();
            for (Column column : columns) {
                cells.add(column.cell().apply(flow));
            }
            csv.row(cells);
        }
    }

    public void json(PrintWriter out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        json.writeStartObject();
        fields(json);
        json.writeEndObject();
        json.flush();
        out.println();
    }

    /** Writes the fields of the result's object. */
    void fields(JsonGenerator json) throws IOException {
        Result result = measured.mean();
        field(json, "scenario", network.scenario().name());
        field(json, "engine", measured.engine());
        field(json, "engine_version", measured.version());
        field(json, "engine_seconds", measured.totalSeconds());
        json.writeNumberField("replications", measured.replications());
        Result.Convergence convergence = result.convergence();
        if (convergence != null) {
            json.writeBooleanField("converged", true);
            json.writeNumberField("iterations", convergence.iterations());
            field(json, "residual", convergence.residual());
        }
        for (Map.Entry<String, Double> counter : result.counters().entrySet()) {
            field(json, counter.getKey(), counter.getValue());
        }
        table(
                json,
                "flows",
                result.flowCount(),
                Stream.concat(columns().stream(), laterColumns().stream()).toList());
        table(json, "ports", result.portCount(), portColumns());
        double[] active = result.activeDistribution();
        if (active.length > 0) {
            json.writeFieldName("active_distribution");
            json.writeArray(active, 0, active.length);
        }
        json.writeFieldName("notes");
        json.writeArray(result.notes().toArray(String[]::new), 0, result.notes().size());
        json.writeFieldName("warnings");
        json.writeArray(
                measured.warnings().toArray(String[]::new),
                0,
                measured.warnings().size());
        json.writeArrayFieldStart("requirements");
        for (Margin margin : Margin.of(network, measured)) {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> entry :
                    SizingPrinter.fields(margin).entrySet()) {
                field(json, entry.getKey(), entry.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private List<Column> portColumns() {
        List<Port> ports = network.ports();
        List<Column> columns = new ArrayList<>(List.of(
                new Column("port", network::portName),
                new Column("from", port -> network.nodes().get(ports.get(port).from())),
                new Column("to", port -> network.nodes().get(ports.get(port).to()))));
        for (PortMetric metric : PortMetric.values()) {
            columns.add(new Column(metric.column(), port -> measured.mean().get(metric, port)));
        }
        return columns;
    }

    private static void table(JsonGenerator json, String name, int rows, List<Column> columns) throws IOException {
        json.writeArrayFieldStart(name);
        for (int row = 0; row < rows; row++) {
            json.writeStartObject();
            for (Column column : columns) {
                field(json, column.name(), column.cell().apply(row));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void field(JsonGenerator json, String name, @Nullable Object value) throws IOException {
        if (value instanceof Double figure && Double.isFinite(figure)) {
            json.writeNumberField(name, figure);
        } else if (value instanceof String text && !text.isEmpty()) {
            json.writeStringField(name, text);
        } else {
            json.writeNullField(name);
        }
    }

    public void table(PrintWriter out) {
        Result result = measured.mean();
        Result.Convergence convergence = result.convergence();
        out.println(network.scenario().name() + " in " + measured.engine() + " " + measured.version() + " ("
                + (convergence == null
                        ? Words.count(measured.replications(), "run")
                        : Words.count(convergence.iterations(), "iteration"))
                + ", " + Words.time(measured.totalSeconds()) + ")");
        Double lateness = result.counters().get("lateness_mean_s");
        if (lateness != null) {
            out.println("Frames were delivered " + Words.time(lateness) + " late on average.");
        }
        out.println();
        List<String> headings = headings();
        TextTable flows = new TextTable(headings.toArray(String[]::new));
        tableRows(flows, List.of());
        flows.print(out);
        SizingPrinter.table(Margin.of(network, measured)).print(out, "Requirements");
        TextTable ports = new TextTable("port", "utilisation", "queue (frames)", "loss");
        IntStream.range(0, result.portCount())
                .filter(port -> result.get(PortMetric.UTILISATION, port) > 0.5 || result.get(PortMetric.LOSS, port) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(port -> -result.get(PortMetric.QUEUE, port)))
                .limit(BUSIEST_PORTS)
                .forEach(port -> ports.row(
                        network.portName(port),
                        Words.percent(result.get(PortMetric.UTILISATION, port)),
                        Words.format("%.1f", result.get(PortMetric.QUEUE, port)),
                        Words.percent(result.get(PortMetric.LOSS, port))));
        ports.print(out, "Busiest ports");
    }

    /** Returns the headings of the table of flows. */
    List<String> headings() {
        return shownColumns().stream().map(Column::name).toList();
    }

    /** Adds a row for each flow, after some cells of the caller's. */
    void tableRows(TextTable table, List<String> lead) {
        List<Column> columns = shownColumns();
        Object[] cells = Arrays.copyOf(lead.toArray(), lead.size() + columns.size());
        for (int flow = 0; flow < network.flows().size(); flow++) {
            for (int i = 0; i < columns.size(); i++) {
                cells[lead.size() + i] = columns.get(i).cell().apply(flow);
            }
            table.row(cells);
        }
    }

    private List<Column> shownColumns() {
        Result result = measured.mean();
        IntFunction<String> low = flow -> Words.rate(result.get(FlowMetric.THROUGHPUT_LOW, flow));
        return List.of(
                new Column("flow", flow -> network.flows().get(flow).name()),
                shown("throughput", FlowMetric.THROUGHPUT, Words::rate),
                new Column(
                        "90% range",
                        flow -> Double.isNaN(result.get(FlowMetric.THROUGHPUT_LOW, flow))
                                ? ""
                                : low.apply(flow) + ".." + Words.rate(result.get(FlowMetric.THROUGHPUT_HIGH, flow))),
                new Column("95% +/-", flow -> Words.rate(measured.halfWidth(FlowMetric.THROUGHPUT, flow))),
                shown("RTT", FlowMetric.RTT, Words::time),
                shown("delay", FlowMetric.DELAY, Words::time),
                shown("p99 delay", FlowMetric.DELAY_P99, Words::time),
                shown("loss", FlowMetric.LOSS, Words::percent),
                shown("marked", FlowMetric.MARKING, Words::percent),
                shown("transfer", FlowMetric.TRANSFER_TIME, Words::time),
                percentile("p50", FlowMetric.TRANSFER_TIME_P50),
                percentile("p99", FlowMetric.TRANSFER_TIME_P99),
                shown("unfinished", FlowMetric.UNFINISHED, count -> count > 0 ? Csv.number(Math.ceil(count)) : ""),
                shown("active", FlowMetric.ACTIVE, count -> Words.format("%.2f", count)),
                new Column("limited by", flow -> explain ? result.explanation(flow) : ""),
                new Column("caveat", result::caveat));
    }

    private Column shown(String heading, FlowMetric metric, DoubleFunction<String> words) {
        return new Column(heading, flow -> {
            double value = measured.mean().get(metric, flow);
            return Double.isNaN(value) ? "" : words.apply(value);
        });
    }

    /** The percentiles of a single transfer would only repeat its time. */
    private Column percentile(String heading, FlowMetric metric) {
        return new Column(
                heading,
                flow -> network.flows().get(flow).flow().traffic().kind() == Traffic.Kind.TRANSFER
                        ? ""
                        : Words.time(measured.mean().get(metric, flow)));
    }
}
