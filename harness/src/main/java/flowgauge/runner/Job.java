package flowgauge.runner;

import flowgauge.cache.ResultCache;
import flowgauge.engine.Engines;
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
 */
public record Job(String label, String engine, Path scenario, Run run, String key, double expectedSeconds) {
    /**
     * Puts the result into a cache.
     *
     * @throws flowgauge.engine.EngineException if the simulator fails
     */
    public void execute(ResultCache cache) {
        cache.obtain(key, Engines.named(engine), ScenarioFile.read(scenario), run);
    }
}
