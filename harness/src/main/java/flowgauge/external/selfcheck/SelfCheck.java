package flowgauge.external.selfcheck;

import flowgauge.cache.CacheHome;
import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.RunProgress;
import flowgauge.files.AtomicFile;
import flowgauge.input.TextHash;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs each {@link KnownAnswer} once for each build of a simulator, and keeps the outcome in the cache. */
public final class SelfCheck {
    private static final String SKIP = "FLOWGAUGE_SKIP_SELF_CHECK";
    private static final String PASSED = "passed";
    private static final String FAILED = "failed: ";
    private static final SelfCheck STANDARD = new SelfCheck(
            CacheHome.folder().resolve("self-checks"),
            !List.of("", "0", "false").contains(System.getenv().getOrDefault(SKIP, "")));

    private final Path folder;
    private final boolean skipped;
    private final Map<Path, String> outcomes = new ConcurrentHashMap<>();

    SelfCheck(Path folder, boolean skipped) {
        this.folder = folder;
        this.skipped = skipped;
    }

    /** Returns the one in the user's cache. */
    public static SelfCheck standard() {
        return STANDARD;
    }

    /**
     * Returns {@code passed}, or {@code failed:} and why. The first call for a build takes a few seconds.
     *
     * @throws EngineException if the simulator cannot be compiled or crashes, which is not remembered
     */
    public String outcome(CheckedEngine engine) {
        List<String> cases = KnownAnswer.ALL.stream()
                .map(known -> known.scenario() + known.tolerance())
                .toList();
        Path file = folder.resolve(TextHash.of(
                engine.name(), engine.fingerprint(), engine.availability().detail(), cases));
        return outcomes.computeIfAbsent(file, absent -> load(file, engine));
    }

    Result run(CheckedEngine engine, Network network, Run run) {
        if (skipped) {
            return engine.simulate(network, run).toBuilder()
                    .note("the simulator's self-check was skipped, as " + SKIP + " is set")
                    .build();
        }
        // Without a simulator there is nothing to check, and the engine says how to get it.
        String outcome = engine.availability().found() ? outcome(engine) : PASSED;
        if (!outcome.equals(PASSED)) {
            throw new EngineException("the self-check of " + engine.name() + " "
                    + engine.availability().version() + " " + outcome + "\n  use a tested version ("
                    + String.join(", ", engine.testedVersions()) + "), or set " + SKIP + "=1 to go on");
        }
        return engine.simulate(network, run);
    }

    private static String load(Path file, CheckedEngine engine) {
        String stored = read(file);
        if (stored.equals(PASSED) || stored.startsWith(FAILED)) {
            return stored;
        }
        List<String> faults = RunProgress.watch(seconds -> {}, () -> faults(engine));
        String outcome = faults.isEmpty() ? PASSED : FAILED + String.join("; ", faults);
        try {
            Files.createDirectories(file.getParent());
            AtomicFile.write(file, outcome + "\n");
        } catch (IOException readOnlyCache) {
            // The next command checks again.
        }
        return outcome;
    }

    private static List<String> faults(CheckedEngine engine) {
        try {
            return KnownAnswer.ALL.stream()
                    .flatMap(known -> known.faultOf(engine).stream())
                    .toList();
        } catch (EngineException e) {
            throw new EngineException(e.getMessage() + "\n  this was in the self-check; " + SKIP + "=1 skips it", e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file).strip();
        } catch (IOException notYetChecked) {
            return "";
        }
    }
}
