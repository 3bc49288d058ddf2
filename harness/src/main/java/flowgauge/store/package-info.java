/** The run folder: all that a report needs, so that it can be rebuilt without simulating. */
@ApiStatus.Internal
@NullMarked
package flowgauge.store;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
