/** Means and confidence intervals over replications, and signs that a simulation should not be believed. */
@ApiStatus.Internal
@NullMarked
package flowgauge.stats;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
