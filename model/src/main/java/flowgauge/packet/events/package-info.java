/** Simulated time and the event loop. Frames are events that cross a {@code FramePath} of {@code Hop}s. */
@ApiStatus.Internal
@NullMarked
package flowgauge.packet.events;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
