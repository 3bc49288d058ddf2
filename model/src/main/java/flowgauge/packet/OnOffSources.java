package flowgauge.packet;

import flowgauge.scenario.Traffic;
import java.util.SplittableRandom;

/** The sources of an ON/OFF flow. An idle one is a single small event; its connection exists only while it is used. */
final class OnOffSources {
    private final TcpFlow flow;
    private final Traffic.OnOff traffic;
    private final SplittableRandom random;
    private final ActiveCensus census;
    private final long stopAt;

    OnOffSources(TcpFlow flow, Traffic.OnOff traffic, SplittableRandom random, ActiveCensus census, long stopAt) {
        this.flow = flow;
        this.traffic = traffic;
        this.random = random;
        this.census = census;
        this.stopAt = stopAt;
    }

    void start(long time) {
        for (int i = 0; i < traffic.count(); i++) {
            flow.agenda.register(new Source()).idle(time);
        }
    }

    private void changeActive(int change, long now) {
        flow.tally.active().add(change, now);
        census.add(change, now);
    }

    /** One source. As an event it is the end of an idle period. */
    private final class Source extends Event {
        void idle(long now) {
            long end = now + Ticks.of(traffic.idle().sample(random));
            if (end < stopAt) {
                flow.agenda.schedule(this, end);
            }
        }

        @Override
        void happen(long now) {
            long bytes = Math.max(1, Math.round(traffic.size().sample(random)));
            changeActive(1, now);
            flow.connection(Payload.of(bytes, flow.settings), arrival -> finish(now, arrival))
                    .open(now);
        }

        private void finish(long openedAt, long now) {
            flow.tally.transferred(now - openedAt);
            changeActive(-1, now);
            idle(now);
        }
    }
}
