/** Writes a scenario as NED and an ini file for OMNeT++ with INET. */
@NullMarked
package flowgauge.emit.omnetpp;

import org.jspecify.annotations.NullMarked;
