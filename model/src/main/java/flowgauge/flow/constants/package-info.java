/** The fitted constants of {@code flow}, and the file that holds them. */
@ApiStatus.Internal
@NullMarked
package flowgauge.flow.constants;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
