/** Tries an external simulator on cases with known answers before its results are believed. */
@NullMarked
package flowgauge.external.selfcheck;

import org.jspecify.annotations.NullMarked;
