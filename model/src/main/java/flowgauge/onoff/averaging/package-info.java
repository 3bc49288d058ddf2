/** Averages a flow-level solver over which sources are transferring, by enumeration or by sampling. */
@NullMarked
package flowgauge.onoff.averaging;

import org.jspecify.annotations.NullMarked;
