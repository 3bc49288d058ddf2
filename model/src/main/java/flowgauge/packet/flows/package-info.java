/** What a flow has whatever its protocol: its way into the network, and its statistics. */
@ApiStatus.Internal
@NullMarked
package flowgauge.packet.flows;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
