/** Turns other tools' topology files into scenarios: GraphML, GML, REPETITA and CSV link lists. */
@ApiStatus.Internal
@NullMarked
package flowgauge.importer;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
