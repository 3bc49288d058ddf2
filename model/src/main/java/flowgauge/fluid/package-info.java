/** What the analytic models {@code flow}, {@code onoff} and {@code hybrid} share. */
@ApiStatus.Internal
@NullMarked
package flowgauge.fluid;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
