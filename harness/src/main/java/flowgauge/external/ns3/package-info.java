/** The engine that runs scenarios in ns-3. */
@ApiStatus.Internal
@NullMarked
package flowgauge.external.ns3;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
