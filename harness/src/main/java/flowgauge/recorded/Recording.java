package flowgauge.recorded;

import flowgauge.compare.Metric;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.files.AtomicFile;
import flowgauge.input.Node;
import flowgauge.input.YamlReader;
import flowgauge.input.YamlWriter;
import flowgauge.routing.Network;
import flowgauge.stats.Completion;
import flowgauge.store.PackedTimes;
import flowgauge.store.YamlNumbers;
import flowgauge.units.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The runs of one version of one simulator, as a YAML file with one line for each.
 *
 * @param provenance when, where and how the runs were made, one text for each time that some were added
 */
record Recording(String engine, String engineVersion, List<String> provenance, Map<Key, Take> takes) {
    private static final int VERSION = 1;
    private static final String TRANSFER_TIMES = "transfer_times";
    private static final List<FlowMetric> METRICS = Stream.concat(
                    Stream.of(Metric.values()).map(Metric::figure),
                    Stream.of(FlowMetric.MARKING, FlowMetric.TRANSFERS, FlowMetric.UNFINISHED))
            .toList();

    /** What follows from the times of listed transfers, and so is not stored for their flows. */
    private static final List<FlowMetric> DERIVED = Stream.concat(
                    Stream.of(Metric.values()).filter(Metric::isOfTransfers).map(Metric::figure),
                    Stream.of(FlowMetric.TRANSFERS, FlowMetric.UNFINISHED))
            .toList();

    /** What decides a run. */
    record Key(String digest, double warmupSeconds, double durationSeconds, long seed) {}

    /**
     * One run's figures. The scenario's name is only there for people.
     *
     * @param transferTimes as {@link PackedTimes}
     */
    record Take(
            String scenario, double engineSeconds, Map<FlowMetric, List<Double>> columns, List<String> transferTimes) {
        static Take of(Network network, Result result) {
            List<String> transferTimes = PackedTimes.pack(result.transferSeconds());
            Map<FlowMetric, List<Double>> columns = new EnumMap<>(FlowMetric.class);
            for (FlowMetric metric : METRICS) {
                boolean derived = DERIVED.contains(metric) && !transferTimes.isEmpty();
                List<Double> column = YamlNumbers.rounded(
                        result.flowCount(),
                        flow -> derived
                                        && Completion.isListed(
                                                network.flows().get(flow).flow().traffic())
                                ? Double.NaN
                                : result.get(metric, flow));
                if (metric == FlowMetric.THROUGHPUT || column.stream().anyMatch(value -> !value.isNaN())) {
                    columns.put(metric, column);
                }
            }
            // On a busy machine the clock overstates what the simulator needs.
            double cpuSeconds = result.counters().getOrDefault("cpu_seconds", Double.POSITIVE_INFINITY);
            return new Take(
                    network.scenario().name(),
                    YamlNumbers.rounded(Math.min(result.engineSeconds(), cpuSeconds)),
                    columns,
                    transferTimes);
        }

        Result toResult(Network network, Run run) {
            Result.Builder result = Result.builder(network).partial().engineSeconds(engineSeconds);
            columns.forEach((metric, column) -> result.put(
                    metric, column.stream().mapToDouble(Double::doubleValue).toArray()));
            if (!transferTimes.isEmpty()) {
                result.transfers(Transfers.of(network, run), PackedTimes.unpack(transferTimes), run);
            }
            return result.build();
        }
    }

    static Recording read(Path file) {
        Node root = YamlReader.read(file);
        root.requireVersion(VERSION);
        root.allow("version", "engine", "engineVersion", "provenance", "runs");
        Map<Key, Take> takes = new LinkedHashMap<>();
        for (Node run : root.get("runs").items()) {
            run.allow(Stream.concat(
                            Stream.of("scenario", "digest", "warmup", "duration", "seed", "seconds", TRANSFER_TIMES),
                            METRICS.stream().map(FlowMetric::column))
                    .toList());
            int flows = run.get(FlowMetric.THROUGHPUT.column()).items().size();
            Map<FlowMetric, List<Double>> columns = new EnumMap<>(FlowMetric.class);
            METRICS.stream()
                    .filter(metric -> run.has(metric.column()))
                    .forEach(metric -> columns.put(metric, YamlNumbers.read(run.get(metric.column()), flows)));
            takes.put(
                    new Key(
                            run.get("digest").text(),
                            run.get("warmup").seconds(),
                            run.get("duration").seconds(),
                            run.get("seed").longInteger()),
                    new Take(
                            run.get("scenario").text(),
                            run.get("seconds").number(),
                            columns,
                            run.get(TRANSFER_TIMES, Node::texts, List.of())));
        }
        return new Recording(
                root.get("engine").text(),
                root.get("engineVersion").text(),
                root.section("provenance").each(Node::text),
                takes);
    }

    void write(Path file) throws IOException {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("version", VERSION);
        document.put("engine", engine);
        document.put("engineVersion", engineVersion);
        document.put("provenance", provenance);
        document.put(
                "runs",
                takes.entrySet().stream()
                        .map(run -> fields(run.getKey(), run.getValue()))
                        .toList());
        AtomicFile.write(
                file, "# Simulator runs, written by flowgauge validate --record.\n" + YamlWriter.write(document));
    }

    private static Map<String, Object> fields(Key key, Take take) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("scenario", take.scenario());
        fields.put("digest", key.digest());
        fields.put("warmup", Unit.TIME.format(key.warmupSeconds()));
        fields.put("duration", Unit.TIME.format(key.durationSeconds()));
        fields.put("seed", key.seed());
        fields.put("seconds", take.engineSeconds());
        take.columns().forEach((metric, column) -> fields.put(metric.column(), YamlNumbers.written(column)));
        if (!take.transferTimes().isEmpty()) {
            fields.put(TRANSFER_TIMES, take.transferTimes());
        }
        return fields;
    }
}
