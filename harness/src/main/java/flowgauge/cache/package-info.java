/** Simulator runs kept on disk under a hash of all that decides them. */
@NullMarked
package flowgauge.cache;

import org.jspecify.annotations.NullMarked;
