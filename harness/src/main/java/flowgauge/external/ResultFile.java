package flowgauge.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import flowgauge.engine.CompletionTimes;
import flowgauge.engine.EngineException;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.engine.Transfers;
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
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;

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
 * transfers 0.012 inf 0.3             (the completion time of each of the run's {@link Transfers})
 * finished 2 0.07 0.09                (an ON/OFF flow, and the times of the transfers that it ended)
 * unfinished 2 0.01                   (the same flow, and the ages of those still under way)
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
    private final Run run;
    private final Result.Builder result;
    private final Trace trace;
    private final Map<FlowMetric, double[]> flows = new EnumMap<>(FlowMetric.class);
    private final Map<PortMetric, double[]> ports = new EnumMap<>(PortMetric.class);
    private final Map<Integer, CompletionTimes> sources = new HashMap<>();
    private double[] transferSeconds = {};

    private ResultFile(Network network, Run run) {
        this.network = network;
        this.run = run;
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
            case "active" -> result.activeDistribution(numbers(words, 1).toArray());
            case "transfers" -> transferSeconds = numbers(words, 1).toArray();
            case "finished" -> numbers(words, 2).forEach(sourcesOf(words[1])::addFinished);
            case "unfinished" -> numbers(words, 2).forEach(sourcesOf(words[1])::addUnfinished);
            case "counter" -> result.counter(words[1], number(words[2]));
            case "note" -> result.note(String.join(" ", Arrays.copyOfRange(words, 1, words.length)));
            case "seconds" -> result.engineSeconds(number(words[1]));
            default -> throw new IllegalArgumentException("unknown line '" + words[0] + "'");
        }
    }

    private CompletionTimes sourcesOf(String row) {
        int index = Objects.checkIndex(Integer.parseInt(row), network.flows().size());
        return sources.computeIfAbsent(index, absent -> new CompletionTimes());
    }

    private static DoubleStream numbers(String[] words, int first) {
        return Arrays.stream(words, first, words.length).mapToDouble(ResultFile::number);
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
        return result.completionTimes(sources).transfers(Transfers.of(network, run), transferSeconds, run);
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
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "nan", "-nan" -> Double.NaN;
            case "inf" -> Double.POSITIVE_INFINITY;
            default -> Double.parseDouble(word);
        };
    }
}
