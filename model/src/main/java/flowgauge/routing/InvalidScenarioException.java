package flowgauge.routing;

import flowgauge.input.InputException;
import java.util.Arrays;
import java.util.List;

/** The parts of a scenario do not fit together. A reader turns {@link #place} into a line of its file. */
public final class InvalidScenarioException extends InputException {
    private final List<String> place;

    InvalidScenarioException(String message, Object... place) {
        super(message);
        this.place = Arrays.stream(place).map(String::valueOf).toList();
    }

    /** Returns the keys and list indexes that lead to the fault, such as flows, 2, to. */
    public List<String> place() {
        return place;
    }
}
