/** The embedded packet simulator. It builds the ports and flows of a network from the packages below, and measures them. */
@ApiStatus.Internal
@NullMarked
package flowgauge.packet;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
