/** The 90% range of {@code flow}'s throughputs, by conformal prediction in each regime. */
@NullMarked
package flowgauge.flow.range;

import org.jspecify.annotations.NullMarked;
