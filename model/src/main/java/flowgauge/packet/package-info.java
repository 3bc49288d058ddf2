/** The embedded packet simulator: frames cross a {@code FramePath} of {@code Hop}s, from a source over ports to a receiver, in the order that the {@code Agenda} gives them. */
@NullMarked
package flowgauge.packet;

import org.jspecify.annotations.NullMarked;
