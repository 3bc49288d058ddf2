/** A candidate for the fixed point: waits and drops, and the rates that follow from them. */
@ApiStatus.Internal
@NullMarked
package flowgauge.flow.state;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
