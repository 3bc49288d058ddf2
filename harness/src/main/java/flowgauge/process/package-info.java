/** Runs other programs within limits, keeps their logs and leaves none of their processes behind. */
@ApiStatus.Internal
@NullMarked
package flowgauge.process;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
