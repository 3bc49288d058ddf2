/** Charts as plain data, and their layout with JFreeChart and JGraphT; nothing here knows of engines or runs. */
@ApiStatus.Internal
@NullMarked
package flowgauge.report.chart;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
