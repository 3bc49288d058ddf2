/** Picks the plots and writes their files. Which plots there are follows from the data, never from a name. */
@ApiStatus.Internal
@NullMarked
package flowgauge.report.figure;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
