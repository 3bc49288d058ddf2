package flowgauge.cli;

import flowgauge.cache.CacheHome;
import flowgauge.cache.ResultCache;
import flowgauge.campaign.Progress;
import flowgauge.campaign.Replications;
import flowgauge.engine.Engine;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.input.InputException;
import flowgauge.routing.Network;
import flowgauge.scenario.RunSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every engine accepts. Those that are given replace the scenario's and the suite's. */
final class RunOptions {
    @Option(
            names = "--warmup",
            paramLabel = "TIME",
            converter = Converters.Seconds.class,
            description = "Simulated time before measuring (default: the scenario's, or 2s).")
    private @Nullable Double warmup;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            converter = Converters.Seconds.class,
            description = "Measured time, after the warm-up (default: the scenario's, or 5s).")
    private @Nullable Double duration;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seed of the first replication (default: the scenario's, or 1).")
    private @Nullable Long seed;

    @Option(
            names = "--replications",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Runs of each simulator; two or more give 95%% intervals.")
    private @Nullable Integer replications;

    @Option(names = "--no-cache", description = "Neither read nor store simulator runs in the cache.")
    private boolean noCache;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            converter = Converters.Seconds.class,
            description = "Longest time on the clock for one run (default: 1h; 0 for no limit).")
    private double timeoutSeconds = 3600;

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = Converters.Bytes.class,
            description = "Memory cap for each run of an external engine, such as 2GB (default: none).")
    private double memoryBytes;

    RunSettings over(RunSettings base) {
        try {
            return new RunSettings(
                    warmup == null ? base.warmupSeconds() : warmup,
                    duration == null ? base.durationSeconds() : duration,
                    seed == null ? base.seed() : seed,
                    replications == null ? base.replications() : replications);
        } catch (IllegalArgumentException e) {
            throw new InputException("--" + e.getMessage(), e);
        }
    }

    /** Returns a network with these options in its run settings. */
    Network over(Network network) {
        return network.relabelled(
                network.scenario().name(), over(network.scenario().run()));
    }

    Run limit(Run run) {
        return run.withLimits(timeoutSeconds > 0 ? timeoutSeconds : Double.POSITIVE_INFINITY, (long) memoryBytes);
    }

    /** Returns each of an engine's replications. A long simulation gives an estimate first, and shows its progress. */
    List<Result> replicate(Engine engine, Network network, Run first, PrintWriter err)
            throws IOException, InterruptedException {
        return new Replications(engine, network, first)
                .run(() -> useCache(err) ? ResultCache.shared() : null, new Progress(err));
    }

    /** Tells whether to use the shared cache, and warns if it was wanted but cannot be written. */
    boolean useCache(PrintWriter err) {
        if (!noCache && !ResultCache.shared().isWritable()) {
            err.println(
                    "warning: cannot write to " + CacheHome.folder() + ", so nothing is cached; set FLOWGAUGE_CACHE");
            return false;
        }
        return !noCache;
    }
}
