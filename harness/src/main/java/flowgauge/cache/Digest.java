package flowgauge.cache;

import flowgauge.format.ScenarioFile;
import flowgauge.input.TextHash;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;

/** What identifies a scenario in the cache and in stored files. */
public final class Digest {
    private Digest() {}

    /**
     * Returns the digest of a scenario without its name and run settings. Baselines and recorded references store
     * it, so it must not change for a scenario that an earlier release could read.
     */
    public static String ofScenario(Scenario scenario) {
        return TextHash.of(ScenarioFile.write(scenario.withName("scenario").withRun(RunSettings.DEFAULT)));
    }
}
