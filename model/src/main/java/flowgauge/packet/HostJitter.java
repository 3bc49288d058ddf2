package flowgauge.packet;

import java.util.SplittableRandom;

/** Holds each frame that a host receives for a uniform time, keeping their order. */
final class HostJitter extends Hop {
    private final Agenda agenda;
    private final double mostTicks;
    private final SplittableRandom random;
    private long lastDelivery;

    HostJitter(Agenda agenda, double mostSeconds, SplittableRandom random) {
        this.agenda = agenda;
        this.mostTicks = (double) Ticks.of(mostSeconds);
        this.random = random;
    }

    /** Returns when the host takes a frame. Calls must come in the order of arrival. */
    long delivery(long arrival) {
        lastDelivery = Math.max(lastDelivery, arrival + (long) (random.nextDouble() * mostTicks));
        return lastDelivery;
    }

    @Override
    void accept(Frame frame, long now) {
        agenda.schedule(frame, delivery(now));
    }
}
