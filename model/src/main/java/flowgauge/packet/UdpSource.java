package flowgauge.packet;

import flowgauge.scenario.Traffic;
import java.util.SplittableRandom;

/**
 * Sends evenly spaced datagrams, always or in bursts. The spacing is kept on a clock that stands still between bursts,
 * so the long-run rate is right even if a burst is shorter than the spacing.
 */
final class UdpSource extends Event {
    private final Agenda agenda;
    private final Outflow outflow;
    private final Traffic.Udp udp;
    private final SplittableRandom random;
    private final double spacingTicks;
    private final long stopAt;
    private long sent;

    /** When the first datagram would have left, had there been no pause since. */
    private long origin;

    private long burstEndsAt;

    UdpSource(Agenda agenda, Outflow outflow, Traffic.Udp udp, SplittableRandom random, long stopAt) {
        this.agenda = agenda;
        this.outflow = outflow;
        this.udp = udp;
        this.random = random;
        this.spacingTicks = udp.frameBytes() * Ticks.perByte(udp.rateBps());
        this.stopAt = stopAt;
    }

    void start(long time) {
        origin = time;
        beginBurst(time);
        scheduleNext();
    }

    private void beginBurst(long time) {
        Traffic.Bursts bursts = udp.bursts();
        burstEndsAt =
                bursts == null ? Ticks.NEVER : time + Ticks.of(bursts.burst().sample(random));
    }

    private long nextDatagramAt() {
        return origin + Math.round(sent * spacingTicks);
    }

    private void scheduleNext() {
        long next = Math.min(nextDatagramAt(), burstEndsAt);
        if (next < stopAt) {
            agenda.schedule(this, next);
        }
    }

    @Override
    void happen(long now) {
        Traffic.Bursts bursts = udp.bursts();
        if (bursts != null && now >= burstEndsAt) {
            long idleTicks = Ticks.of(bursts.idle().sample(random));
            origin += idleTicks;
            beginBurst(now + idleTicks);
        } else {
            sent++;
            outflow.sendData(agenda.newFrame(), udp.frameBytes(), now);
        }
        scheduleNext();
    }
}
