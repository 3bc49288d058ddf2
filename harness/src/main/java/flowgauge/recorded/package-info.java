/** Simulator results kept in a small file, so that a model can be checked where the simulator is not installed. */
@ApiStatus.Internal
@NullMarked
package flowgauge.recorded;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
