/** Baselines, and the decision whether a model has become worse than its baseline. */
@NullMarked
package flowgauge.gate;

import org.jspecify.annotations.NullMarked;
