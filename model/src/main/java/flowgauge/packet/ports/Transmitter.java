package flowgauge.packet.ports;

import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;

/** Sends one frame after another onto a link, for a port that decides their order as it goes. */
public final class Transmitter {
    private final Link link;
    private long freeAt;
    private long busyTicks;

    public Transmitter(Link link) {
        this.link = link;
    }

    public long freeAt() {
        return freeAt;
    }

    /** Takes the link for a frame, as soon as it is free, and returns when the frame starts. */
    public long reserve(int bytes, long now) {
        long start = Math.max(now, freeAt);
        freeAt = Math.min(Ticks.NEVER, start + link.sendingTicks(bytes));
        busyTicks += freeAt - start;
        return start;
    }

    /** Sends a frame as soon as the link is free, and returns when it starts. */
    public long send(Frame frame, long now) {
        long start = reserve(frame.bytes, now);
        link.carry(frame, freeAt);
        return start;
    }

    public double busyTicks(long now) {
        return (double) (busyTicks - Math.max(0, freeAt - now));
    }
}
