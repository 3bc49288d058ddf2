/** The ports of the switches that Jin, Nicol and Caesar measured. */
@ApiStatus.Internal
@NullMarked
package flowgauge.packet.switches;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
