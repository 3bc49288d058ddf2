package flowgauge.campaign;

import flowgauge.cache.ResultCache;
import flowgauge.engine.Engine;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import flowgauge.runner.Job;
import flowgauge.scenario.RunSettings;
import flowgauge.store.RunFolder;
import flowgauge.store.SweepPoint;
import flowgauge.suite.Terms;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A case that has been checked and given its engines. It holds its scenario as text, which is far smaller than a
 * routed network, so that thousands fit in memory.
 *
 * @param terms with the default reference filled in
 * @param first the options of the first replication, which alone is traced
 * @param sides the models and references, by name
 */
record PlannedCase(
        String name,
        String group,
        String folder,
        List<SweepPoint> sweep,
        Terms terms,
        String yaml,
        String digest,
        RunSettings settings,
        Run first,

        Map<String, Side> sides) {

    Network network() {
        return ScenarioFile.parse(name, yaml);
    }

    Side side(String engine) {
        return Objects.requireNonNull(sides.get(engine));
    }

    /** Returns the most replications that any side has. */
    int replications() {
        return sides.values().stream().mapToInt(Side::replications).max().orElse(1);
    }

    /** Returns the sides that are to run: those that can, and that have a partner that can. */
    List<Side> active() {
        return sides.values().stream()
                .filter(side ->
                        side.obstacle() == null && hasPartner(side.engine().name()))
                .toList();
    }

    private boolean hasPartner(String engine) {
        return (terms.models().contains(engine) && anyRuns(terms.references()))
                || (terms.references().contains(engine) && anyRuns(terms.models()));
    }

    private boolean anyRuns(List<String> engines) {
        return engines.stream().anyMatch(engine -> side(engine).obstacle() == null);
    }

    Path folderIn(Path runFolder) {
        return runFolder.toAbsolutePath().resolve(RunFolder.CASES).resolve(folder);
    }

    private List<Run> runs(Side side, Path runFolder) {
        Path home = folderIn(runFolder).resolve(side.folder());
        return IntStream.range(0, side.replications())
                .mapToObj(first::replication)
                .map(run -> run.withFolder(home.resolve("seed-" + run.seed())))
                .toList();
    }

    /** Returns what a runner has to do for a side, which is nothing unless it is a simulator. */
    List<Job> jobs(Side side, Path runFolder) {
        Effort effort = side.effort();
        if (effort == null) {
            return List.of();
        }
        String engine = side.engine().name();
        return runs(side, runFolder).stream()
                .map(run -> new Job(
                        name + " in " + engine + ", seed " + run.seed(),
                        engine,
                        folderIn(runFolder).resolve(RunFolder.SCENARIO_FILE),
                        run,
                        ResultCache.key(side.engine(), digest, run),
                        effort.seconds(),
                        effort.cores()))
                .toList();
    }

    /** Returns a side's results: from the cache for a simulator, and otherwise fresh. */
    List<Result> results(Side side, Network network, Path runFolder, ResultCache cache) {
        Engine engine = side.engine();
        return runs(side, runFolder).stream()
                .map(run -> side.effort() == null
                        ? engine.run(network, run)
                        : cache.obtain(ResultCache.key(engine, digest, run), engine, network, run))
                .toList();
    }
}
