/** CSV tables as people and spreadsheets save them. */
@NullMarked
package flowgauge.table;

import org.jspecify.annotations.NullMarked;
