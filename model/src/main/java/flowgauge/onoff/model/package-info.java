/** The ON/OFF models: they average each group in each phase, and add up the result. */
@NullMarked
package flowgauge.onoff.model;

import org.jspecify.annotations.NullMarked;
