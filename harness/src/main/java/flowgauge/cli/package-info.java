/** The command line: one class for each command. */
@ApiStatus.Internal
@NullMarked
package flowgauge.cli;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
