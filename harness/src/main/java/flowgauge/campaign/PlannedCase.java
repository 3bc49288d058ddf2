package flowgauge.campaign;

import flowgauge.cache.ResultCache;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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
        double frameHops,
        Map<String, Side> sides) {

    Network network() {
        return ScenarioFile.parse(name, yaml);
    }

    Side side(String engine) {
        return Objects.requireNonNull(sides.get(engine));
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

    /** Returns a side's replications. */
    List<Job> jobs(Side side, Path runFolder) {
        String engine = side.engine().name();
        Path home = folderIn(runFolder).resolve(side.folder());
        List<Job> jobs = new ArrayList<>();
        for (int replication = 0; replication < side.replications(); replication++) {
            Run run = first.replication(replication).withFolder(home.resolve("seed-" + (first.seed() + replication)));
            jobs.add(new Job(
                    name + " in " + engine + ", seed " + run.seed(),
                    engine,
                    folderIn(runFolder).resolve(RunFolder.SCENARIO_FILE),
                    run,
                    ResultCache.key(side.engine(), digest, run),
                    frameHops * side.engine().secondsPerFrameHop()));
        }
        return jobs;
    }

    /** Returns a side's results: from the cache for a simulator, fresh for a solver. */
    List<Result> results(Side side, Network network, Path runFolder, ResultCache cache) {
        return jobs(side, runFolder).stream()
                .map(job -> side.engine().simulates()
                        ? cache.obtain(job.key(), side.engine(), network, job.run())
                        : side.engine().run(network, job.run()))
                .toList();
    }
}
