/** The engine {@code ns2}, which runs scenarios in an unmodified ns-2. */
@NullMarked
package flowgauge.external.ns2;

import org.jspecify.annotations.NullMarked;
