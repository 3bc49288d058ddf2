package flowgauge.packet.ports;

import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Hop;
import flowgauge.packet.events.Ticks;
import java.util.SplittableRandom;

/** Holds each frame that a host receives for a uniform time, keeping their order. */
public final class HostJitter extends Hop {
    private final EventLoop loop;
    private final double mostTicks;
    private final SplittableRandom random;
    private long lastDelivery;

    public HostJitter(EventLoop loop, double mostSeconds, SplittableRandom random) {
        this.loop = loop;
        this.mostTicks = (double) Ticks.of(mostSeconds);
        this.random = random;
    }

    /** Returns when the host takes a frame. Calls must come in the order of arrival. */
    long delivery(long arrival) {
        lastDelivery = Math.max(lastDelivery, arrival + (long) (random.nextDouble() * mostTicks));
        return lastDelivery;
    }

    @Override
    public void accept(Frame frame, long now) {
        loop.schedule(frame, delivery(now));
    }
}
