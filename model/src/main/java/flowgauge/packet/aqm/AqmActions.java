package flowgauge.packet.aqm;

import flowgauge.packet.events.Frame;

/** What a queue discipline can do to a frame besides passing it on. The port counts both. */
public interface AqmActions {
    /** Sets CE if the frame is ECN-capable (RFC 3168), and tells whether it is. */
    boolean mark(Frame frame);

    void drop(Frame frame);
}
