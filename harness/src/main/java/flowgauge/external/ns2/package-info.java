/** The engine {@code ns2}, which runs scenarios in an unmodified ns-2. */
@ApiStatus.Internal
@NullMarked
package flowgauge.external.ns2;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
