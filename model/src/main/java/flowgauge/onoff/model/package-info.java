/** The ON/OFF models: they average each group in each phase, and add up the result. */
@ApiStatus.Internal
@NullMarked
package flowgauge.onoff.model;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
