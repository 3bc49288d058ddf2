/** Simulated time and the event loop. Frames are events that cross a {@code FramePath} of {@code Hop}s. */
@NullMarked
package flowgauge.packet.events;

import org.jspecify.annotations.NullMarked;
