/** TCP's congestion control, one class for each variant. */
@NullMarked
package flowgauge.packet.congestion;

import org.jspecify.annotations.NullMarked;
