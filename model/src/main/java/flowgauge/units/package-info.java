/** Quantities as users write them, and the sizes of Ethernet frames. */
@NullMarked
package flowgauge.units;

import org.jspecify.annotations.NullMarked;
