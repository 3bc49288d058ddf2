package flowgauge.runner;

import flowgauge.cache.ResultCache;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.format.ScenarioFile;
import java.nio.file.Path;

/**
 * One replication of one scenario in one simulator, described so that another process could run it.
 *
 * @param label the case, engine and seed, for people
 * @param scenario the absolute path of the scenario's file
 * @param run its options, with the absolute folder for its input and logs
 * @param key its {@link ResultCache#key}
 * @param expectedSeconds a rough guess, for ordering and for the time estimate
 * @param cores its {@link Engine#cores}
 */
public record Job(
        String label, String engine, Path scenario, Run run, String key, double expectedSeconds, double cores) {
    /** Makes one that keeps a core busy. */
    public Job(String label, String engine, Path scenario, Run run, String key, double expectedSeconds) {
        this(label, engine, scenario, run, key, expectedSeconds, 1);
    }
    /**
     * Puts the result into a cache, and returns it.
     *
     * @throws EngineException if the simulator fails
     */
    public Result execute(ResultCache cache) {
        return cache.obtain(key, Engines.named(engine), ScenarioFile.read(scenario), run);
    }
}
