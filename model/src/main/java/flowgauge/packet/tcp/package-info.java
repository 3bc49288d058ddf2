/** The two ends of a TCP connection, and loss recovery. Sequence numbers count segments. */
@NullMarked
package flowgauge.packet.tcp;

import org.jspecify.annotations.NullMarked;
