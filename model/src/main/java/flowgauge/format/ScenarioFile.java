package flowgauge.format;

import flowgauge.input.InputException;
import flowgauge.input.YamlReader;
import flowgauge.input.YamlWriter;
import flowgauge.routing.Network;
import flowgauge.scenario.Scenario;
import java.nio.file.Path;

/** Reads and writes scenarios as YAML. What is written reads back as an equal scenario. */
public final class ScenarioFile {
    /** The newest version of the format. */
    public static final int VERSION = 1;

    private ScenarioFile() {}

    /**
     * Reads, checks and routes a scenario. Without a {@code name} it is named after its file.
     *
     * @throws InputException naming the file, the line and the mend
     */
    public static Network read(Path file) {
        return ScenarioReader.network(YamlReader.read(file), ScenarioReader.stem(file.toString()));
    }

    /** Like {@link #read}, for text that errors should name as {@code file}. */
    public static Network parse(String file, String yaml) {
        return ScenarioReader.network(YamlReader.parse(file, yaml), ScenarioReader.stem(file));
    }

    /** Returns a scenario's YAML, leaving out what equals its defaults. */
    public static String write(Scenario scenario) {
        return YamlWriter.write(ScenarioWriter.document(scenario));
    }
}
