/** A finished picture as shapes and labels, and its SVG, PDF and PNG files. */
@NullMarked
package flowgauge.report.drawing;

import org.jspecify.annotations.NullMarked;
