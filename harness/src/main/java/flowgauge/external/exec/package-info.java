/** The engine {@code exec:PATH}, which runs a user's own model: JSON on standard input, CSV on standard output. */
@NullMarked
package flowgauge.external.exec;

import org.jspecify.annotations.NullMarked;
