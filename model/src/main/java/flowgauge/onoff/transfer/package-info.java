/** The time of one transfer at a given RTT and loss: handshake, slow start, overshoot and timeouts. */
@NullMarked
package flowgauge.onoff.transfer;

import org.jspecify.annotations.NullMarked;
