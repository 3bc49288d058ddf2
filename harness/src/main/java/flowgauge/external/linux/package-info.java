/**
 * The running kernel's own TCP as an engine. A child JVM in a network namespace of its own reads each packet of real
 * sockets from a TUN device, plays it through the packet simulator's ports on the wall clock, and writes it back.
 */
@ApiStatus.Internal
@NullMarked
package flowgauge.external.linux;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
