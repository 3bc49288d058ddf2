package flowgauge.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import flowgauge.engine.EngineException;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.input.Spelling;
import flowgauge.process.Finished;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads the result that a simulator's script writes. Flows and ports are numbered as in the {@link Network}, figures
 * are named as in CSV, and one that does not apply is left out or {@code nan}.
 *
 * <pre>
 * flowgauge-result 1
 * flow 0 throughput_bps 6.7e7 rtt_s 0.0025
 * port 4 utilisation 0.98 queue_frames 7.2 loss 0
 * trace window_segments 0 1 2 4 8     (a series, its flow or port, and every sample)
 * active 0.2 0.5 0.3                  (how likely 0, 1, 2... ON/OFF sources are transferring)
 * counter events 120345
 * note any text
 * seconds 1.25                        (the simulator's own time)
 * end
 * </pre>
 */
public final class ResultFile {
    /** The name of the file in a run's folder. */
    public static final String NAME = "result.txt";

    private static final String HEADER = "flowgauge-result 1";
    private static final long MOST_KEPT_TRACE_BYTES = 1 << 20;

    private final Network network;
    private final Result.Builder result;
    private final Trace trace;
    private final Map<FlowMetric, double[]> flows = new EnumMap<>(FlowMetric.class);
    private final Map<PortMetric, double[]> ports = new EnumMap<>(PortMetric.class);

    private ResultFile(Network network, Run run) {
        this.network = network;
        trace = new Trace(run.traceSeconds(), run.traceSamples());
        result = Result.builder(network).trace(run.traceSeconds() > 0 ? trace : null);
    }

    /** Runs a program that writes {@link #NAME} in a folder, within the run's limits, and reads that file. */
    public static Result.Builder from(Program program, Path folder, Network network, Run run) throws IOException {
        Path file = folder.resolve(NAME);
        Files.deleteIfExists(file);
        Finished finished =
                program.limits(run.timeoutSeconds(), run.memoryBytes()).run();
        Result.Builder result = finished.addTo(read(file, network, run));
        if (run.traceSeconds() > 0 && Files.size(file) > MOST_KEPT_TRACE_BYTES) {
            // The caller stores the trace, so this would be a second copy.
            Files.delete(file);
        }
        return result;
    }

    /**
     * Reads a result.
     *
     * @throws EngineException if it is missing, malformed or cut off
     */
    public static Result.Builder read(Path file, Network network, Run run) throws IOException {
        if (!Files.exists(file)) {
            throw new EngineException(file + ": the simulator wrote no result; see the logs in that folder");
        }
        ResultFile reader = new ResultFile(network, run);
        int number = 1;
        try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
            String line = lines.readLine();
            if (line != null && !line.equals(HEADER)) {
                throw new IllegalArgumentException("expected '" + HEADER + "'");
            }
            while ((line = lines.readLine()) != null) {
                number++;
                if (line.equals("end")) {
                    return reader.finish();
                }
                reader.accept(line.strip().split(" +", -1));
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new EngineException(
                    file + ":" + number + ": the simulator's result is malformed: "
                            + Spelling.shorten(String.valueOf(e.getMessage())),
                    e);
        }
        throw new EngineException(file + ": the simulator's result is cut off; check that the disk has room");
    }

    private void accept(String[] words) {
        switch (words[0]) {
            case "flow" ->
                figures(
                        words,
                        flows,
                        FlowMetric.values(),
                        FlowMetric::column,
                        network.flows().size());
            case "port" ->
                figures(
                        words,
                        ports,
                        PortMetric.values(),
                        PortMetric::column,
                        network.ports().size());
            case "trace" -> samples(words);
            case "active" ->
                result.activeDistribution(Arrays.stream(words, 1, words.length)
                        .mapToDouble(ResultFile::number)
                        .toArray());
            case "counter" -> result.counter(words[1], number(words[2]));
            case "note" -> result.note(String.join(" ", Arrays.copyOfRange(words, 1, words.length)));
            case "seconds" -> result.engineSeconds(number(words[1]));
            default -> throw new IllegalArgumentException("unknown line '" + words[0] + "'");
        }
    }

    private static <M> void figures(
            String[] words, Map<M, double[]> columns, M[] metrics, Function<M, String> name, int rows) {
        int row = Integer.parseInt(words[1]);
        for (int i = 2; i < words.length; i += 2) {
            columns.computeIfAbsent(named(words[i], metrics, name), absent -> unknown(rows))[row] =
                    number(words[i + 1]);
        }
    }

    private void samples(String[] words) {
        if (words.length - 3 != trace.samples()) {
            throw new IllegalArgumentException("expected " + trace.samples() + " samples");
        }
        Trace.Series series = named(words[1], Trace.Series.values(), Trace.Series::column);
        float[] values = trace.values(series, Integer.parseInt(words[2]));
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) number(words[i + 3]);
        }
    }

    private Result.Builder finish() {
        double[] throughput = flows.getOrDefault(
                FlowMetric.THROUGHPUT, unknown(network.flows().size()));
        for (int flow = 0; flow < throughput.length; flow++) {
            if (Double.isNaN(throughput[flow])) {
                throw new IllegalArgumentException(
                        "no throughput for flow '" + network.flows().get(flow).name() + "'");
            }
        }
        flows.forEach(result::put);
        ports.forEach(result::put);
        return result;
    }

    private static <M> M named(String word, M[] choices, Function<M, String> name) {
        return Arrays.stream(choices)
                .filter(choice -> name.apply(choice).equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown figure '" + word + "'"));
    }

    private static double[] unknown(int rows) {
        double[] values = new double[rows];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private static double number(String word) {
        return word.equalsIgnoreCase("nan") || word.equalsIgnoreCase("-nan") ? Double.NaN : Double.parseDouble(word);
    }
}
