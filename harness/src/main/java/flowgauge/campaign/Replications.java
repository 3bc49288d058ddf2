package flowgauge.campaign;

import flowgauge.cache.Digest;
import flowgauge.cache.ResultCache;
import flowgauge.engine.Engine;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.RunProgress;
import flowgauge.routing.Network;
import flowgauge.runner.Cores;
import flowgauge.runner.Parallel;
import flowgauge.stats.Completion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs one engine on one scenario, outside any campaign. */
public record Replications(Engine engine, Network network, Run first) {
    /** Returns how often an engine runs a scenario. A solver runs once, unless the seed draws the transfers. */
    public static int count(Engine engine, Network network, int asked) {
        return engine.simulates() || Completion.areListedIn(network) ? engine.replications(network, asked) : 1;
    }

    /** Tells whether an engine's runs are worth a place in the queue and the cache: not a solver's, nor stored ones. */
    static boolean areCostly(Engine engine, Network network) {
        return engine.simulates() && engine.cores(network) > 0;
    }

    /** Returns each replication's result. A simulator's come from the cache, if one is given and has them. */
    public List<Result> run(Supplier<@Nullable ResultCache> cacheIfNeeded, Progress progress)
            throws IOException, InterruptedException {
        List<Run> runs = IntStream.range(
                        0, count(engine, network, network.scenario().run().replications()))
                .mapToObj(first::replication)
                .toList();
        if (!areCostly(engine, network)) {
            return runs.stream().map(run -> engine.run(network, run)).toList();
        }
        ResultCache cache = cacheIfNeeded.get();
        String digest = cache == null ? "" : Digest.ofScenario(network.scenario());
        Map<Run, Result> results = new ConcurrentHashMap<>();
        List<Effort> missing = new ArrayList<>();
        for (Run run : runs) {
            Result stored = cache == null ? null : cache.find(ResultCache.key(engine, digest, run));
            if (stored == null) {
                missing.add(Effort.of(
                        network.scenario().name() + " in " + engine.name() + ", seed " + run.seed(),
                        engine,
                        network,
                        run));
            } else {
                results.put(run, stored);
            }
        }
        int processors = Runtime.getRuntime().availableProcessors();
        Cores cores = new Cores(processors);
        progress.begin(missing, results.size(), processors, true);
        new Parallel(cores.threads(engine.cores(network)), runs.size())
                .map(
                        missing,
                        effort -> {
                            Run run = effort.run();
                            Supplier<Result> work = () -> cache == null
                                    ? engine.run(network, run)
                                    : cache.obtain(ResultCache.key(engine, digest, run), engine, network, run);
                            results.put(
                                    run,
                                    RunProgress.watch(
                                            seconds -> progress.advanced(effort, seconds),
                                            () -> cores.run(effort.cores(), work)));
                            return effort;
                        },
                        progress::finished);
        return runs.stream().map(results::get).toList();
    }
}
