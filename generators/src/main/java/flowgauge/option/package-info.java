/** Settings of generators and importers, declared once for both the command line and suites. */
@NullMarked
package flowgauge.option;

import org.jspecify.annotations.NullMarked;
