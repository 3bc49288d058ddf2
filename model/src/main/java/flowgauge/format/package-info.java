/** The scenario file, read and written. */
@NullMarked
package flowgauge.format;

import org.jspecify.annotations.NullMarked;
