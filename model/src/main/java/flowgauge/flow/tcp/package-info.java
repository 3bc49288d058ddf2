/** The response function of each TCP variant. */
@NullMarked
package flowgauge.flow.tcp;

import org.jspecify.annotations.NullMarked;
