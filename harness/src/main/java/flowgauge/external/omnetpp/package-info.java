/** The engine {@code omnetpp}, which runs scenarios in OMNeT++ with the INET framework. */
@NullMarked
package flowgauge.external.omnetpp;

import org.jspecify.annotations.NullMarked;
