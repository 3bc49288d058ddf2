/** The 90% range of {@code flow}'s throughputs, by conformal prediction in each regime. */
@ApiStatus.Internal
@NullMarked
package flowgauge.flow.range;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
