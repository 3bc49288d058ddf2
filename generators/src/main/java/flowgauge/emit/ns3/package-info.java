/** Writes the input of the two programs for ns-3, whose source is in {@code ns3-scripts}. */
@NullMarked
package flowgauge.emit.ns3;

import org.jspecify.annotations.NullMarked;
