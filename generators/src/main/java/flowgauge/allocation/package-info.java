/** Sizes groups of web sources so that their traffic meets a target matrix (Below and Killat, 2002). */
@ApiStatus.Internal
@NullMarked
package flowgauge.allocation;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
