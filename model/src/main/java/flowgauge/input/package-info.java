/** Users' files: decoding, YAML with line numbers, and errors that name the place. Not part of the public API, except for {@link flowgauge.input.InputException}. */
@NullMarked
package flowgauge.input;

import org.jspecify.annotations.NullMarked;
