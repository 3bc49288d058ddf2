/** A TCP connection as a hybrid automaton: slow start, congestion avoidance, recovery and timeouts. */
@ApiStatus.Internal
@NullMarked
package flowgauge.hybrid.tcp;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
