package flowgauge.packet.tcp;

import java.util.Arrays;

/** A set of segment numbers, as sorted blocks that do not touch. Every range includes its start and not its end. */
final class SegmentSet {
    private static final long[] EMPTY = {};

    private long[] starts = EMPTY;
    private long[] ends = EMPTY;
    private int first;
    private int limit;

    boolean isEmpty() {
        return first == limit;
    }

    /** Returns the lowest segment. The set must not be empty. */
    long start() {
        return starts[first];
    }

    /** Returns the segment after the highest. The set must not be empty. */
    long end() {
        return ends[limit - 1];
    }

    /** Returns the first segment, from a given one on, that is not in the set. */
    long nextMissing(long from) {
        int block = firstEndingAfter(from);
        return block < limit && starts[block] <= from ? ends[block] : from;
    }

    /** Returns the start of the block that holds a segment of the set. */
    long blockStart(long segment) {
        return starts[firstEndingAfter(segment)];
    }

    /** Adds a range that is not empty. */
    void add(long from, long to) {
        if (limit == starts.length) {
            int size = limit - first;
            starts = Arrays.copyOfRange(starts, first, first + 2 * size + 4);
            ends = Arrays.copyOfRange(ends, first, first + 2 * size + 4);
            first = 0;
            limit = size;
        }
        int low = firstEndingAfter(from - 1);
        int high = low;
        while (high < limit && starts[high] <= to) {
            high++;
        }
        long start = high > low ? Math.min(from, starts[low]) : from;
        long end = high > low ? Math.max(to, ends[high - 1]) : to;
        if (high != low + 1) {
            System.arraycopy(starts, high, starts, low + 1, limit - high);
            System.arraycopy(ends, high, ends, low + 1, limit - high);
            limit += low + 1 - high;
        }
        starts[low] = start;
        ends[low] = end;
    }

    void removeBelow(long segment) {
        first = firstEndingAfter(segment);
        if (isEmpty()) {
            first = 0;
            limit = 0;
        } else {
            starts[first] = Math.max(starts[first], segment);
        }
    }

    private int firstEndingAfter(long segment) {
        int found = Arrays.binarySearch(ends, first, limit, segment);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
