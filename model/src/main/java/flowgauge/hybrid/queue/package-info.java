/** Ports as fluid queues: schedulers, RED, and the whole drops that the discarded fluid adds up to. */
@NullMarked
package flowgauge.hybrid.queue;

import org.jspecify.annotations.NullMarked;
