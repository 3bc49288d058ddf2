/** Short TCP flows (Geyer, Schneele and Carle): their sources, in classes and in groups that share ports. */
@NullMarked
package flowgauge.onoff;

import org.jspecify.annotations.NullMarked;
