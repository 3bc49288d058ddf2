package flowgauge.output;

import flowgauge.engine.Trace;
import flowgauge.engine.Trace.Series;
import flowgauge.files.Csv;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Writes a trace as {@code flows.csv} and {@code ports.csv}, one row for each sample of each flow or port. */
public final class TraceFiles {
    private TraceFiles() {}

    public static void write(Network network, Trace trace, Path folder) throws IOException {
        Files.createDirectories(folder);
        write(
                trace,
                folder.resolve("flows.csv"),
                "flow",
                flow -> network.flows().get(flow).name(),
                List.of(Series.WINDOW, Series.RATE, Series.RTT));
        write(trace, folder.resolve("ports.csv"), "port", network::portName, List.of(Series.QUEUE));
    }

    private static void write(Trace trace, Path file, String subject, IntFunction<String> names, List<Series> kinds)
            throws IOException {
        List<String> header = Stream.concat(
                        Stream.of("time_s", subject), kinds.stream().map(Series::column))
                .toList();
        List<int[]> present = kinds.stream().map(trace::indexes).toList();
        try (Csv csv = Csv.create(file, header)) {
            for (int index : present.stream()
                    .flatMapToInt(Arrays::stream)
                    .distinct()
                    .sorted()
                    .toArray()) {
                for (int sample = 0; sample < trace.samples(); sample++) {
                    List<Object> row = new ArrayList<>(List.of(trace.timeSeconds(sample), names.apply(index)));
                    for (int kind = 0; kind < kinds.size(); kind++) {
                        boolean has = Arrays.binarySearch(present.get(kind), index) >= 0;
                        // Through text, so that a float's last bits do not show as digits.
                        row.add(
                                has
                                        ? Double.valueOf(Float.toString(trace.values(kinds.get(kind), index)[sample]))
                                        : "");
                    }
                    csv.row(row);
                }
            }
        }
    }
}
