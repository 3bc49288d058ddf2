/** The engine {@code exec:PATH}, which runs a user's own model: JSON on standard input, CSV on standard output. */
@ApiStatus.Internal
@NullMarked
package flowgauge.external.exec;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
