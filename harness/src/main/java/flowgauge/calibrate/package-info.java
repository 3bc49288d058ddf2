/** Fits the constants of {@code flow} and its ranges to references, and measures the fit on cases that it held out. */
@ApiStatus.Internal
@NullMarked
package flowgauge.calibrate;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
