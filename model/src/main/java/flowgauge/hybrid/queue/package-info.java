/** Ports as fluid queues: schedulers, RED, and the whole drops that the discarded fluid adds up to. */
@ApiStatus.Internal
@NullMarked
package flowgauge.hybrid.queue;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
