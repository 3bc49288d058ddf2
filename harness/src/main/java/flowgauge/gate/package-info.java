/** Baselines, and the decision whether a model has become worse than its baseline. */
@ApiStatus.Internal
@NullMarked
package flowgauge.gate;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
