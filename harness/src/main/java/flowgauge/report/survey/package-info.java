/** Reads a run one case at a time, and keeps what the plots and tables across cases and runs need. */
@ApiStatus.Internal
@NullMarked
package flowgauge.report.survey;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
