/** Writers of the input of external simulators, and the files that they copy from the jar. */
@NullMarked
package flowgauge.emit;

import org.jspecify.annotations.NullMarked;
