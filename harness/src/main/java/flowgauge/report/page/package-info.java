/** The tables of report.html, and the templates that show them. */
@NullMarked
package flowgauge.report.page;

import org.jspecify.annotations.NullMarked;
