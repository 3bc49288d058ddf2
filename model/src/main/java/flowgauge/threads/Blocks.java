package flowgauge.threads;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a loop in blocks, on all cores. The blocks depend on the loop's length alone and are combined in their order, so
 * the result, or the failure, is the same for any number of threads. A short loop is one block on the calling thread.
 */
public final class Blocks {
    /** A shorter loop over flows is done before another thread has woken. */
    private static final int LEAST_ITEMS = 8192;

    private static final int MOST_BLOCKS = 16;

    /** The work is handed so many items at a time, which stay in the cache from one of its loops to the next. */
    private static final int BATCH = 1024;

    private Blocks() {}

    /** The work on some items, from the first to just before the end. */
    @FunctionalInterface
    public interface Block {
        void run(int first, int end);
    }

    /** The same, for work that has a size. */
    @FunctionalInterface
    public interface Measure {
        double of(int first, int end);
    }

    /** The same, for work that adds to some sums. */
    @FunctionalInterface
    public interface Adder {
        void add(int first, int end, double[] sums);
    }

    /** Does work that is dearer for each item than a pass of the solver, and so pays in shorter loops. */
    public static void each(int items, Block block) {
        int count = count(items, LEAST_ITEMS / 2);
        tasks(count, i -> batches(0, items, i, count, block));
    }

    /** Returns the greatest measure, which is at least 0, or NaN if one is. */
    public static double most(int first, int end, Measure measure) {
        double[] each = new double[count(end - first, LEAST_ITEMS)];
        tasks(
                each.length,
                i -> batches(
                        first, end, i, each.length, (from, to) -> each[i] = Math.max(each[i], measure.of(from, to))));
        double most = 0;
        for (double value : each) {
            most = Math.max(most, value);
        }
        return most;
    }

    /** Adds to the sums. Those that no item adds to are not written, so that other threads may use them meanwhile. */
    public static void add(int first, int end, double[] sums, Spares spares, Adder adder) {
        // Each further block has sums of its own, which must cost little beside its items.
        double[][] parts = new double[count(end - first, Math.max(LEAST_ITEMS, sums.length))][];
        tasks(parts.length, i -> {
            parts[i] = i == 0 ? sums : spares.take(sums.length);
            batches(first, end, i, parts.length, (from, to) -> adder.add(from, to, parts[i]));
        });
        for (int part = 1; part < parts.length; part++) {
            addTo(sums, parts[part]);
            spares.give(parts[part]);
        }
    }

    private static void batches(int first, int end, int block, int count, Block work) {
        int last = edge(first, end, block + 1, count);
        for (int at = edge(first, end, block, count); at < last; at += BATCH) {
            work.run(at, Math.min(last, at + BATCH));
        }
    }

    private static void addTo(double[] sums, double[] part) {
        for (int i = 0; i < sums.length; i++) {
            if (part[i] != 0) {
                sums[i] += part[i];
            }
        }
    }

    /** Runs tasks side by side, and then throws the failure of the first that had one. */
    public static void tasks(int count, IntConsumer task) {
        if (count == 1) {
            task.accept(0);
            return;
        }
        @Nullable RuntimeException[] failures = new RuntimeException[count];
        IntStream.range(0, count).parallel().forEach(i -> {
            try {
                task.accept(i);
            } catch (RuntimeException e) {
                failures[i] = e;
            }
        });
        for (RuntimeException failure : failures) {
            if (failure != null) {
                throw failure;
            }
        }
    }

    /** A power of two divides evenly among the usual numbers of cores. */
    private static int count(int items, int least) {
        return Integer.highestOneBit(Math.max(1, Math.min(MOST_BLOCKS, items / least)));
    }

    private static int edge(int first, int end, int block, int count) {
        return first + (int) ((long) (end - first) * block / count);
    }
}
