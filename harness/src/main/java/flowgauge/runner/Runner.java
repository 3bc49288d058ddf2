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

    /** Hears how the jobs go, from any thread. */
    @FunctionalInterface
    interface Listener {
        /** Reports a job whose result is now in the cache, or else why it is not. */
        void ended(Job job, @Nullable Failure failure);

        /** Reports how many seconds a job has simulated. */
        default void advanced(Job job, double simulatedSeconds) {}

        /** Reports what users should know while they wait. */
        default void notice(String text) {}
    }
}
