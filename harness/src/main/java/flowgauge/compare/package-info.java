/** The log-error between two engines' results, and the verdict that a budget gives on it. */
@ApiStatus.Internal
@NullMarked
package flowgauge.compare;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
