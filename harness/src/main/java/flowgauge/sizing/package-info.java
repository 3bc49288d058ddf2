/** Dimensioning: whether the flows' requirements hold, and the search for the value of a parameter at which they do. */
@ApiStatus.Internal
@NullMarked
package flowgauge.sizing;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
