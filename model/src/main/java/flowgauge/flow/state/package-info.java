/** A candidate for the fixed point: waits and drops, and the rates that follow from them. */
@NullMarked
package flowgauge.flow.state;

import org.jspecify.annotations.NullMarked;
