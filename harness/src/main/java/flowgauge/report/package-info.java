/**
 * Turns stored runs into report.html and plot files. {@code survey} reads them, {@code figure} picks the plots,
 * {@code chart} lays those out, {@code drawing} writes each format, and {@code page} makes the HTML.
 */
@ApiStatus.Internal
@NullMarked
package flowgauge.report;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
