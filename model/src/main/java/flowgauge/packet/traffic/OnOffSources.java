package flowgauge.packet.traffic;

import flowgauge.engine.CompletionTimes;
import flowgauge.packet.events.Event;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.flows.ActiveSources;
import flowgauge.packet.flows.FlowOutput;
import flowgauge.packet.flows.FlowTally;
import flowgauge.packet.flows.Transport;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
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
    private final List<Source> sources = new ArrayList<>();
    private final CompletionTimes times = new CompletionTimes();
    private long measuredFrom;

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

    /** Starts all sources idle. Transfers count if they end after the warm-up. */
    public void start(long time, long warmupEnd) {
        measuredFrom = warmupEnd;
        for (int i = 0; i < traffic.count(); i++) {
            sources.add(loop.register(new Source()));
            sources.get(i).idle(time);
        }
    }

    /** Returns the times of the transfers that count, and of those still under way. This ends the counting. */
    public CompletionTimes completionTimes(long now) {
        for (Source source : sources) {
            if (source.openedAt != Ticks.NEVER) {
                times.addUnfinished(Ticks.toSeconds((double) (now - source.openedAt)));
            }
        }
        return times;
    }

    private void changeActive(int change, long now) {
        tally.active().add(change, now);
        allActive.add(change, now);
    }

    /** One source. As an event it is the end of an idle period. */
    private final class Source extends Event {
        private long openedAt;

        void idle(long now) {
            openedAt = Ticks.NEVER;
            long end = now + Ticks.of(traffic.idle().sample(random));
            if (end < stopAt) {
                loop.schedule(this, end);
            }
        }

        @Override
        public void happen(long now) {
            long bytes = Math.max(1, Math.round(traffic.size().sample(random)));
            openedAt = now;
            changeActive(1, now);
            transport.connection(bytes, FlowOutput.ANY_ROUTE, this::finish).open(now);
        }

        private void finish(long now) {
            if (now >= measuredFrom) {
                times.addFinished(Ticks.toSeconds((double) (now - openedAt)));
            }
            changeActive(-1, now);
            idle(now);
        }
    }
}
