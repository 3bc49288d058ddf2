/** Picks the plots and writes their files. Which plots there are follows from the data, never from a name. */
@NullMarked
package flowgauge.report.figure;

import org.jspecify.annotations.NullMarked;
