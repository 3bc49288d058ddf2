/** Results as text: terminal tables, CSV, JSON, JUnit XML and Markdown. */
@ApiStatus.Internal
@NullMarked
package flowgauge.output;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
