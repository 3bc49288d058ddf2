/** The two ends of a TCP connection, and loss recovery. Sequence numbers count segments. */
@ApiStatus.Internal
@NullMarked
package flowgauge.packet.tcp;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
