/** The contract between Flowgauge and anything that turns a routed scenario into results. */
@NullMarked
package flowgauge.engine;

import org.jspecify.annotations.NullMarked;
