package flowgauge.allocation;

import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import flowgauge.units.Unit;

/**
 * One entry of a traffic matrix.
 *
 * @param place where the user wrote it, such as {@code matrix.csv:3}
 */
public record Demand(String from, String to, double rateBps, String place) {
    /** Returns it in words, for a message. */
    String words() {
        return "'" + Spelling.shorten(from) + "' to '" + Spelling.shorten(to) + "' (" + Unit.RATE.show(rateBps) + ")";
    }

    InputException error(String message) {
        return new InputException(place + ": " + message);
    }
}
