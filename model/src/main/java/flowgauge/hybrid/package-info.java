/** The hybrid TCP model of Bohacek, Hespanha, Lee and Obraczka: windows, rates and queues are continuous, and drops and changes of mode are discrete events. */
@ApiStatus.Internal
@NullMarked
package flowgauge.hybrid;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
