/** The published laws, and the corrections of {@code flow} for bursts, ACK compression and the sawtooth. */
@ApiStatus.Internal
@NullMarked
package flowgauge.flow.laws;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
