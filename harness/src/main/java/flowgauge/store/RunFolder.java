package flowgauge.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import flowgauge.files.AtomicFile;
import flowgauge.files.FileNames;
import flowgauge.files.Json;
import flowgauge.format.ScenarioFile;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.stats.Measurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finished run on disk. Cases are read on demand, so that a large run need not fit in memory. */
public record RunFolder(Path path, RunRecord run) {
    public static final String RUN_FILE = "run.json";
    public static final String CASES = "cases";
    public static final String SCENARIO_FILE = "scenario.yaml";
    private static final String RESULTS_FILE = "results.json";

    private record StoredMeasurement(
            String engine,
            String version,
            boolean simulated,
            int replications,
            StoredResult mean,
            StoredResult halfWidths,
            List<String> warnings,
            @Nullable List<String> defects,
            @Nullable List<List<String>> transferTimes) {
        static StoredMeasurement of(Measurement m) {
            return new StoredMeasurement(
                    m.engine(),
                    m.version(),
                    m.simulated(),
                    m.replications(),
                    StoredResult.of(
                            m.mean().toBuilder().transferSeconds(new double[0]).build()),
                    StoredResult.of(m.halfWidths()),
                    m.warnings(),
                    m.defects(),
                    m.transferSeconds().stream().map(PackedTimes::pack).toList());
        }

        Measurement toMeasurement() {
            return new Measurement(
                    engine,
                    version,
                    simulated,
                    replications,
                    mean.toResult(),
                    halfWidths.toResult(),
                    warnings,
                    defects == null ? List.of() : defects,
                    transferTimes == null
                            ? List.of()
                            : transferTimes.stream().map(PackedTimes::unpack).toList());
        }
    }

    /** Loads what reads and writes stored results, which takes a new JVM half a second. */
    public static void prepare() {
        for (Class<?> stored : List.of(StoredResult.class, StoredMeasurement.class, RunRecord.class)) {
            Json.MAPPER.readerFor(stored);
            Json.MAPPER.writerFor(stored);
        }
    }

    /** Opens a run folder. */
    public static RunFolder open(Path path) {
        Path file = path.resolve(RUN_FILE);
        try {
            JsonNode tree = Json.MAPPER.readTree(file.toFile());
            if (tree.path("version").asInt() > RunRecord.VERSION) {
                throw new InputException(file + ": was written by a newer release; upgrade Flowgauge");
            }
            if (!tree.path("cases").isArray() || !tree.path("started").isTextual()) {
                throw new InputException(file + ": is not a Flowgauge run; name a folder that validate wrote");
            }
            return new RunFolder(path, Json.MAPPER.treeToValue(tree, RunRecord.class));
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    /** Opens the given run folders, and the runs directly inside those that are not runs themselves; oldest first. */
    public static List<RunFolder> openAll(List<Path> paths) throws IOException {
        Map<Path, RunFolder> runs = new LinkedHashMap<>();
        for (Path path : paths) {
            List<Path> found = isRun(path) ? List.of(path) : runsIn(path);
            if (found.isEmpty()) {
                throw new InputException(
                        path + ": holds no " + RUN_FILE + "; name a folder that validate wrote, or a folder of those");
            }
            for (Path each : found) {
                runs.computeIfAbsent(each.toRealPath(), real -> open(each));
            }
        }
        return runs.values().stream()
                .sorted(Comparator.comparing(folder -> folder.run().started()))
                .toList();
    }

    private static List<Path> runsIn(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(path)) {
            return children.filter(RunFolder::isRun).sorted().toList();
        }
    }

    private static boolean isRun(Path path) {
        return Files.isRegularFile(path.resolve(RUN_FILE));
    }

    /** Writes {@code run.json}, which marks the run as finished. */
    public void save() throws IOException {
        AtomicFile.write(
                path.resolve(RUN_FILE),
                out -> Json.MAPPER.writerWithDefaultPrettyPrinter().writeValue(out, run));
    }

    /** Writes the measurements of the case in a folder. */
    public static void saveMeasurements(Path caseFolder, Collection<Measurement> measurements) throws IOException {
        List<StoredMeasurement> stored =
                measurements.stream().map(StoredMeasurement::of).toList();
        AtomicFile.write(caseFolder.resolve(RESULTS_FILE), out -> Json.MAPPER.writeValue(out, stored));
    }

    /** Reads a case's scenario, with the run settings that were used. */
    public Network network(CaseRecord stored) {
        return ScenarioFile.read(folderOf(stored).resolve(SCENARIO_FILE));
    }

    /** Reads a case's measurements, by engine. An engine that failed or refused the case has none. */
    public Map<String, Measurement> measurements(CaseRecord stored) {
        Path file = folderOf(stored).resolve(RESULTS_FILE);
        try {
            Map<String, Measurement> byEngine = new LinkedHashMap<>();
            for (StoredMeasurement each : Json.MAPPER.readValue(file.toFile(), StoredMeasurement[].class)) {
                byEngine.put(each.engine(), each.toMeasurement());
            }
            return byEngine;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file, e);
        }
    }

    private Path folderOf(CaseRecord stored) {
        if (!FileNames.isSafe(stored.folder())) {
            throw new InputException(
                    path.resolve(RUN_FILE) + ": '" + stored.folder() + "' is not a case's folder; run validate again");
        }
        return path.resolve(CASES).resolve(stored.folder());
    }

    private static InputException damaged(Path file, Exception cause) {
        String why = cause instanceof JacksonException || cause instanceof IllegalArgumentException
                ? "is damaged"
                : "cannot be read";
        return new InputException(file + ": " + why + "; restore it or run validate again", cause);
    }
}
