/** Writing files safely: whole or not at all, and under names that stay inside their folder. */
@ApiStatus.Internal
@NullMarked
package flowgauge.files;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
