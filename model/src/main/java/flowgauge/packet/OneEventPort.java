package flowgauge.packet;

/** A port with one queue, which fixes a frame's time of sending as it arrives and passes it on at once. */
abstract class OneEventPort extends Hop implements OutputPort {
    final Line line;
    final Backlog backlog = new Backlog();

    OneEventPort(Line line) {
        this.line = line;
    }

    @Override
    public final Hop entrance(int trafficClass, int inPort) {
        return this;
    }

    @Override
    public final int waiting(long now) {
        return backlog.frames(now);
    }

    @Override
    public final double waitedTicks(long now) {
        return backlog.waitedTicks(now);
    }

    @Override
    public final double busyTicks(long now) {
        return backlog.busyTicks(now, line.ticksPerByte());
    }
}
