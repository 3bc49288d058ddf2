/** The steady state of each queue discipline. */
@NullMarked
package flowgauge.flow.aqm;

import org.jspecify.annotations.NullMarked;
