/** TCP's congestion control, one class for each variant. */
@ApiStatus.Internal
@NullMarked
package flowgauge.packet.congestion;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
