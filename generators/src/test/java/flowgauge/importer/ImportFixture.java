package flowgauge.importer;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.format.ScenarioFile;
import flowgauge.scenario.Scenario;
import flowgauge.units.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;

/** Imports text, and describes the outcome. */
abstract class ImportFixture {
    @TempDir
    Path folder;

    Imported read(String text, String... options) throws IOException {
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            given.put(options[i], options[i + 1]);
        }
        Imported imported = Importers.read(Files.writeString(folder.resolve("net"), text), given, folder);
        assertThat(ScenarioFile.parse("net", ScenarioFile.write(imported.scenario()))
                        .scenario())
                .isEqualTo(imported.scenario());
        return imported;
    }

    /** Reads a table's cells: lines joined by ~, and options like {@code unit=Mbps,delay-unit=ms}. */
    Imported readCells(String lines, @Nullable String options) throws IOException {
        return read(lines.replace('~', '\n'), options == null ? new String[0] : options.split("[=,]", -1));
    }

    /** Describes the links that the file has, without those of added hosts. */
    static List<String> trunks(Scenario scenario) {
        return scenario.links().stream()
                .filter(link -> !link.a().endsWith("-host"))
                .map(link -> link.a() + "|" + link.b() + " "
                        + Unit.RATE.format(link.settings().rateBps()) + " "
                        + Unit.TIME.format(link.settings().delaySeconds()))
                .toList();
    }

    static String notes(Imported imported) {
        return String.join("\n", imported.notes());
    }
}
