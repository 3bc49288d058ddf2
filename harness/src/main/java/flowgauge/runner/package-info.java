/** Ways to get many simulator runs into the cache: on this machine, or on a cluster. */
@NullMarked
package flowgauge.runner;

import org.jspecify.annotations.NullMarked;
