package flowgauge.packet.ports;

import java.util.Arrays;

/**
 * The frames of a queue whose times of sending are already fixed. It holds those times only, as the frames have been
 * passed on. They lie in a ring, where a new one overwrites an old one, so nothing has to happen when a frame leaves.
 */
public final class Backlog {
    private static final int START = 0;
    private static final int BYTES_BEFORE = 1;

    /** Two values for each frame: when it starts, and the bytes of all frames before it. */
    private long[] ring = new long[16];

    private long added;
    private long addedBytes;
    private double waitedTicks;

    /** No frame before this one waits. */
    private long oldest;

    /** Adds a frame that waits from now until its start, which is not before that of any other. */
    public void add(long now, long start, int frameBytes) {
        // Looking one past the place to fill spares the frame that is being sent.
        if (get(added + 1, START) > now) {
            grow();
        }
        ring[place(added, START)] = start;
        ring[place(added, BYTES_BEFORE)] = addedBytes;
        added++;
        addUnseen(now, start, frameBytes);
    }

    /** Adds a frame that will have been sent before anything is asked, and so counts in the totals only. */
    void addUnseen(long now, long start, int frameBytes) {
        addedBytes += frameBytes;
        waitedTicks += (double) (start - now);
    }

    /** Tells, in constant time, whether at least so many frames wait. */
    boolean holds(int frames, long now) {
        return frames <= ring.length / 2 && get(added - frames, START) > now;
    }

    public int frames(long now) {
        oldest = Math.max(oldest, added - ring.length / 2);
        while (oldest < added && get(oldest, START) <= now) {
            oldest++;
        }
        return (int) (added - oldest);
    }

    public long bytes(long now) {
        return frames(now) == 0 ? 0 : addedBytes - get(oldest, BYTES_BEFORE);
    }

    /** Returns the time that frames have waited so far. */
    public double waitedTicks(long now) {
        double ahead = 0;
        for (long frame = added - frames(now); frame < added; frame++) {
            ahead += (double) (get(frame, START) - now);
        }
        return waitedTicks - ahead;
    }

    /** Returns the time that sending has taken so far. */
    public double busyTicks(long now, double ticksPerByte) {
        long startedBytes = addedBytes - bytes(now);
        long latest = oldest - 1;
        long latestBytes = startedBytes - get(latest, BYTES_BEFORE);
        return startedBytes * ticksPerByte - Math.max(0, latestBytes * ticksPerByte - (now - get(latest, START)));
    }

    private long get(long frame, int field) {
        return ring[place(frame, field)];
    }

    private int place(long frame, int field) {
        return (2 * (int) frame + field) & (ring.length - 1);
    }

    private void grow() {
        int length = ring.length;
        ring = Arrays.copyOf(ring, 2 * length);
        System.arraycopy(ring, 0, ring, length, length);
        // Each frame is now there twice. The wrong copy must read as one that left long ago.
        for (long frame = added - length; frame < added - length / 2; frame++) {
            ring[place(frame, START)] = 0;
        }
    }
}
