/** What the engines that run another program share: the folder of a run and the format of its result. */
@NullMarked
package flowgauge.external;

import org.jspecify.annotations.NullMarked;
