/** The flow-level engines: the steady state of a network in each phase of the measured time. */
@NullMarked
package flowgauge.flow;

import org.jspecify.annotations.NullMarked;
