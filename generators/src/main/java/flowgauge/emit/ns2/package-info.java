/** Writes a scenario as Tcl for ns-2. */
@ApiStatus.Internal
@NullMarked
package flowgauge.emit.ns2;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
