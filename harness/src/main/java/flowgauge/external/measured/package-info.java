/** The engine {@code measured:PATH}, which gives a user's own results: CSV, iperf3's JSON or ns-3's FlowMonitor XML. */
@ApiStatus.Internal
@NullMarked
package flowgauge.external.measured;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
