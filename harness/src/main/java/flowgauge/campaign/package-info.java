/** A validation from start to end: plan the cases, fill the cache, compare, and store the run. */
@ApiStatus.Internal
@NullMarked
package flowgauge.campaign;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
