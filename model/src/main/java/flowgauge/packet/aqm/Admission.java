package flowgauge.packet.aqm;

import flowgauge.packet.events.Frame;

/**
 * A discipline that acts at enqueue alone. A port with one such FIFO knows when a frame will leave as it arrives, which
 * saves an event. One that acts at dequeue is a {@link QueueDiscipline}.
 */
public interface Admission {
    /**
     * Tells whether a frame may join the queue, having marked it if need be. It is asked once for each arrival.
     *
     * @param idleTicks how long ago the queue's last frame was sent in full; not positive if that is still to come
     */
    boolean admits(Frame frame, int waitingFrames, long waitingBytes, long idleTicks);
}
