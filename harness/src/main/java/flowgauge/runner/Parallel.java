package flowgauge.runner;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Works through a list on several threads and hands over the results in the list's order. */
public final class Parallel {
    /** The work for one item. */
    @FunctionalInterface
    public interface Task<T, R> {
        R apply(T item) throws IOException;
    }

    /** Takes one result, on the calling thread. */
    @FunctionalInterface
    public interface Sink<R> {
        void accept(R result) throws IOException;
    }

    private final int threads;
    private final int ahead;

    /** At most {@code ahead} results wait for their turn, which bounds the memory that they take. */
    public Parallel(int threads, int ahead) {
        this.threads = threads;
        this.ahead = Math.max(threads, ahead);
    }

    public <T, R> void map(List<T> items, Task<T, R> task, Sink<R> sink) throws IOException, InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<R>> pending = new ArrayDeque<>();
            for (T item : items) {
                pending.add(pool.submit(() -> task.apply(item)));
                if (pending.size() > ahead) {
                    sink.accept(await(pending.remove()));
                }
            }
            while (!pending.isEmpty()) {
                sink.accept(await(pending.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <R> R await(Future<R> future) throws IOException, InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            } else if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            } else if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw new IllegalStateException(e);
        }
    }
}
