/** Writes the input of the ns-3 driver, whose source is in {@code ns3-scripts}. */
@NullMarked
package flowgauge.emit.ns3;

import org.jspecify.annotations.NullMarked;
