package flowgauge.packet;

import flowgauge.engine.EngineException;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.List;

/** One replication: builds the flows, runs the events and reads the result. */
final class Simulation {
    /** The events between two looks at the clock and the interrupt flag. */
    private static final int BATCH_EVENTS = 2048;

    private final long startedNanos = System.nanoTime();
    private final Network network;
    private final Run run;
    private final Agenda agenda = new Agenda();
    private final Streams streams;
    private final Fabric fabric;
    private final ActiveCensus census = new ActiveCensus();
    private final List<Row> rows = new ArrayList<>();
    private final double[] busyTicksBefore;
    private final double[] waitedTicksBefore;
    private final long warmupEnd;
    private final long end;

    Simulation(Network network, Run run) {
        this.network = network;
        this.run = run;
        streams = new Streams(run.seed());
        fabric = new Fabric(network, agenda, streams);
        busyTicksBefore = new double[network.ports().size()];
        waitedTicksBefore = new double[network.ports().size()];
        warmupEnd = Ticks.of(run.warmupSeconds());
        end = warmupEnd + Ticks.of(run.durationSeconds());
    }

    Result.Builder run() {
        agenda.at(warmupEnd, this::startMeasuring);
        if (run.traceSeconds() == 0) {
            agenda.noLookBefore(warmupEnd);
            agenda.at(warmupEnd, now -> agenda.noLookBefore(end));
        }
        agenda.at((warmupEnd + end) / 2, now -> rows.forEach(row -> row.tally().endFirstHalf()));
        agenda.at(end, now -> agenda.stop());
        List<RoutedFlow> flows = network.flows();
        while (rows.size() < flows.size()) {
            int first = rows.size();
            addFlow(flows.subList(first, first + flows.get(first).flow().to().size()));
        }
        Sampler sampler = run.traceSeconds() > 0
                ? new Sampler(agenda, run, rows, fabric, network.ports().size())
                : null;
        do {
            checkLimits();
        } while (agenda.run(BATCH_EVENTS));
        Result.Builder result = Result.builder(network).trace(sampler == null ? null : sampler.finish(end));
        readFlows(result);
        readPorts(result);
        return result.counter("events", (double) agenda.eventsRun()).engineSeconds(elapsedSeconds());
    }

    /** Adds a flow, given its row for each receiver. */
    private void addFlow(List<RoutedFlow> receivers) {
        Flow flow = receivers.get(0).flow();
        long start = Ticks.of(run.startSeconds(flow));
        long stop = Ticks.of(flow.stopSeconds());
        if (flow.traffic() instanceof Traffic.Udp udp) {
            List<FlowTally> tallies =
                    receivers.stream().map(row -> new FlowTally(false)).toList();
            Outflow outflow = UdpPaths.outflow(agenda, fabric, receivers, tallies);

            agenda.register(new UdpSource(agenda, outflow, udp, streams.forFlow(flow.name()), stop))
                    .start(start);
            tallies.forEach(tally -> rows.add(new Row(tally, outflow, false, null)));
            return;
        }
        FlowTally tally = new FlowTally(flow.traffic() instanceof Traffic.OnOff);
        TcpFlow tcp = new TcpFlow(agenda, fabric, receivers.get(0), ((Traffic.OverTcp) flow.traffic()).tcp(), tally);
        TcpSender connection = null;
        if (flow.traffic() instanceof Traffic.OnOff onOff) {
            new OnOffSources(tcp, onOff, streams.forFlow(flow.name()), census, stop).start(start);
        } else {
            connection = tcp.connection(Payload.endless(tcp.settings), now -> {});
            agenda.at(start, connection::open);
        }
        rows.add(new Row(tally, tcp.outflow, true, connection));
    }

    private void checkLimits() {
        if (Thread.currentThread().isInterrupted()) {
            throw new EngineException("packet was interrupted");
        }
        if (elapsedSeconds() > run.timeoutSeconds()) {
            throw new EngineException(
                    "packet timed out after " + run.timeoutSeconds() + " s; allow more time, or simulate less");
        }
    }

    private double elapsedSeconds() {
        return (System.nanoTime() - startedNanos) / 1e9;
    }

    private void startMeasuring(long now) {
        rows.forEach(row -> row.tally().startMeasuring(now));
        census.startMeasuring(now);
        for (int port = 0; port < busyTicksBefore.length; port++) {
            Fabric.Outlet outlet = fabric.outlet(port);
            if (outlet != null) {
                outlet.line().startMeasuring();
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
            result.activeDistribution(census.distribution(end));
        }
    }

    private void readPorts(Result.Builder result) {
        int ports = network.ports().size();
        double[] utilisation = new double[ports];
        double[] queue = new double[ports];
        double[] loss = new double[ports];
        for (int port = 0; port < ports; port++) {
            Fabric.Outlet outlet = fabric.outlet(port);
            if (outlet != null) {
                double busyTicks = outlet.port().busyTicks(end) - busyTicksBefore[port];
                double waitedTicks = outlet.port().waitedTicks(end) - waitedTicksBefore[port];
                // Rounding can take a difference of two long sums just outside its range.
                utilisation[port] = Math.min(1, Math.max(0, busyTicks / (end - warmupEnd)));
                queue[port] = Math.max(0, waitedTicks / (end - warmupEnd));
                loss[port] = outlet.line().lossRatio();
            }
        }
        result.put(PortMetric.UTILISATION, utilisation)
                .put(PortMetric.QUEUE, queue)
                .put(PortMetric.LOSS, loss);
    }
}
