/** Means and confidence intervals over replications, and signs that a simulation should not be believed. */
@NullMarked
package flowgauge.stats;

import org.jspecify.annotations.NullMarked;
