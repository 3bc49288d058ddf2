package flowgauge.runner.slurm;

import flowgauge.cache.Digest;
import flowgauge.cache.ResultCache;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.format.ScenarioFile;
import flowgauge.runner.Failure;
import flowgauge.runner.Job;
import java.io.IOException;
import java.nio.file.Path;

/** What one task of an array runs on its node. */
final class Worker {
    private Worker() {}

    /** Takes the tasks' folder and the task's number. */
    public static void main(String[] args) throws IOException {
        TaskFolder folder = new TaskFolder(Path.of(args[0]));
        int task = Integer.parseInt(args[1]);
        String node = System.getenv().getOrDefault("SLURMD_NODENAME", "unknown");
        System.exit(work(folder, task, node) ? 0 : 1);
    }

    /** Executes a task, records its end and tells whether it succeeded. */
    static boolean work(TaskFolder folder, int task, String node) throws IOException {
        folder.begin(task);
        TaskFolder.Ticket ticket = folder.ticket(task);
        Failure failure = null;
        try {
            requireSameEngine(ticket.job());
            ticket.job().execute(new ResultCache(ticket.cache()));
        } catch (RuntimeException e) {
            Failure own = Failure.of(e);
            failure = own.refusal() ? own : own.withMessage("on node " + node + ": " + own.message());
        }
        folder.end(task, failure);
        return failure == null;
    }

    /** Otherwise a result would be stored under the name of a version that did not make it. */
    private static void requireSameEngine(Job job) {
        Engine engine = Engines.named(job.engine());
        if (!engine.availability().found()) {
            throw new EngineException(Failure.absence(engine).message());
        }
        String scenario = Digest.ofScenario(ScenarioFile.read(job.scenario()).scenario());
        if (!ResultCache.key(engine, scenario, job.run()).equals(job.key())) {
            throw new EngineException(engine.name() + " (" + engine.fingerprint()
                    + ") differs from the one where the command started; install the same version on every node");
        }
    }
}
