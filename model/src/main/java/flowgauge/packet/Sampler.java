package flowgauge.packet;

import flowgauge.engine.Run;
import flowgauge.engine.Trace;
import flowgauge.input.InputException;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.events.Timer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/** Fills a trace. Looking changes nothing, so a run gives the same result with a trace as without. */
final class Sampler {
    private final Trace trace;
    private final List<Probe> probes = new ArrayList<>();
    private final Timer timer;
    private int taken;

    private static final class Probe {
        final float[] values;
        final LongToDoubleFunction reading;

        Probe(float[] values, LongToDoubleFunction reading) {
            this.values = values;
            this.reading = reading;
        }
    }

    Sampler(EventLoop loop, Run run, List<Row> rows, Fabric fabric, int ports) {
        double bytes = (3.0 * rows.size() + ports) * run.traceSamples() * Float.BYTES;
        if (bytes > Runtime.getRuntime().maxMemory() / 2.0) {
            throw new InputException("a trace of " + run.traceSamples() + " samples for every flow and port does not"
                    + " fit in memory; take a longer step or a shorter run");
        }
        trace = new Trace(run.traceSeconds(), run.traceSamples());
        timer = new Timer(loop, this::sampleAndWait);
        for (int index = 0; index < rows.size(); index++) {
            watch(rows.get(index), index);
        }
        for (int port = 0; port < ports; port++) {
            int index = port;
            watch(Trace.Series.QUEUE, port, now -> {
                Fabric.Outlet outlet = fabric.outlet(index);
                return outlet == null ? 0 : outlet.port().waiting(now);
            });
        }
        waitForNext();
    }

    private void watch(Row row, int index) {
        long[] bytesBefore = {0};
        watch(Trace.Series.RATE, index, now -> {
            long bytes = row.sender().sentBytes() - bytesBefore[0];
            bytesBefore[0] += bytes;
            return 8.0 * bytes / trace.stepSeconds();
        });
        if (row.overTcp()) {
            watch(Trace.Series.RTT, index, now -> row.tally().latestRoundTripSeconds());
        }
        LongToDoubleFunction cwnd = row.cwnd();
        if (cwnd != null) {
            watch(Trace.Series.WINDOW, index, cwnd);
        }
    }

    private void watch(Trace.Series series, int index, LongToDoubleFunction reading) {
        probes.add(new Probe(trace.values(series, index), reading));
    }

    private void waitForNext() {
        if (taken < trace.samples()) {
            timer.set(Ticks.of(trace.timeSeconds(taken)));
        }
    }

    private void sampleAndWait(long now) {
        for (Probe probe : probes) {
            probe.values[taken] = (float) probe.reading.applyAsDouble(now);
        }
        taken++;
        waitForNext();
    }

    /** Returns the trace, having taken the sample that falls on the end of the run. */
    Trace finish(long now) {
        while (taken < trace.samples()) {
            sampleAndWait(now);
        }
        return trace;
    }
}
