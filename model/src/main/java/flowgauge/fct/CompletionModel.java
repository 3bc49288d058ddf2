package flowgauge.fct;

import flowgauge.engine.Feature;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The model of {@code flow} for scenarios with listed transfers or arrivals. Each connection sets its rate once an RTT,
 * and fluid queues share the links among those rates, so its cost follows round trips and not frames.
 */
public final class CompletionModel {
    private static final Set<Feature> FEATURES = EnumSet.of(
            Feature.RENO,
            Feature.SACK,
            Feature.CUBIC,
            Feature.DCTCP,
            Feature.ECN,
            Feature.STEP_MARKING,
            Feature.MULTIPATH,
            Feature.START_STOP,
            Feature.PRIORITY,
            Feature.WFQ,
            Feature.SHAPING,
            Feature.BYTE_LIMIT,
            Feature.TRANSFER,
            Feature.ARRIVALS,
            Feature.EMPIRICAL);

    private static final int UDP_TRAINS = 2000;

    /** With more stalled transfers than this, they reach into the 99th percentile. */
    private static final double MOST_STALLED = 0.005;

    private final Network network;
    private final Run run;
    private final EventList events;
    private final FluidNetwork fluid;
    private final Tally[] tallies;
    private final SplittableRandom random;

    private CompletionModel(Network network, Run run) {
        this.network = network;
        this.run = run;
        events = new EventList(run);
        fluid = new FluidNetwork(network);
        tallies = new Tally[network.flows().size()];
        Arrays.setAll(tallies, row -> new Tally());
        random = new SplittableRandom(run.seed());
    }

    /** Tells whether a scenario has the flows that this model is for. */
    public static boolean appliesTo(Network network) {
        return network.scenario().flows().stream().anyMatch(CompletionModel::isListed);
    }

    private static boolean isListed(Flow flow) {
        return flow.traffic().kind() == Traffic.Kind.TRANSFER || flow.traffic().kind() == Traffic.Kind.ARRIVALS;
    }

    /** Names what it cannot express of a scenario that it applies to. */
    public static List<String> unsupported(Network network) {
        List<String> parts = new ArrayList<>(Feature.beyond(network, FEATURES));
        network.scenario().flows().stream()
                .filter(flow -> !isListed(flow) && flow.paths().size() > 1)
                .findFirst()
                .ifPresent(flow -> parts.add("multipath for a long-lived flow (flow '" + flow.name() + "')"));
        IntStream.range(0, network.ports().size())
                .filter(port -> network.isHost(network.ports().get(port).from())
                        && network.ports().get(port).queue().leaves().size() > 1)
                .findFirst()
                .ifPresent(port -> parts.add("a scheduler on a host (port " + network.portName(port) + ")"));
        return parts.stream()
                .map(part -> part + " beside transfers or arrivals")
                .toList();
    }

    public static Result.Builder solve(Network network, Run run) {
        return new CompletionModel(network, run).solve();
    }

    private Result.Builder solve() {
        for (int row = 0; row < tallies.length; row++) {
            startLongLived(row);
        }
        List<Transfers.Transfer> transfers = Transfers.of(network, run);
        double[] seconds = new double[transfers.size()];
        Arrays.fill(seconds, Double.POSITIVE_INFINITY);
        double[][][] before = {fluid.totals(0)};
        events.at(run.warmupSeconds(), () -> before[0] = fluid.totals(events.now()));
        int[] counts = new int[tallies.length];
        for (int i = 0; i < seconds.length; i++) {
            int index = i;
            Transfers.Transfer transfer = transfers.get(i);
            counts[transfer.flow()] += transfer.measured() ? 1 : 0;
            events.runUntil(transfer.startSeconds());
            connect(transfer.flow(), transfer.route(), (double) transfer.sizeBytes(), end -> {
                        if (end <= run.endSeconds()) {
                            seconds[index] = end - transfer.startSeconds();
                        }
                    })
                    .open(Double.POSITIVE_INFINITY);
        }
        events.runUntil(run.endSeconds());

        Result.Builder result = Result.builder(network);
        fluid.report(before[0], fluid.totals(run.endSeconds()), run.durationSeconds(), result);
        for (FlowMetric metric :
                List.of(FlowMetric.THROUGHPUT, FlowMetric.RTT, FlowMetric.DELAY, FlowMetric.LOSS, FlowMetric.MARKING)) {
            result.put(
                    metric,
                    IntStream.range(0, tallies.length)
                            .mapToDouble(row -> figure(metric, row))
                            .toArray());
        }
        return result.transfers(transfers, seconds, run)
                .caveats(IntStream.range(0, tallies.length)
                        .mapToObj(row -> caveat(row, counts[row]))
                        .toList());
    }

    private double figure(FlowMetric metric, int row) {
        boolean marked = network.flows().get(row).flow().traffic() instanceof Traffic.OverTcp over
                && over.tcp().isEcnCapable();
        return (metric == FlowMetric.MARKING && !marked) ? Double.NaN : tallies[row].get(metric, run.durationSeconds());
    }

    private String caveat(int row, int transfers) {
        if (!isListed(network.flows().get(row).flow())) {
            return "from the model of transfers, which is less exact for long-lived flows";
        }
        return tallies[row].stalledTransfers > MOST_STALLED * transfers
                ? "timeouts may decide its slowest transfers"
                : "";
    }

    private void startLongLived(int row) {
        Flow flow = network.flows().get(row).flow();
        if (flow.traffic() instanceof Traffic.Udp udp) {
            Way way = new Way(
                    events,
                    fluid.dataPath(network.flows().get(row).routes().get(0), flow.trafficClass()),
                    new Inlet[0],
                    0);
            events.at(run.startSeconds(flow), () -> stream(way, udp, flow.stopSeconds(), tallies[row]));
        } else if (!isListed(flow)) {
            events.at(
                    run.startSeconds(flow),
                    () -> connect(row, 0, Double.POSITIVE_INFINITY, end -> {}).open(flow.stopSeconds()));
        }
    }

    private void stream(Way way, Traffic.Udp udp, double stopSeconds, Tally tally) {
        double end = Math.min(stopSeconds, events.now() + run.durationSeconds() / UDP_TRAINS);
        double frameBits = 8.0 * udp.frameBytes();
        double bits = udp.rateBps() * (end - events.now());
        double delay = way.delaySeconds(frameBits);
        new Train(way, bits / frameBits, bits, udp.rateBps(), train -> {
            if (events.isMeasuring()) {
                tally.add(train, bits, train.lostPart * train.frames, delay, Double.NaN);
            }
        });
        if (end < stopSeconds) {
            events.at(end, () -> stream(way, udp, stopSeconds, tally));
        }
    }

    private Connection connect(int row, int routeIndex, double bytes, DoubleConsumer onArrival) {
        RoutedFlow flow = network.flows().get(row);
        Route route = flow.routes().get(routeIndex);
        TcpSettings tcp = ((Traffic.OverTcp) flow.flow().traffic()).tcp();
        int trafficClass = flow.flow().trafficClass();
        Way way = new Way(
                events, fluid.dataPath(route, trafficClass), fluid.ackPath(route, trafficClass), 1.0 / tcp.ackEvery());
        return new Connection(way, tcp, bytes, tallies[row], random, onArrival);
    }
}
