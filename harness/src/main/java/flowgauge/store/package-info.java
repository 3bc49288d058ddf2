/** The run folder: all that a report needs, so that it can be rebuilt without simulating. */
@NullMarked
package flowgauge.store;

import org.jspecify.annotations.NullMarked;
