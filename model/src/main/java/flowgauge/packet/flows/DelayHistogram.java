package flowgauge.packet.flows;

import java.util.Arrays;

/**
 * Counts delays in bins that are at most 1.6% wide. It holds only the bins between the least and the greatest delay, a
 * few hundred bytes for most flows, where a general histogram takes tens of kilobytes for each.
 */
final class DelayHistogram {
    /** A delay's bin is its exponent and the first 6 bits of its mantissa, as a double. */
    private static final int SHIFT = 52 - 6;

    private static final int SPARE_BINS = 2;
    private static final int[] EMPTY = {};

    private int[] counts = EMPTY;
    private int firstBin;
    private long greatest;

    void add(long ticks) {
        int bin = (int) (Double.doubleToRawLongBits((double) Math.max(1, ticks)) >>> SHIFT);
        if (bin < firstBin || bin - firstBin >= counts.length) {
            widen(bin);
        }
        if (++counts[bin - firstBin] == Integer.MAX_VALUE) {
            Arrays.setAll(counts, i -> counts[i] / 2);
        }
        greatest = Math.max(greatest, ticks);
    }

    private void widen(int bin) {
        int spare = SPARE_BINS + counts.length / 4;
        if (counts.length == 0) {
            firstBin = bin;
        }
        int below = bin < firstBin ? firstBin - bin + spare : 0;
        int[] wider = new int[below > 0 ? below + counts.length : bin - firstBin + spare];
        System.arraycopy(counts, 0, wider, below, counts.length);
        counts = wider;
        firstBin -= below;
    }

    void clear() {
        Arrays.fill(counts, 0);
        greatest = 0;
    }

    /** Returns the delay in ticks that a part of the delays do not pass, or NaN without any. */
    double quantile(double probability) {
        double left = probability * Arrays.stream(counts).asLongStream().sum();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0 && left <= counts[i]) {
                double from = edge(firstBin + i);
                return from + (Math.min(edge(firstBin + i + 1), (double) greatest) - from) * left / counts[i];
            }
            left -= counts[i];
        }
        return Double.NaN;
    }

    private static double edge(long bin) {
        return Double.longBitsToDouble(bin << SHIFT);
    }
}
