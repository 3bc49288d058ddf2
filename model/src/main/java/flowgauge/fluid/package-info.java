/** What the analytic models {@code flow}, {@code onoff} and {@code hybrid} share. */
@NullMarked
package flowgauge.fluid;

import org.jspecify.annotations.NullMarked;
