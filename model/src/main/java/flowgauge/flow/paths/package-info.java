/** A network compiled into flat arrays: its queues, and the ways of data and ACKs through them. */
@NullMarked
package flowgauge.flow.paths;

import org.jspecify.annotations.NullMarked;
