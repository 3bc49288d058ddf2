/** Writes a scenario as NED and an ini file for OMNeT++ with INET. */
@ApiStatus.Internal
@NullMarked
package flowgauge.emit.omnetpp;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
