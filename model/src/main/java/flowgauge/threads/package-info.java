/** Loops that use every core. */
@ApiStatus.Internal
@NullMarked
package flowgauge.threads;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
