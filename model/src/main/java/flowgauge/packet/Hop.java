package flowgauge.packet;

/** A place where a frame is handed over: a queue, a fork or a receiver. */
abstract class Hop {
    /** Takes over a frame, which it must pass on or recycle. */
    abstract void accept(Frame frame, long now);
}
