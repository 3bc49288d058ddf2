/** Flow completion times: event-driven models of {@code transfer} and {@code arrivals} flows that follow rates, not frames. */
@ApiStatus.Internal
@NullMarked
package flowgauge.fct;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
