/** The senders that feed fluid streams: TCP connections, ON/OFF groups and UDP. */
@ApiStatus.Internal
@NullMarked
package flowgauge.hybrid.source;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
