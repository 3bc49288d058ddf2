package flowgauge.store;

import java.util.LinkedHashMap;
import java.util.Map;

/** The machine that a run was made on, without anything that names it or its user. */
public final class Machine {
    private Machine() {}

    public static Map<String, String> describe() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("os", System.getProperty("os.name"));
        facts.put("arch", System.getProperty("os.arch"));
        facts.put("cores", String.valueOf(Runtime.getRuntime().availableProcessors()));
        facts.put("java", System.getProperty("java.version"));
        return facts;
    }
}
