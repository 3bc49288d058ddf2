/** The senders that feed fluid streams: TCP connections, ON/OFF groups and UDP. */
@NullMarked
package flowgauge.hybrid.source;

import org.jspecify.annotations.NullMarked;
