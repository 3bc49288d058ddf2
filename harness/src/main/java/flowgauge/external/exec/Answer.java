package flowgauge.external.exec;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Result;
import flowgauge.input.Spelling;
import flowgauge.routing.Network;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads what a user's program printed: remarks that begin with {@code #}, then CSV with one row for each flow. */
final class Answer {
    private static final String FLOW = "flow";
    private static final String HEADER = FLOW + "," + FlowMetric.THROUGHPUT.column();
    private static final Pattern REMARK = Pattern.compile("#\\s*(unsupported|engine_seconds|note):(.*)");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private final Engine engine;
    private final Network network;
    private final Path file;
    private final Result.Builder result;
    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<FlowMetric, double[]> figures = new EnumMap<>(FlowMetric.class);
    private long line;

    Answer(Engine engine, Network network, Path file, Result.Builder result) {
        this.engine = engine;
        this.network = network;
        this.file = file;
        this.result = result;
        network.flows().forEach(flow -> rows.put(flow.name(), rows.size()));
    }

    void read() throws IOException {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            remarks(in);
            long remarkLines = line;
            CSVParser csv = CSVFormat.DEFAULT.parse(in);
            List<String> header = List.of();
            for (CSVRecord record : csv) {
                line = remarkLines + csv.getCurrentLineNumber();
                if (header.isEmpty()) {
                    header = header(record);
                } else {
                    row(record, header);
                }
            }
            if (header.isEmpty()) {
                throw error("there is no CSV; print the header '" + HEADER + "' and a row for each flow");
            }
        } catch (UncheckedIOException e) {
            throw error("the CSV is malformed (" + e.getMessage() + ")");
        }
        requireEveryFlow();
        figures.forEach(result::put);
    }

    private void remarks(BufferedReader in) throws IOException {
        List<String> refused = new ArrayList<>();
        in.mark(1);
        for (int first = in.read(); first == '#' || first == '\ufeff'; first = in.read()) {
            if (first == '#') {
                line++;
                remark("#" + in.readLine(), refused);
            }
            in.mark(1);
        }
        in.reset();
        if (!refused.isEmpty()) {
            throw new RefusalException(engine, String.join(", ", refused));
        }
    }

    private void remark(String text, List<String> refused) {
        Matcher remark = REMARK.matcher(text);
        if (remark.matches()) {
            String value = remark.group(2).strip();
            switch (remark.group(1)) {
                case "unsupported" -> refused.add(value);
                case "note" -> result.note(value);
                default -> result.engineSeconds(number(remark.group(1), value));
            }
        }
    }

    private List<String> header(CSVRecord record) {
        List<String> header = record.stream().map(String::strip).toList();
        if (!header.contains(FLOW) || !header.contains(FlowMetric.THROUGHPUT.column())) {
            throw error("the header " + quote(String.join(",", header)) + " lacks a column of '" + HEADER
                    + "'; print that first, and all other text to standard error");
        }
        for (FlowMetric metric : FlowMetric.values()) {
            if (header.contains(metric.column())) {
                double[] values = new double[rows.size()];
                Arrays.fill(values, Double.NaN);
                figures.put(metric, values);
            }
        }
        return header;
    }

    private void row(CSVRecord record, List<String> header) {
        if (record.size() != header.size()) {
            throw error("the row has " + record.size() + " cells and the header " + header.size()
                    + "; quote names that hold a comma, and print all other text to standard error");
        }
        String name = record.get(header.indexOf(FLOW));
        int row = rowOf(name);
        figures.forEach((metric, values) -> {
            String cell = record.get(header.indexOf(metric.column())).strip();
            boolean throughput = metric == FlowMetric.THROUGHPUT;
            if (throughput && !Double.isNaN(values[row])) {
                throw error("flow " + quote(name) + " has a second row; print each flow once");
            }
            if (throughput || !(cell.isEmpty() || cell.equalsIgnoreCase("nan"))) {
                values[row] = number(metric.column() + " of flow " + quote(name), cell);
            }
            if (metric == FlowMetric.LOSS && values[row] > 1) {
                throw error("loss of flow " + quote(name) + " is above 1; print a fraction");
            }
        });
    }

    /** Flowgauge's own CSV puts an apostrophe before a name that a spreadsheet would take for a formula. */
    private int rowOf(String name) {
        Integer row = rows.get(name.startsWith("'") && !rows.containsKey(name) ? name.substring(1) : name);
        if (row == null) {
            throw error("there is no flow " + quote(name) + "; " + Spelling.mend(name, List.copyOf(rows.keySet())));
        }
        return row;
    }

    private void requireEveryFlow() {
        double[] throughput = figures.getOrDefault(FlowMetric.THROUGHPUT, new double[0]);
        for (int row = 0; row < throughput.length; row++) {
            if (Double.isNaN(throughput[row])) {
                throw error("flow " + quote(network.flows().get(row).name()) + " has no row; print one for each flow");
            }
        }
    }

    private double number(String what, String text) {
        double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value) || value < 0) {
            throw error(what + " is " + quote(text) + "; print a finite number of 0 or more, without a unit");
        }
        return value;
    }

    private static String quote(String text) {
        return "'" + Spelling.shorten(text) + "'";
    }

    private EngineException error(String message) {
        return new EngineException(
                engine.name() + " gave bad output: " + message + "\n  output: " + file + (line > 0 ? ":" + line : ""));
    }
}
