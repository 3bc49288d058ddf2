/** A TCP connection as a hybrid automaton: slow start, congestion avoidance, recovery and timeouts. */
@NullMarked
package flowgauge.hybrid.tcp;

import org.jspecify.annotations.NullMarked;
