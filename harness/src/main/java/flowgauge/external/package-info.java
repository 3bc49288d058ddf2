/** What the engines that run another program share: the folder of a run and the format of its result. */
@ApiStatus.Internal
@NullMarked
package flowgauge.external;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
