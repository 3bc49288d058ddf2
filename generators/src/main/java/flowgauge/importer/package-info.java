/** Turns other tools' topology files into scenarios: GraphML, GML, REPETITA and CSV link lists. */
@NullMarked
package flowgauge.importer;

import org.jspecify.annotations.NullMarked;
