/** The engine that runs scenarios in ns-3. */
@NullMarked
package flowgauge.external.ns3;

import org.jspecify.annotations.NullMarked;
