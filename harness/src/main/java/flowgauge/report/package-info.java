/** Turns stored runs into report.html and plot files; which plots there are follows from the data, never from a name. */
@NullMarked
package flowgauge.report;

import org.jspecify.annotations.NullMarked;
