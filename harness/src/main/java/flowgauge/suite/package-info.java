/** The suite file: groups of scenarios, swept and multiplied out into cases. */
@ApiStatus.Internal
@NullMarked
package flowgauge.suite;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
