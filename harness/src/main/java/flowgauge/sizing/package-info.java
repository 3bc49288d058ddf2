/** Dimensioning: whether the flows' requirements hold, and the search for the value of a parameter at which they do. */
@NullMarked
package flowgauge.sizing;

import org.jspecify.annotations.NullMarked;
