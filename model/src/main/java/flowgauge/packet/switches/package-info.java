/** The ports of the switches that Jin, Nicol and Caesar measured. */
@NullMarked
package flowgauge.packet.switches;

import org.jspecify.annotations.NullMarked;
