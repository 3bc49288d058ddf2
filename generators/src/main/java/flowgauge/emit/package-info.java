/** Writers of the input of external simulators, and the files that they copy from the jar. */
@ApiStatus.Internal
@NullMarked
package flowgauge.emit;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
