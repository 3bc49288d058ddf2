package flowgauge.external.measured;

import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.Feature;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.files.Folders;
import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import flowgauge.input.TextFiles;
import flowgauge.input.TextHash;
import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's own measurements in a file, or in all the CSV, JSON and XML files below a folder. */
public final class MeasuredEngine implements Engine {
    private static final String USAGE = "write measured:PATH, with CSV, iperf3's JSON or FlowMonitor's XML";

    private final String path;

    /** The readings by their scenario's name, which is empty for those that name none. */
    private final Map<String, List<Reading>> readings;

    private final String hash;

    public MeasuredEngine() {
        this("", List.of());
    }

    private MeasuredEngine(String path, List<Reading> all) {
        this.path = path;
        readings =
                all.stream().collect(Collectors.groupingBy(Reading::scenario, LinkedHashMap::new, Collectors.toList()));
        hash = all.isEmpty()
                ? ""
                : TextHash.of(all.stream().map(Reading::figures).toArray());
    }

    @Override
    public Engine withArgument(String argument) {
        if (argument.isBlank()) {
            throw new InputException("measured: needs a file or a folder; " + USAGE);
        }
        List<Reading> all = new ArrayList<>();
        try {
            for (Path file : files(Path.of(argument))) {
                all.addAll(read(file));
            }
        } catch (IOException e) {
            throw new InputException(argument + ": cannot be read (" + e.getMessage() + "); check its rights", e);
        }
        if (all.isEmpty()) {
            throw new InputException(argument + ": holds no .csv, .json or .xml file; " + USAGE);
        }
        return new MeasuredEngine(argument, all);
    }

    private static List<Path> files(Path path) throws IOException {
        return Files.isDirectory(path)
                ? Folders.files(path.toRealPath()).stream()
                        .filter(file ->
                                String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.([ct]sv|json|xml|flowmon)"))
                        .toList()
                : List.of(path);
    }

    private static List<Reading> read(Path file) throws IOException {
        String text = TextFiles.read(file);
        String start = text.stripLeading();
        if (start.startsWith("{")) {
            return IperfFile.read(file, text);
        }
        return start.startsWith("<")
                ? FlowMonitorFile.read(file.toString(), start)
                : CsvFile.read(file.toString(), text);
    }

    @Override
    public String name() {
        return path.isEmpty() ? "measured" : "measured:" + path;
    }

    @Override
    public String description() {
        return "your own measurements";
    }

    @Override
    public Availability availability() {
        return path.isEmpty() ? Availability.missing(USAGE) : Availability.found(hash.substring(0, 8), path);
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public List<String> unsupported(Network network) {
        return path.isEmpty() || !readingsOf(network).isEmpty()
                ? List.of()
                : List.of("a scenario that was not measured ('"
                        + network.scenario().name() + "'; it has "
                        + Matching.listed(readings.keySet().stream().map(Spelling::shorten)) + ")");
    }

    private List<Reading> readingsOf(Network network) {
        return Stream.of("", network.scenario().name())
                .flatMap(scenario -> readings.getOrDefault(scenario, List.of()).stream())
                .toList();
    }

    @Override
    public int replications(Network network, int asked) {
        List<Reading> own = readingsOf(network);
        return own.isEmpty() ? asked : new Matching(path, network, own).replications();
    }

    @Override
    public Result run(Network network, Run run) {
        Matching matching = new Matching(path, network, readingsOf(network));
        int replication = Math.floorMod(run.seed() - network.scenario().run().seed(), matching.replications());
        Result.Builder result = Result.builder(network).partial();
        matching.notes().forEach(result::note);
        Map<FlowMetric, double[]> columns = new EnumMap<>(FlowMetric.class);
        for (int row = 0; row < network.flows().size(); row++) {
            if (replication < matching.of(row).size()) {
                Reading reading = matching.of(row).get(replication);
                reading.notes().forEach(result::note);
                double toWire = reading.goodput()
                        ? toWire(network.flows().get(row).flow().traffic(), result)
                        : 1;
                for (Map.Entry<FlowMetric, Double> figure : reading.figures().entrySet()) {
                    columns.computeIfAbsent(figure.getKey(), absent -> blank(network))[row] =
                            figure.getValue() * (figure.getKey() == FlowMetric.THROUGHPUT ? toWire : 1);
                }
            }
        }
        columns.forEach(result::put);
        return result.build();
    }

    /** Returns the factor from a flow's goodput to its wire rate, and notes it. */
    private static double toWire(Traffic traffic, Result.Builder result) {
        int payload = traffic instanceof Traffic.OverTcp over
                ? over.tcp().mssBytes()
                : traffic.frameBytes() - Reading.UDP_OVERHEAD_BYTES;
        result.note("goodput is converted to wire rate by the scenario's frames: " + payload + "B of payload take "
                + traffic.frameBytes() + "B");
        return (double) traffic.frameBytes() / payload;
    }

    private static double[] blank(Network network) {
        double[] column = new double[network.flows().size()];
        Arrays.fill(column, Double.NaN);
        return column;
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public String fingerprint() {
        return hash;
    }

    @Override
    public double cores(Network network) {
        return 0;
    }
}
