package flowgauge.flow.state;

/**
 * How the laws' terms move toward their targets in one step.
 *
 * @param part the part of the way to go, from 0 to 1
 * @param underRelaxed whether a term that swings goes less than that
 */
public record Pace(double part, boolean underRelaxed) {}
