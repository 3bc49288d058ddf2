/** Fits the constants of {@code flow} and its ranges to references, and measures the fit on cases that it held out. */
@NullMarked
package flowgauge.calibrate;

import org.jspecify.annotations.NullMarked;
