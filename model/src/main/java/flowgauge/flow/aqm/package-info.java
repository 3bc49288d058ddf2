/** The steady state of each queue discipline. */
@ApiStatus.Internal
@NullMarked
package flowgauge.flow.aqm;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
