/** A validation from start to end: plan the cases, fill the cache, compare, and store the run. */
@NullMarked
package flowgauge.campaign;

import org.jspecify.annotations.NullMarked;
