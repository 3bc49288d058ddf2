/** The published laws, and the corrections of {@code flow} for bursts, ACK compression and the sawtooth. */
@NullMarked
package flowgauge.flow.laws;

import org.jspecify.annotations.NullMarked;
