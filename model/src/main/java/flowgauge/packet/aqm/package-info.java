/** Queue disciplines, one class each: they accept, mark or drop a frame, at enqueue or at dequeue. */
@ApiStatus.Internal
@NullMarked
package flowgauge.packet.aqm;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
