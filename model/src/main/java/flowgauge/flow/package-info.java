/** The flow-level models: queues and flows in their steady state, and the solver that finds it. */
@NullMarked
package flowgauge.flow;

import org.jspecify.annotations.NullMarked;
