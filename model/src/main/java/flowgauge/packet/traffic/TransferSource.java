package flowgauge.packet.traffic;

import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.packet.events.Event;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Gauge;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.flows.FlowTally;
import flowgauge.packet.flows.Transport;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Plays the run's list of {@link Transfers}. As an event it is the start of the next one. */
public final class TransferSource extends Event {
    private final EventLoop loop;
    private final List<Transfers.Transfer> transfers;
    private final IntFunction<Transport> transports;
    private final IntFunction<FlowTally> tallies;
    private final double[] seconds;
    private int started;

    /** Makes a source, given the transport and the tally of a row. It asks for a transport as each transfer starts. */
    public TransferSource(
            EventLoop loop,
            List<Transfers.Transfer> transfers,
            IntFunction<Transport> transports,
            IntFunction<FlowTally> tallies) {
        this.loop = loop;
        this.transfers = transfers;
        this.transports = transports;
        this.tallies = tallies;
        seconds = new double[transfers.size()];
        Arrays.fill(seconds, Double.POSITIVE_INFINITY);
    }

    public void scheduleNext() {
        if (started < transfers.size()) {
            loop.schedule(this, Ticks.of(transfers.get(started).startSeconds()));
        }
    }

    @Override
    public void happen(long now) {
        int index = started++;
        Transfers.Transfer transfer = transfers.get(index);
        Gauge active = tallies.apply(transfer.flow()).active();
        active.add(1, now);
        transports
                .apply(transfer.flow())
                .connection(transfer.sizeBytes(), transfer.route(), arrival -> {
                    active.add(-1, arrival);
                    seconds[index] = Ticks.toSeconds((double) (arrival - now));
                })
                .open(now);
        scheduleNext();
    }

    /** Adds each transfer's completion time to a result, once the run has ended. */
    public void report(Result.Builder result, Run run) {
        result.transfers(transfers, seconds, run);
    }
}
