/** Output ports with their schedulers and shapers, and the links behind them. */
@ApiStatus.Internal
@NullMarked
package flowgauge.packet.ports;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
