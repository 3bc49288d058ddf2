/** The sources that decide when a flow has something to send. */
@NullMarked
package flowgauge.packet.traffic;

import org.jspecify.annotations.NullMarked;
