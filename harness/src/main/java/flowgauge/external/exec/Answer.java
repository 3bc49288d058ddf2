package flowgauge.external.exec;

import static java.nio.charset.StandardCharsets.UTF_8;

import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Feature;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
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
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a user's program printed: remarks that begin with {@code #}, CSV with one row for each flow, and perhaps
 * a second table with one for each transfer.
 */
final class Answer {
    private static final String FLOW = "flow";
    private static final String HEADER = FLOW + "," + FlowMetric.THROUGHPUT.column();
    private static final List<String> TRANSFERS_HEADER = List.of("transfer", FlowMetric.TRANSFER_TIME.column());
    private static final Pattern REMARK = Pattern.compile("#\\s*(supports|unsupported|engine_seconds|note):(.*)");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
    private static final Pattern INFINITY = Pattern.compile("(?i)\\+?inf(inity)?");

    private final Engine engine;
    private final Network network;
    private final Run run;
    private final Path file;
    private final Result.Builder result;
    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<FlowMetric, double[]> figures = new EnumMap<>(FlowMetric.class);
    private @Nullable List<String> supports;
    private long line;

    Answer(Engine engine, Network network, Run run, Path file, Result.Builder result) {
        this.engine = engine;
        this.network = network;
        this.run = run;
        this.file = file;
        this.result = result;
        network.flows().forEach(flow -> rows.put(flow.name(), rows.size()));
    }

    void read() throws IOException {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            remarks(in);
            long remarkLines = line;
            CSVParser csv = CSVFormat.DEFAULT.parse(in);
            Iterator<List<String>> records = csv.stream()
                    .map(record -> {
                        line = remarkLines + csv.getCurrentLineNumber();
                        return record.toList();
                    })
                    .iterator();
            if (!records.hasNext()) {
                throw error("there is no CSV; print the header '" + HEADER + "' and a row for each flow");
            }
            if (flows(records)) {
                transfers(records);
            }
        } catch (UncheckedIOException e) {
            throw error("the CSV is malformed (" + e.getMessage() + ")");
        }
    }

    /** Reads the table of flows, and tells whether that of transfers follows. */
    private boolean flows(Iterator<List<String>> records) {
        List<String> header = header(records.next());
        boolean more = false;
        while (!more && records.hasNext()) {
            List<String> record = records.next();
            more = stripped(record).equals(TRANSFERS_HEADER);
            if (!more) {
                row(record, header);
            }
        }
        requireEveryFlow();
        figures.forEach(result::put);
        return more;
    }

    /** A time that ends after the run counts as unfinished, as it does in a simulator. */
    private void transfers(Iterator<List<String>> records) {
        List<Transfers.Transfer> transfers = Transfers.of(network, run);
        double[] seconds = unknown(transfers.size());
        while (records.hasNext()) {
            List<String> record = stripped(records.next());
            requireCells(record, TRANSFERS_HEADER);
            int index = INDEX.matcher(record.get(0)).matches() ? Integer.parseInt(record.get(0)) : seconds.length;
            if (index >= seconds.length) {
                throw error("there is no transfer " + quote(record.get(0)) + "; number the input's " + seconds.length
                        + " transfers from 0");
            } else if (!Double.isNaN(seconds[index])) {
                throw error("transfer " + index + " has a second row; print each transfer once");
            }
            double time = INFINITY.matcher(record.get(1)).matches()
                    ? Double.POSITIVE_INFINITY
                    : number("the time of transfer " + index, record.get(1));
            seconds[index] =
                    transfers.get(index).startSeconds() + time > run.endSeconds() ? Double.POSITIVE_INFINITY : time;
        }
        for (int index = 0; index < seconds.length; index++) {
            if (Double.isNaN(seconds[index])) {
                throw error("transfer " + index + " has no row; print one for each, with 'inf' if it does not end");
            }
        }
        result.transfers(transfers, seconds, run);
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
        if (supports != null && refused.isEmpty()) {
            refused.addAll(Feature.beyond(network, Extensions.supported(supports)));
        }
        if (!refused.isEmpty()) {
            throw new RefusalException(engine, String.join(", ", refused));
        }
        if (supports == null && !Extensions.usedBy(network).isEmpty()) {
            result.note(Extensions.warning(network));
        }
    }

    private void remark(String text, List<String> refused) {
        Matcher remark = REMARK.matcher(text);
        if (remark.matches()) {
            String value = remark.group(2).strip();
            switch (remark.group(1)) {
                case "supports" -> {
                    supports = supports == null ? new ArrayList<>() : supports;
                    supports.addAll(List.of(value.split("[\\s,]+")));
                }
                case "unsupported" -> refused.add(value);
                case "note" -> result.note(value);
                default -> result.engineSeconds(number(remark.group(1), value));
            }
        }
    }

    private List<String> header(List<String> record) {
        List<String> header = stripped(record);
        if (!header.contains(FLOW) || !header.contains(FlowMetric.THROUGHPUT.column())) {
            throw error("the header " + quote(String.join(",", header)) + " lacks a column of '" + HEADER
                    + "'; print that first, and all other text to standard error");
        }
        for (FlowMetric metric : FlowMetric.values()) {
            if (header.contains(metric.column())) {
                figures.put(metric, unknown(rows.size()));
            }
        }
        return header;
    }

    private void requireCells(List<String> record, List<String> header) {
        if (record.size() != header.size()) {
            throw error("the row has " + record.size() + " cells and the header " + header.size()
                    + "; quote names that hold a comma, and print all other text to standard error");
        }
    }

    private void row(List<String> record, List<String> header) {
        requireCells(record, header);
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
            if ((metric == FlowMetric.LOSS || metric == FlowMetric.MARKING) && values[row] > 1) {
                throw error(metric.column() + " of flow " + quote(name) + " is above 1; print a fraction");
            }
        });
        requireOrder(row, FlowMetric.THROUGHPUT_LOW, FlowMetric.THROUGHPUT_HIGH);
        requireOrder(row, FlowMetric.TRANSFER_TIME_P50, FlowMetric.TRANSFER_TIME_P99);
    }

    private void requireOrder(int row, FlowMetric lower, FlowMetric upper) {
        double[] low = figures.get(lower);
        double[] high = figures.get(upper);
        if (low != null && high != null && low[row] > high[row]) {
            throw error(lower.column() + " of flow "
                    + quote(network.flows().get(row).name()) + " is above its " + upper.column()
                    + "; check the order of the columns");
        }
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

    private static List<String> stripped(List<String> record) {
        return record.stream().map(String::strip).toList();
    }

    private static double[] unknown(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private static String quote(String text) {
        return "'" + Spelling.shorten(text) + "'";
    }

    private EngineException error(String message) {
        return new EngineException(
                engine.name() + " gave bad output: " + message + "\n  output: " + file + (line > 0 ? ":" + line : ""));
    }
}
