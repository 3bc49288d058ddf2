/** The engine {@code omnetpp}, which runs scenarios in OMNeT++ with the INET framework. */
@ApiStatus.Internal
@NullMarked
package flowgauge.external.omnetpp;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
