/** Tries an external simulator on cases with known answers before its results are believed. */
@ApiStatus.Internal
@NullMarked
package flowgauge.external.selfcheck;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
