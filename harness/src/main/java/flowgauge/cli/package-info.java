/** The command line: one class for each command. */
@NullMarked
package flowgauge.cli;

import org.jspecify.annotations.NullMarked;
