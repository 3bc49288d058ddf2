/** Ways to get many simulator runs into the cache: on this machine, or on a cluster. */
@ApiStatus.Internal
@NullMarked
package flowgauge.runner;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
