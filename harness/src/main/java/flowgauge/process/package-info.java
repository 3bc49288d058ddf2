/** Runs other programs within limits, keeps their logs and leaves none of their processes behind. */
@NullMarked
package flowgauge.process;

import org.jspecify.annotations.NullMarked;
