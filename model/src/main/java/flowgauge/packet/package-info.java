/** The embedded packet simulator. It builds the ports and flows of a network from the packages below, and measures them. */
@NullMarked
package flowgauge.packet;

import org.jspecify.annotations.NullMarked;
