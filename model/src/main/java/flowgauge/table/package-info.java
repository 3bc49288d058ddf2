/** CSV tables as people and spreadsheets save them. */
@ApiStatus.Internal
@NullMarked
package flowgauge.table;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
