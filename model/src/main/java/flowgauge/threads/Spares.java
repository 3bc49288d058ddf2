package flowgauge.threads;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Arrays of sums that are used again. Megabytes of new ones in every pass would keep the garbage collector busy. */
public final class Spares {
    private final ArrayDeque<double[]> arrays = new ArrayDeque<>();

    /** Returns so many zeros. */
    public double[] take(int length) {
        double[] array = poll();
        if (array == null || array.length != length) {
            return new double[length];
        }
        Arrays.fill(array, 0);
        return array;
    }

    private synchronized double @Nullable [] poll() {
        return arrays.poll();
    }

    public synchronized void give(double[] array) {
        arrays.push(array);
    }
}
