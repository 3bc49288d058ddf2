package flowgauge.recorded;

import flowgauge.campaign.Outcome;
import flowgauge.compare.Comparison;
import flowgauge.engine.Result;
import flowgauge.files.FileNames;
import flowgauge.input.InputException;
import flowgauge.scenario.RunSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Adds the references' runs to the recordings in a folder, one file for each engine. */
public final class Recorder implements Outcome.Observer {
    private final Path folder;
    private final String provenance;
    private final Map<Path, Recording> recordings = new LinkedHashMap<>();

    /** Starts to record; {@code provenance} says when, where and how. */
    public Recorder(Path folder, String provenance) {
        this.folder = folder;
        this.provenance = provenance;
    }

    @Override
    public void observe(Outcome outcome) {
        RunSettings settings = outcome.stored().run();
        for (String engine : outcome.compared().stream()
                .map(Comparison::reference)
                .distinct()
                .toList()) {
            Recording recording = recordings.computeIfAbsent(
                    folder.resolve(FileNames.safe(engine) + ".yaml"),
                    file -> open(file, engine, outcome.of(engine).version()));
            long seed = settings.seed();
            for (Result result : outcome.results().getOrDefault(engine, List.of())) {
                recording
                        .takes()
                        .put(
                                new Recording.Key(
                                        outcome.digest(), settings.warmupSeconds(), settings.durationSeconds(), seed++),
                                Recording.Take.of(outcome.network(), result));
            }
        }
    }

    private Recording open(Path file, String engine, String version) {
        Recording old = Files.exists(file) ? Recording.read(file) : new Recording(engine, version, List.of(), Map.of());
        if (!old.engineVersion().equals(version)) {
            throw new InputException(file + ": holds runs of " + engine + " " + old.engineVersion() + ", not " + version
                    + "; move it away or record into another folder. The new runs are cached");
        }
        List<String> sources = Stream.concat(old.provenance().stream(), Stream.of(provenance))
                .distinct()
                .toList();
        return new Recording(engine, version, sources, new LinkedHashMap<>(old.takes()));
    }

    /** Writes what was observed. */
    public void save() throws IOException {
        for (Map.Entry<Path, Recording> each : recordings.entrySet()) {
            each.getValue().write(each.getKey());
        }
    }
}
