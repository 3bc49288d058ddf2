package flowgauge.flow;

/**
 * How the laws' terms move toward their targets in one step.
 *
 * @param part the part of the way to go, from 0 to 1
 * @param eased whether a term that swings goes less than that
 */
record Pace(double part, boolean eased) {}
