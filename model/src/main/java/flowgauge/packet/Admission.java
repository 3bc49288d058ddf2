package flowgauge.packet;

import flowgauge.scenario.Limit;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Red;
import java.util.SplittableRandom;

/** Decides which frames a queue takes. It is asked once for each arrival. */
interface Admission {
    /**
     * Tells whether a frame may join the queue.
     *
     * @param idleTicks how long ago the queue's last frame was sent in full; not positive if that is still to come
     */
    boolean admits(int frameBytes, int waitingFrames, long waitingBytes, long idleTicks);

    /** Returns a FIFO's own rule: its limit, behind RED if it has that. */
    static Admission of(Queue.Fifo fifo, Line line, SplittableRandom random) {
        Limit limit = fifo.limit();
        Admission dropTail = limit.inBytes()
                ? (size, frames, bytes, idle) -> bytes + size <= limit.amount() || idle >= 0
                : (size, frames, bytes, idle) -> frames < limit.amount();
        Red red = fifo.red();
        return red == null ? dropTail : new EarlyDetection(red, dropTail, line, random);
    }
}
