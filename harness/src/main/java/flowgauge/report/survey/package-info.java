/** Reads a run one case at a time, and keeps what the plots and tables across cases and runs need. */
@NullMarked
package flowgauge.report.survey;

import org.jspecify.annotations.NullMarked;
