/** The fitted constants of {@code flow}, and the file that holds them. */
@NullMarked
package flowgauge.flow.constants;

import org.jspecify.annotations.NullMarked;
