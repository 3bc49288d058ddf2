package flowgauge.packet;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.flows.ActiveSources;
import flowgauge.routing.Network;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the flows and ports of a simulation over its measured time, and ends the run after that. */
final class Measurement {
    final List<Row> rows = new ArrayList<>();
    final ActiveSources allActive = new ActiveSources();

    private final Network network;
    private final Run run;
    private final EventLoop loop;
    private final Fabric fabric;
    private final double[] busyTicksBefore;
    private final double[] waitedTicksBefore;
    private final long warmupEnd;
    private final long end;
    private @Nullable Sampler sampler;

    Measurement(Network network, Run run, EventLoop loop, Fabric fabric) {
        this.network = network;
        this.run = run;
        this.loop = loop;
        this.fabric = fabric;
        busyTicksBefore = new double[network.ports().size()];
        waitedTicksBefore = new double[network.ports().size()];
        warmupEnd = Ticks.of(run.warmupSeconds());
        end = warmupEnd + Ticks.of(run.durationSeconds());
        loop.at(warmupEnd, this::startMeasuring);
        if (run.traceSeconds() == 0) {
            loop.noReadingBefore(warmupEnd);
            loop.at(warmupEnd, now -> loop.noReadingBefore(end));
        }
        loop.at((warmupEnd + end) / 2, now -> rows.forEach(row -> row.tally().endFirstHalf()));
        loop.at(end, now -> loop.stop());
    }

    /** Starts the trace, if the run has one. All rows must have been added. */
    void startTracing() {
        if (run.traceSeconds() > 0) {
            sampler = new Sampler(loop, run, rows, fabric, network.ports().size());
        }
    }

    /** Returns the figures, once the loop has stopped. */
    Result.Builder result() {
        Result.Builder result = Result.builder(network).trace(sampler == null ? null : sampler.finish(end));
        readFlows(result);
        readPorts(result);
        return result;
    }

    private void startMeasuring(long now) {
        rows.forEach(row -> row.tally().startMeasuring(now));
        allActive.startMeasuring(now);
        for (int port = 0; port < busyTicksBefore.length; port++) {
            Fabric.Outlet outlet = fabric.outlet(port);
            if (outlet != null) {
                outlet.link().startMeasuring();
                busyTicksBefore[port] = outlet.port().busyTicks(now);
                waitedTicksBefore[port] = outlet.port().waitedTicks(now);
            }
        }
    }

    private void readFlows(Result.Builder result) {
        for (FlowMetric metric : FlowMetric.values()) {
            double[] values = new double[rows.size()];
            for (int row = 0; row < values.length; row++) {
                values[row] = rows.get(row).tally().get(metric, end, run.durationSeconds());
            }
            result.put(metric, values);
        }
        if (network.scenario().flows().stream().anyMatch(flow -> flow.traffic() instanceof Traffic.OnOff)) {
            result.activeDistribution(allActive.distribution(end));
        }
    }

    private void readPorts(Result.Builder result) {
        int ports = network.ports().size();
        double[] utilisation = new double[ports];
        double[] queue = new double[ports];
        double[] loss = new double[ports];
        double[] marking = new double[ports];
        for (int port = 0; port < ports; port++) {
            Fabric.Outlet outlet = fabric.outlet(port);
            if (outlet != null) {
                double busyTicks = outlet.port().busyTicks(end) - busyTicksBefore[port];
                double waitedTicks = outlet.port().waitedTicks(end) - waitedTicksBefore[port];
                // Rounding can take a difference of two long sums just outside its range.
                utilisation[port] = Math.min(1, Math.max(0, busyTicks / (end - warmupEnd)));
                queue[port] = Math.max(0, waitedTicks / (end - warmupEnd));
                loss[port] = outlet.link().lossRatio();
                marking[port] = outlet.link().markingRatio();
            }
        }
        result.put(PortMetric.UTILISATION, utilisation)
                .put(PortMetric.QUEUE, queue)
                .put(PortMetric.LOSS, loss);
        if (rows.stream().anyMatch(row -> row.tally().isEcnCapable())) {
            result.put(PortMetric.MARKING, marking);
        }
    }
}
