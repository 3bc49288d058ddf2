/** Queue disciplines, one class each: they accept, mark or drop a frame, at enqueue or at dequeue. */
@NullMarked
package flowgauge.packet.aqm;

import org.jspecify.annotations.NullMarked;
