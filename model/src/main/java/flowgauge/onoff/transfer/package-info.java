/** The time of one transfer at a given RTT and loss: handshake, slow start, overshoot and timeouts. */
@ApiStatus.Internal
@NullMarked
package flowgauge.onoff.transfer;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
