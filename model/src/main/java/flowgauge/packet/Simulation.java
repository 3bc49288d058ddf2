package flowgauge.packet;

import flowgauge.engine.CompletionTimes;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.input.InputException;
import flowgauge.packet.events.EventLoop;
import flowgauge.packet.events.Ticks;
import flowgauge.packet.flows.FlowOutput;
import flowgauge.packet.flows.FlowTally;
import flowgauge.packet.flows.Transport;
import flowgauge.packet.traffic.OnOffSources;
import flowgauge.packet.traffic.TransferSource;
import flowgauge.packet.traffic.UdpPaths;
import flowgauge.packet.traffic.UdpSource;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Switch;
import flowgauge.scenario.SwitchProfile;
import flowgauge.scenario.Traffic;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One replication, ready to run: the ports, the sources of traffic and the measurement, around any TCP. */
final class Simulation {
    final EventLoop loop = new EventLoop();

    private final Network network;
    private final Run run;
    private final Transport.Factory tcp;
    private final RandomStreams streams;
    private final Fabric fabric;
    private final Measurement measurement;
    private final TransferSource transfers;
    private final Map<Integer, OnOffSources> onOffRows = new HashMap<>();

    /** The transports that the connections of an {@code arrivals} flow share. */
    private final Map<Integer, Transport> sharedTransports = new HashMap<>();

    Simulation(Network network, Run run, Transport.Factory tcp) {
        if (run.endSeconds() > Ticks.MOST_SECONDS) {
            throw new InputException(
                    "packet simulates at most " + Ticks.MOST_SECONDS + "s; shorten the warm-up or the duration");
        }
        this.network = network;
        this.run = run;
        this.tcp = tcp;
        streams = new RandomStreams(run.seed());
        fabric = new Fabric(network, loop, streams);
        measurement = new Measurement(network, run, loop, fabric);
        while (measurement.rows.size() < network.flows().size()) {
            measurement.rows.addAll(addFlow(measurement.rows.size()));
        }
        transfers = loop.register(
                new TransferSource(loop, Transfers.of(network, run), this::transferTransport, this::tallyOf));
        transfers.scheduleNext();
        measurement.startTracing();
    }

    /** Adds the flow whose first row has an index, and returns its row for each receiver. */
    private List<Row> addFlow(int index) {
        RoutedFlow row = network.flows().get(index);
        Traffic traffic = row.flow().traffic();
        return switch (traffic.kind()) {
            case UDP ->
                addUdp(network.flows().subList(index, index + row.flow().to().size()), (Traffic.Udp) traffic);
            case BULK -> List.of(addBulk(row));
            case ON_OFF -> List.of(addOnOff(index, (Traffic.OnOff) traffic));
            case TRANSFER, ARRIVALS -> {
                FlowTally tally = new FlowTally(traffic);
                yield List.of(new Row(tally, tally, true, null));
            }
        };
    }

    private List<Row> addUdp(List<RoutedFlow> receivers, Traffic.Udp udp) {
        Flow flow = receivers.get(0).flow();
        List<FlowTally> tallies =
                receivers.stream().map(row -> new FlowTally(udp)).toList();
        FlowOutput output = UdpPaths.output(loop, fabric, receivers, tallies);
        long stop = Ticks.of(flow.stopSeconds());
        loop.register(new UdpSource(
                        loop, output, udp, streams.forFlow(flow.name()), streams.flowHash(flow.name()), stop))
                .start(startOf(flow));
        return tallies.stream()
                .map(tally -> new Row(tally, tallies.get(0), false, null))
                .toList();
    }

    private Row addBulk(RoutedFlow row) {
        FlowTally tally = new FlowTally(row.flow().traffic());
        Transport transport = transport(row, tally);
        Transport.Connection connection = transport.connection(Transport.ENDLESS, FlowOutput.ANY_ROUTE, now -> {});
        loop.at(startOf(row.flow()), connection::open);
        return new Row(tally, tally, true, connection::cwnd);
    }

    private Row addOnOff(int index, Traffic.OnOff onOff) {
        RoutedFlow row = network.flows().get(index);
        FlowTally tally = new FlowTally(onOff);
        Transport transport = transport(row, tally);
        long stop = Ticks.of(row.flow().stopSeconds());
        OnOffSources sources = new OnOffSources(
                loop, transport, tally, onOff, streams.forFlow(row.name()), measurement.allActive, stop);
        sources.start(startOf(row.flow()), Ticks.of(run.warmupSeconds()));
        onOffRows.put(index, sources);
        return new Row(tally, tally, true, null);
    }

    /** A single transfer's paths exist only while it lasts, as a scenario may list a million. */
    private Transport transferTransport(int index) {
        RoutedFlow row = network.flows().get(index);
        return row.flow().traffic() instanceof Traffic.Arrivals
                ? sharedTransports.computeIfAbsent(index, unused -> transport(row, tallyOf(index)))
                : transport(row, tallyOf(index));
    }

    private FlowTally tallyOf(int index) {
        return measurement.rows.get(index).tally();
    }

    private Transport transport(RoutedFlow row, FlowTally tally) {
        return tcp.of(loop, fabric, row, tally, streams.flowHash(row.name()));
    }

    private long startOf(Flow flow) {
        return Ticks.of(run.startSeconds(flow));
    }

    /** Returns the figures, once the loop has stopped. */
    Result.Builder result() {
        Result.Builder result = measurement.result();
        Map<Integer, CompletionTimes> times = new HashMap<>();
        onOffRows.forEach((row, sources) -> times.put(row, sources.completionTimes(loop.now())));
        transfers.report(result.completionTimes(times), run);
        for (Switch node : network.scenario().switches()) {
            SwitchProfile profile = node.profile();
            if (profile != null && profile.form() == SwitchProfile.Form.APPROXIMATE) {
                result.note("a switch in the approximate form estimates each frame's latency from recent ones");
            } else if (profile != null && profile.form() == SwitchProfile.Form.AGGREGATED) {
                result.note("a switch in the aggregated form derives loss and latency from the arrival rate,"
                        + " which suits steady UDP but not TCP or bursts");
            }
        }
        return result;
    }
}
