package flowgauge.packet.traffic;

import flowgauge.packet.events.Event;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.flows.FlowOutput;
import flowgauge.scenario.Traffic;
import java.util.SplittableRandom;

/**
 * Sends evenly spaced datagrams, always or in bursts. The spacing is kept on a clock that stands still between bursts,
 * so the long-run rate is right even if a burst is shorter than the spacing.
 */
public final class UdpSource extends Event {
    private final EventLoop loop;
    private final FlowOutput output;
    private final Traffic.Udp udp;
    private final SplittableRandom random;
    private final double spacingTicks;
    private final long stopAt;
    private final int flowHash;
    private long sent;

    /** When the first datagram would have left, had there been no pause since. */
    private long origin;

    private long burstEndsAt;

    public UdpSource(
            EventLoop loop, FlowOutput output, Traffic.Udp udp, SplittableRandom random, int flowHash, long stopAt) {
        this.loop = loop;
        this.output = output;
        this.udp = udp;
        this.random = random;
        this.spacingTicks = udp.frameBytes() * Ticks.perByte(udp.rateBps());
        this.flowHash = flowHash;
        this.stopAt = stopAt;
    }

    public void start(long time) {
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
            loop.schedule(this, next);
        }
    }

    @Override
    public void happen(long now) {
        Traffic.Bursts bursts = udp.bursts();
        if (bursts != null && now >= burstEndsAt) {
            long idleTicks = Ticks.of(bursts.idle().sample(random));
            origin += idleTicks;
            beginBurst(now + idleTicks);
        } else {
            sent++;
            output.sendData(loop.newFrame().withHeader(flowHash, false), udp.frameBytes(), FlowOutput.ANY_ROUTE, now);
        }
        scheduleNext();
    }
}
