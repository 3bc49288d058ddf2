package flowgauge.packet.traffic;

import flowgauge.packet.events.Event;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.flows.ActiveSources;
import flowgauge.packet.flows.FlowOutput;
import flowgauge.packet.flows.FlowTally;
import flowgauge.packet.flows.Transport;
import flowgauge.scenario.Traffic;
import java.util.SplittableRandom;

/** The sources of an ON/OFF flow. An idle one is a single small event; its connection exists only while it is used. */
public final class OnOffSources {
    private final EventLoop loop;
    private final Transport transport;
    private final FlowTally tally;
    private final Traffic.OnOff traffic;
    private final SplittableRandom random;
    private final ActiveSources allActive;
    private final long stopAt;

    public OnOffSources(
            EventLoop loop,
            Transport transport,
            FlowTally tally,
            Traffic.OnOff traffic,
            SplittableRandom random,
            ActiveSources allActive,
            long stopAt) {
        this.loop = loop;
        this.transport = transport;
        this.tally = tally;
        this.traffic = traffic;
        this.random = random;
        this.allActive = allActive;
        this.stopAt = stopAt;
    }

    public void start(long time) {
        for (int i = 0; i < traffic.count(); i++) {
            loop.register(new Source()).idle(time);
        }
    }

    private void changeActive(int change, long now) {
        tally.active().add(change, now);
        allActive.add(change, now);
    }

    /** One source. As an event it is the end of an idle period. */
    private final class Source extends Event {
        void idle(long now) {
            long end = now + Ticks.of(traffic.idle().sample(random));
            if (end < stopAt) {
                loop.schedule(this, end);
            }
        }

        @Override
        public void happen(long now) {
            long bytes = Math.max(1, Math.round(traffic.size().sample(random)));
            changeActive(1, now);
            transport
                    .connection(bytes, FlowOutput.ANY_ROUTE, arrival -> finish(now, arrival))
                    .open(now);
        }

        private void finish(long openedAt, long now) {
            tally.transferred(now - openedAt);
            changeActive(-1, now);
            idle(now);
        }
    }
}
