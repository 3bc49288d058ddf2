/** Simulator results kept in a small file, so that a model can be checked where the simulator is not installed. */
@NullMarked
package flowgauge.recorded;

import org.jspecify.annotations.NullMarked;
