/** The flow-level engines: the steady state of a network in each phase of the measured time. */
@ApiStatus.Internal
@NullMarked
package flowgauge.flow;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
