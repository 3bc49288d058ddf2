/** Charts as plain data, and their layout with JFreeChart and JGraphT; nothing here knows of engines or runs. */
@NullMarked
package flowgauge.report.chart;

import org.jspecify.annotations.NullMarked;
