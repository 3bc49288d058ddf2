package flowgauge.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.files.Csv;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.stats.Measurement;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Prints one engine's results in the formats of {@code flowgauge run}. */
public record ResultPrinter(Network network, Measurement measured, boolean explain) {
    private static final int BUSIEST_PORTS = 10;

    private record Column(String name, IntFunction<Object> cell) {}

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
        List<Column> columns = columns();
        columns.add(new Column("engine", flow -> measured.engine()));
        columns.add(new Column("engine_version", flow -> measured.version()));
        Csv csv = new Csv(out, columns.stream().map(Column::name).toList());
        for (int flow = 0; flow < network.flows().size(); flow++) {
            int row = flow;
            csv.row(columns.stream().map(column -> column.cell().apply(row)).toList());
        }
    }

    public void json(PrintWriter out) throws IOException {
        Result result = measured.mean();
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        json.writeStartObject();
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
        table(json, "flows", result.flowCount(), columns());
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
        json.writeEndObject();
        json.flush();
        out.println();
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

    private static void field(JsonGenerator json, String name, Object value) throws IOException {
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
        out.println();
        TextTable flows = new TextTable(
                "flow",
                "throughput",
                "95% +/-",
                "round trip",
                "delay",
                "loss",
                "transfer",
                "active",
                "limited by",
                "caveat");
        for (int flow = 0; flow < result.flowCount(); flow++) {
            flows.row(
                    network.flows().get(flow).name(),
                    Words.rate(result.throughputBps(flow)),
                    Words.rate(measured.halfWidth(FlowMetric.THROUGHPUT, flow)),
                    Words.time(result.get(FlowMetric.RTT, flow)),
                    Words.time(result.get(FlowMetric.DELAY, flow)),
                    Words.percent(result.get(FlowMetric.LOSS, flow)),
                    Words.time(result.get(FlowMetric.TRANSFER_TIME, flow)),
                    Words.format("%.2f", result.get(FlowMetric.ACTIVE, flow)),
                    explain ? result.explanation(flow) : "",
                    result.caveat(flow));
        }
        flows.print(out);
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
}
