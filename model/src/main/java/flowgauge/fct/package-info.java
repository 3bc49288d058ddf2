/** Flow completion times: event-driven models of {@code transfer} and {@code arrivals} flows that follow rates, not frames. */
@NullMarked
package flowgauge.fct;

import org.jspecify.annotations.NullMarked;
