package flowgauge.packet.events;

/** A place where a frame is handed over: a queue, a fork or a receiver. */
public abstract class Hop {
    /** Takes over a frame, which it must pass on or recycle. */
    public abstract void accept(Frame frame, long now);
}
