/** Seeded generators of scenarios: the paper's experiments, fat trees and varied random networks. */
@NullMarked
package flowgauge.generate;

import org.jspecify.annotations.NullMarked;
