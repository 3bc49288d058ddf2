/** Writing files safely: whole or not at all, and under names that stay inside their folder. */
@NullMarked
package flowgauge.files;

import org.jspecify.annotations.NullMarked;
