/** Simulator runs kept on disk under a hash of all that decides them. */
@ApiStatus.Internal
@NullMarked
package flowgauge.cache;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
