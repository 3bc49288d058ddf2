/** Settings of generators and importers, declared once for both the command line and suites. */
@ApiStatus.Internal
@NullMarked
package flowgauge.option;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
