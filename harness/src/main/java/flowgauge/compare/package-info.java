/** The log-error between two engines' results, and the verdict that a budget gives on it. */
@NullMarked
package flowgauge.compare;

import org.jspecify.annotations.NullMarked;
