/** A network compiled into flat arrays: its queues, and the ways of data and ACKs through them. */
@ApiStatus.Internal
@NullMarked
package flowgauge.flow.paths;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
