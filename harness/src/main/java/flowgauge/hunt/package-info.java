/** The search for small scenarios on which a model is most wrong. */
@NullMarked
package flowgauge.hunt;

import org.jspecify.annotations.NullMarked;
