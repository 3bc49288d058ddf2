/** What a flow has whatever its protocol: its way into the network, and its statistics. */
@NullMarked
package flowgauge.packet.flows;

import org.jspecify.annotations.NullMarked;
