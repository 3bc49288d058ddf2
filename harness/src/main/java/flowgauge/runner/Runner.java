package flowgauge.runner;

import flowgauge.cache.ResultCache;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Executes jobs somewhere. */
public interface Runner {
    /**
     * Executes every job, starting them in the order given, and returns when each has been reported once. A job's
     * failure stops no other.
     */
    void run(List<Job> jobs, ResultCache cache, Listener listener) throws IOException, InterruptedException;

    /** Hears of each job's end, from any thread. */
    @FunctionalInterface
    interface Listener {
        /** Reports a job whose result is now in the cache, or else why it is not. */
        void finished(Job job, @Nullable String failure);
    }
}
