/** Sizes groups of web sources so that their traffic meets a target matrix (Below and Killat, 2002). */
@NullMarked
package flowgauge.allocation;

import org.jspecify.annotations.NullMarked;
