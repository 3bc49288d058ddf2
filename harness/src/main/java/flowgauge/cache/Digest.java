package flowgauge.cache;

import flowgauge.format.ScenarioFile;
import flowgauge.input.TextHash;
import flowgauge.scenario.Scenario;

/** What identifies a scenario in the cache and in stored files. */
public final class Digest {
    /** What stands in for a scenario's name and run settings. Stored digests depend on every letter. */
    private static final String HEAD = "version: 1\nname: scenario";

    private static final String TAIL = "\nrun: {warmup: 2s, duration: 5s}\n";

    private Digest() {}

    /**
     * Returns the digest of a scenario without its name and run settings. Baselines and recorded references store
     * it, so it must not change for a scenario that an earlier release could read.
     */
    public static String ofScenario(Scenario scenario) {
        return ofWritten(ScenarioFile.write(scenario));
    }

    /** Returns {@link #ofScenario} from what {@link ScenarioFile#write} gave, whose hosts come first and run last. */
    public static String ofWritten(String yaml) {
        return TextHash.of(HEAD + yaml.substring(yaml.indexOf("\nhosts:"), yaml.lastIndexOf("\nrun:")) + TAIL);
    }
}
