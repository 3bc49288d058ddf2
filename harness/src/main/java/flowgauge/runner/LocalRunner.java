package flowgauge.runner;

import flowgauge.cache.ResultCache;
import flowgauge.engine.EngineException;
import java.io.IOException;
import java.util.List;

/** Executes jobs on this machine, so many at a time. */
public record LocalRunner(int threads) implements Runner {
    @Override
    public void run(List<Job> jobs, ResultCache cache, Listener listener) throws IOException, InterruptedException {
        new Parallel(threads, jobs.size()).map(jobs, job -> execute(job, cache, listener), job -> {});
    }

    private static Job execute(Job job, ResultCache cache, Listener listener) {
        String failure = null;
        try {
            job.execute(cache);
        } catch (RuntimeException e) {
            failure = EngineException.describe(e);
        }
        listener.finished(job, failure);
        return job;
    }
}
