/** The sources that decide when a flow has something to send. */
@ApiStatus.Internal
@NullMarked
package flowgauge.packet.traffic;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
