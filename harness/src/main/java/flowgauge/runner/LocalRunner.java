package flowgauge.runner;

import flowgauge.cache.ResultCache;
import flowgauge.engine.RunProgress;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Executes jobs on so many cores of this machine. */
public record LocalRunner(int cores) implements Runner {
    /** Runs in real time go first and by themselves, since a busy simulator beside them would make them late. */
    @Override
    public void run(List<Job> jobs, ResultCache cache, Listener listener) throws IOException, InterruptedException {
        Map<Boolean, List<Job>> busy = jobs.stream().collect(Collectors.partitioningBy(job -> job.cores() == 1));
        int present = Math.min(cores, Runtime.getRuntime().availableProcessors());
        run(busy.getOrDefault(false, List.of()), new Cores(present), cache, listener);
        run(busy.getOrDefault(true, List.of()), new Cores(cores), cache, listener);
    }

    private static void run(List<Job> jobs, Cores cores, ResultCache cache, Listener listener)
            throws IOException, InterruptedException {
        int threads = cores.threads(jobs.stream().mapToDouble(Job::cores).min().orElse(1));
        new Parallel(threads, jobs.size()).map(jobs, job -> execute(job, cores, cache, listener), job -> {});
    }

    private static Job execute(Job job, Cores cores, ResultCache cache, Listener listener) {
        Failure failure = null;
        try {
            RunProgress.watch(
                    seconds -> listener.advanced(job, seconds), () -> cores.run(job.cores(), () -> job.execute(cache)));
        } catch (RuntimeException e) {
            failure = Failure.of(e);
        }
        listener.ended(job, failure);
        return job;
    }
}
