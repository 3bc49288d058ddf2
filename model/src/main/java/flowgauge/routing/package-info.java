/** Checks a scenario as a whole and routes it, once, for every engine. */
@NullMarked
package flowgauge.routing;

import org.jspecify.annotations.NullMarked;
