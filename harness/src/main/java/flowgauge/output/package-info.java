/** Results as text: terminal tables, CSV, JSON, JUnit XML and Markdown. */
@NullMarked
package flowgauge.output;

import org.jspecify.annotations.NullMarked;
