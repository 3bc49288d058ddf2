/** Short TCP flows (Geyer, Schneele and Carle): their sources, in classes and in groups that share ports. */
@ApiStatus.Internal
@NullMarked
package flowgauge.onoff;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
