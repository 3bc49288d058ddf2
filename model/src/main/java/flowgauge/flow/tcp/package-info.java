/** The response function of each TCP variant. */
@ApiStatus.Internal
@NullMarked
package flowgauge.flow.tcp;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
