/** The search for small scenarios on which a model is most wrong. */
@ApiStatus.Internal
@NullMarked
package flowgauge.hunt;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
