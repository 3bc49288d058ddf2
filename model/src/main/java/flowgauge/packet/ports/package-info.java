/** Output ports with their schedulers and shapers, and the links behind them. */
@NullMarked
package flowgauge.packet.ports;

import org.jspecify.annotations.NullMarked;
