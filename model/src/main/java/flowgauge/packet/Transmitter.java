package flowgauge.packet;

/** Sends one frame after another onto a line, for a port that decides their order as it goes. */
final class Transmitter {
    private final Line line;
    private long freeAt;
    private long busyTicks;

    Transmitter(Line line) {
        this.line = line;
    }

    long freeAt() {
        return freeAt;
    }

    /** Takes the line for a frame, as soon as it is free, and returns when the frame starts. */
    long reserve(int bytes, long now) {
        long start = Math.max(now, freeAt);
        freeAt = Math.min(Ticks.NEVER, start + line.sendingTicks(bytes));
        busyTicks += freeAt - start;
        return start;
    }

    /** Sends a frame as soon as the line is free, and returns when it starts. */
    long send(Frame frame, long now) {
        long start = reserve(frame.bytes, now);
        line.carry(frame, freeAt);
        return start;
    }

    double busyTicks(long now) {
        return (double) (busyTicks - Math.max(0, freeAt - now));
    }
}
