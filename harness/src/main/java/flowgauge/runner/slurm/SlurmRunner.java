package flowgauge.runner.slurm;

import flowgauge.cache.ResultCache;
import flowgauge.engine.EngineException;
import flowgauge.files.Folders;
import flowgauge.input.TextHash;
import flowgauge.process.Program;
import flowgauge.runner.Job;
import flowgauge.runner.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Sends each job to Slurm as one task of an array. The nodes put their results into the shared cache, so a command
 * that is repeated submits only what is missing.
 */
public final class SlurmRunner implements Runner {
    private static final long PAUSE_MILLIS = 1000;
    private static final int MOST_PAUSES = 120;

    private final Path folder;
    private final Cluster cluster;
    private final int mostQueued;
    private int rounds;

    /**
     * Makes a runner for one command.
     *
     * @param runFolder a folder that the nodes share, and that no other command is using
     * @param sbatchOptions options that every {@code sbatch} gets as they are
     * @param mostQueued the most tasks to have waiting or running at once
     */
    public SlurmRunner(Path runFolder, List<String> sbatchOptions, int mostQueued) {
        for (String command : List.of("sbatch", "squeue", "scancel", "scontrol")) {
            if (Program.find(command).isEmpty()) {
                throw new EngineException("Slurm's " + command
                        + " is not on the PATH; start this on a login node, or use --runner local");
            }
        }
        folder = runFolder.toAbsolutePath().normalize().resolve(".slurm");
        // The name follows from the folder, so that a later command finds the jobs of one that was killed.
        cluster = new Cluster("flowgauge-" + TextHash.of(folder).substring(0, 12), sbatchOptions, System.getenv());
        this.mostQueued = mostQueued;
    }

    @Override
    public void run(List<Job> jobs, ResultCache cache, Listener listener) throws IOException, InterruptedException {
        if (rounds++ == 0 && Files.exists(folder)) {
            endLeftovers();
        }
        TaskFolder tasks = new TaskFolder(Files.createDirectories(folder.resolve("round-" + rounds)));
        Thread atShutdown = new Thread(cluster::close, "cancels Slurm jobs");
        Runtime.getRuntime().addShutdownHook(atShutdown);
        boolean complete = false;
        try {
            new Submission(cluster, tasks, jobs, cache, listener).complete(mostQueued);
            complete = true;
        } finally {
            if (!complete) {
                cluster.close();
            }
            forget(atShutdown);
        }
    }

    /** The tasks of a killed command would write to the same folders as the new ones. */
    private void endLeftovers() throws IOException, InterruptedException {
        for (int pauses = 0; !cluster.states().values().stream().allMatch(TaskState::isFinal); pauses++) {
            if (pauses == MOST_PAUSES) {
                throw new EngineException("Slurm has not ended an earlier command's tasks in " + folder
                        + "; wait for them, or choose another --out");
            }
            cluster.cancel();
            Thread.sleep(PAUSE_MILLIS);
        }
        Folders.delete(folder);
    }

    private static void forget(Thread hook) throws InterruptedException {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyShuttingDown) {
            hook.join();
        }
    }
}
