package flowgauge.packet;

/**
 * The frames of a queue whose times of sending are already fixed. It holds those times only, as the frames have been
 * passed on, and forgets the past ones when it is asked, not by events.
 */
final class Backlog {
    private long[] starts = new long[16];
    private int[] sizes = new int[16];
    private int head;
    private int count;
    private long bytes;
    private double waitedTicks;
    private long lastStart;
    private int lastBytes;

    /** Adds a frame that waits from now until its start, which is not before that of any other. */
    void add(long now, long start, int frameBytes) {
        if (count == starts.length) {
            makeRoom(now);
        }
        int slot = (head + count++) & (starts.length - 1);
        starts[slot] = start;
        sizes[slot] = frameBytes;
        bytes += frameBytes;
        waitedTicks += (double) (start - now);
    }

    /** Tells, in constant time, whether at least so many frames wait. */
    boolean holds(int frames, long now) {
        return count >= frames && starts[(head + count - frames) & (starts.length - 1)] > now;
    }

    int frames(long now) {
        forget(now);
        return count;
    }

    long bytes(long now) {
        forget(now);
        return bytes;
    }

    /** Returns the time that frames have waited so far. */
    double waitedTicks(long now) {
        forget(now);
        double ahead = 0;
        for (int i = 0; i < count; i++) {
            ahead += (double) (starts[(head + i) & (starts.length - 1)] - now);
        }
        return waitedTicks - ahead;
    }

    /** Returns the time needed to send the waiting frames and the rest of the one that has started. */
    double unsentTicks(long now, double ticksPerByte) {
        forget(now);
        return bytes * ticksPerByte + Math.max(0, (lastStart - now) + lastBytes * ticksPerByte);
    }

    private void forget(long now) {
        while (count > 0 && starts[head] <= now) {
            lastStart = starts[head];
            lastBytes = sizes[head];
            bytes -= lastBytes;
            head = (head + 1) & (starts.length - 1);
            count--;
        }
    }

    private void makeRoom(long now) {
        forget(now);
        if (count > starts.length / 4) {
            long[] moreStarts = new long[2 * starts.length];
            int[] moreSizes = new int[2 * starts.length];
            for (int i = 0; i < count; i++) {
                moreStarts[i] = starts[(head + i) & (starts.length - 1)];
                moreSizes[i] = sizes[(head + i) & (starts.length - 1)];
            }
            starts = moreStarts;
            sizes = moreSizes;
            head = 0;
        }
    }
}
