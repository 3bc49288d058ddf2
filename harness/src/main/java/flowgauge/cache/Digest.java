package flowgauge.cache;

import flowgauge.format.ScenarioFile;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Scenario;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Short names for content: the first 128 bits of SHA-256, in hexadecimal. */
public final class Digest {
    private Digest() {}

    /** Returns the digest of the parts' texts. */
    public static String of(Object... parts) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            for (Object part : parts) {
                sha.update(part.toString().getBytes(StandardCharsets.UTF_8));
                sha.update((byte) 0);
            }
            return HexFormat.of().formatHex(sha.digest(), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    /**
     * Returns the digest of a scenario without its name and run settings. Baselines and recorded references store
     * it, so it must not change for a scenario that an earlier release could read.
     */
    public static String ofScenario(Scenario scenario) {
        return of(ScenarioFile.write(scenario.withName("scenario").withRun(RunSettings.DEFAULT)));
    }
}
