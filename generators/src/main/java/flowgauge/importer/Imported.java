package flowgauge.importer;

import flowgauge.scenario.Scenario;
import java.util.List;

/**
 * The outcome of an import.
 *
 * @param notes one line for each kind of thing that was assumed, merged or left out
 */
public record Imported(Scenario scenario, List<String> notes) {
    public Imported {
        notes = List.copyOf(notes);
    }
}
