/** Short TCP flows (Geyer, Schneele and Carle): averages a flow-level solver over which sources are transferring. */
@NullMarked
package flowgauge.onoff;

import org.jspecify.annotations.NullMarked;
