/** Finds the fixed point by damped Newton steps, and by a search where those stall. */
@ApiStatus.Internal
@NullMarked
package flowgauge.flow.solver;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
