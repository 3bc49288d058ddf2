package flowgauge.store;

/**
 * The value of one swept parameter.
 *
 * @param text the value as the suite writes it
 * @param value the value in its base unit, or NaN if it is not a number
 * @param unit {@code bps}, {@code s}, {@code B}, or empty for a plain number
 */
public record SweepPoint(String parameter, String text, double value, String unit) {}
