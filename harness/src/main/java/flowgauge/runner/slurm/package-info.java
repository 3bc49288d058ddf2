/** Runs jobs on a Slurm cluster, as job arrays over a shared file system. */
@ApiStatus.Internal
@NullMarked
package flowgauge.runner.slurm;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
