/** Runs jobs on a Slurm cluster, as job arrays over a shared file system. */
@NullMarked
package flowgauge.runner.slurm;

import org.jspecify.annotations.NullMarked;
