/** Writes the input of the two programs for ns-3, whose source is in {@code ns3-scripts}. */
@ApiStatus.Internal
@NullMarked
package flowgauge.emit.ns3;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
