package flowgauge.packet.ports;

import flowgauge.packet.events.Hop;

/** A port with one queue, which fixes a frame's time of sending as it arrives and passes it on at once. */
public abstract class OneEventPort extends Hop implements OutputPort {
    public final Link link;
    public final Backlog backlog = new Backlog();

    public OneEventPort(Link link) {
        this.link = link;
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
        return backlog.busyTicks(now, link.ticksPerByte());
    }
}
