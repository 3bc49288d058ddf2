/** The tables of report.html, and the templates that show them. */
@ApiStatus.Internal
@NullMarked
package flowgauge.report.page;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
