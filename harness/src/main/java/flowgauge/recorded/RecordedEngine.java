package flowgauge.recorded;

import flowgauge.cache.Digest;
import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.input.InputException;
import flowgauge.input.TextFiles;
import flowgauge.input.TextHash;
import flowgauge.routing.Network;
import flowgauge.suite.Shipped;
import flowgauge.units.Unit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plays back a {@link Recording}: {@code recorded:ns3} for a shipped one, {@code recorded:FILE} for the user's. */
public final class RecordedEngine implements Engine {
    private final String name;
    private final @Nullable Recording recording;
    private final String fingerprint;

    /** Each job names its engine anew, and a recording is too large to parse for each. */
    private final Map<String, RecordedEngine> opened = new ConcurrentHashMap<>();

    /** A digest writes the whole scenario, and each replication asks for it. */
    private final Map<Network, String> digests = Collections.synchronizedMap(new WeakHashMap<>());

    public RecordedEngine() {
        this("recorded", null, "");
    }

    private RecordedEngine(String name, @Nullable Recording recording, String fingerprint) {
        this.name = name;
        this.recording = recording;
        this.fingerprint = fingerprint;
    }

    @Override
    public Engine withArgument(String argument) {
        // The recording of ns3:mended is in ns3_mended.yaml.
        Path file = Shipped.recordings().getOrDefault(argument.replace(':', '_'), Path.of(argument));
        if (!Files.isRegularFile(file)) {
            throw new InputException("there is no recording '" + argument + "'; " + usage());
        }
        String content = TextHash.of(argument, TextFiles.read(file));
        return opened.computeIfAbsent(
                content, absent -> new RecordedEngine(name + ":" + argument, Recording.read(file), content));
    }

    private static String usage() {
        return "write recorded:FILE, or recorded:NAME with one of "
                + String.join(", ", Shipped.recordings().keySet()).replace('_', ':');
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return "recorded runs of a simulator";
    }

    @Override
    public Availability availability() {
        return recording == null
                ? Availability.missing(usage())
                : Availability.found(recording.engineVersion(), "recorded from " + recording.engine());
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public String fingerprint() {
        return fingerprint;
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public List<String> unsupported(Network network) {

        Run first = Run.of(network.scenario().run());
        return IntStream.range(
                        0, recording == null ? 0 : network.scenario().run().replications())
                .mapToObj(first::replication)
                .filter(run -> take(network, run) == null)
                .limit(1)
                .map(RecordedEngine::unrecorded)
                .toList();
    }

    @Override
    public Result run(Network network, Run run) {
        Recording.Take take = take(network, run);
        if (take == null) {
            throw new EngineException(name + " lacks " + unrecorded(run) + "; add it with validate --record");
        }
        try {
            return take.toResult(network, run);
        } catch (IllegalArgumentException e) {
            throw new EngineException(
                    name + " is damaged at '" + take.scenario() + "' (" + e.getMessage() + "); record it again", e);
        }
    }

    @Override
    public double cores(Network network) {
        return 0;
    }

    @Override
    public List<String> knownDefects(Network network, String version, Result result) {
        try {
            return recording == null
                    ? List.of()
                    : Engines.named(recording.engine()).knownDefects(network, version, result);
        } catch (InputException recordedElsewhere) {
            return List.of();
        }
    }

    private Recording.@Nullable Take take(Network network, Run run) {
        String digest = digests.computeIfAbsent(network, absent -> Digest.ofScenario(network.scenario()));
        Recording.Key key = new Recording.Key(digest, run.warmupSeconds(), run.durationSeconds(), run.seed());
        return recording == null ? null : recording.takes().get(key);
    }

    private static String unrecorded(Run run) {
        return "a run that was not recorded (this scenario for " + Unit.TIME.format(run.warmupSeconds()) + " + "
                + Unit.TIME.format(run.durationSeconds()) + " with seed " + run.seed() + ")";
    }
}
