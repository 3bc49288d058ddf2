/** What a user describes: nodes, links, queues and flows, as immutable records. Each record checks its own ranges; {@link flowgauge.routing.Network} checks how they fit together. */
@NullMarked
package flowgauge.scenario;

import org.jspecify.annotations.NullMarked;
