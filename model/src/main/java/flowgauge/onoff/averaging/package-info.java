/** Averages a flow-level solver over which sources are transferring, by enumeration or by sampling. */
@ApiStatus.Internal
@NullMarked
package flowgauge.onoff.averaging;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
