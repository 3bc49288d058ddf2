/** Writes a scenario as Tcl for ns-2. */
@NullMarked
package flowgauge.emit.ns2;

import org.jspecify.annotations.NullMarked;
