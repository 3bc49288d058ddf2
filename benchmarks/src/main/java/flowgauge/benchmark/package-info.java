/** Speed and memory benchmarks, each of which prints a Markdown table. */
@NullMarked
package flowgauge.benchmark;

import org.jspecify.annotations.NullMarked;
