/** Finds the fixed point by damped Newton steps, and by a search where those stall. */
@NullMarked
package flowgauge.flow.solver;

import org.jspecify.annotations.NullMarked;
