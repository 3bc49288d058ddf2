/** The suite file: groups of scenarios, swept and multiplied out into cases. */
@NullMarked
package flowgauge.suite;

import org.jspecify.annotations.NullMarked;
