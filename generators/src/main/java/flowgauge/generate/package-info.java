/** Seeded generators of scenarios: the paper's experiments, fat trees and varied random networks. */
@ApiStatus.Internal
@NullMarked
package flowgauge.generate;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
