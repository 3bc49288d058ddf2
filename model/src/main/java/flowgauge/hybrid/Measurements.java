package flowgauge.hybrid;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.hybrid.queue.Fabric;
import flowgauge.hybrid.queue.Hop;
import flowgauge.hybrid.queue.StreamPath;
import flowgauge.hybrid.source.OnOffGroup;
import flowgauge.hybrid.source.TcpSource;
import flowgauge.routing.Network;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns what hops and sources have counted over the measured time into a result. */
final class Measurements {
    private static final double DOUBTFUL_TIMEOUT_SHARE = 0.2;

    private final Network network;
    private final Fabric fabric;
    private final List<Row> rows;
    private final double durationSeconds;
    private final int[] groupRows;
    private final double[] activeSeconds;
    private double[] secondsByActive = {};
    private double[] firstHalfBps = {};

    /** Starts measuring. */
    Measurements(Network network, Fabric fabric, List<Row> rows, double durationSeconds) {
        this.network = network;
        this.fabric = fabric;
        this.rows = rows;
        this.durationSeconds = durationSeconds;
        this.groupRows = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).source() instanceof TcpSource tcp && tcp.transfers() != null)
                .toArray();
        this.activeSeconds = new double[rows.size()];
        Arrays.fill(activeSeconds, Double.NaN);
        fabric.startMeasuring();
        for (int row : groupRows) {
            activeSeconds[row] = 0;
        }
        for (Row row : rows) {
            if (row.source() instanceof TcpSource tcp) {
                tcp.startMeasuring();
            }
        }
    }

    private TcpSource group(int row) {
        return (TcpSource) rows.get(row).source();
    }

    void advance(double seconds) {
        if (groupRows.length == 0) {
            return;
        }
        int active = 0;
        for (int row : groupRows) {
            active += group(row).openConnections();
            activeSeconds[row] += group(row).openConnections() * seconds;
        }
        if (active >= secondsByActive.length) {
            secondsByActive = Arrays.copyOf(secondsByActive, active + 1);
        }
        secondsByActive[active] += seconds;
    }

    void markHalf() {
        firstHalfBps = perRow(row -> row.deliveredBits() / (durationSeconds / 2));
    }

    Result.Builder finish() {
        Result.Builder result = Result.builder(network)
                .put(FlowMetric.THROUGHPUT, perRow(row -> row.deliveredBits() / durationSeconds))
                .put(FlowMetric.FIRST_HALF_THROUGHPUT, firstHalfBps)
                .put(FlowMetric.RTT, perRow(Measurements::roundTripSeconds))
                .put(
                        FlowMetric.DELAY,
                        perRow(row -> mean(row, StreamPath::deliveredFrames, StreamPath::meanDelaySeconds)))
                .put(FlowMetric.LOSS, perRow(Measurements::loss))
                .caveats(rows.stream().map(this::caveat).toList());
        if (groupRows.length > 0) {
            result.put(FlowMetric.TRANSFER_TIME, perRow(Measurements::transferSeconds))
                    .put(FlowMetric.ACTIVE, perSecond(activeSeconds))
                    .activeDistribution(perSecond(secondsByActive));
        }
        return putPorts(result);
    }

    private String caveat(Row row) {
        return row.source() instanceof TcpSource tcp
                        && tcp.transfers() == null
                        && tcp.timingOutSeconds() > DOUBTFUL_TIMEOUT_SHARE * durationSeconds
                ? "timeouts take much of its time, and they depend on the timing of single frames"
                : "";
    }

    private Result.Builder putPorts(Result.Builder result) {
        int ports = network.ports().size();
        double[] utilisation = new double[ports];
        double[] queue = new double[ports];
        double[] loss = new double[ports];
        for (int port = 0; port < ports; port++) {
            double offered = 0;
            for (Hop hop : fabric.hopsAt(port)) {
                utilisation[port] += hop.sentFrames() * hop.stream.frameBits;
                queue[port] += hop.queuedSeconds();
                loss[port] += hop.lostFrames();
                offered += hop.offeredFrames();
            }
            double capacityBits = network.ports().get(port).link().rateBps() * durationSeconds;
            utilisation[port] /= capacityBits;
            loss[port] = offered > 0 ? loss[port] / offered : 0;
        }
        return result.put(PortMetric.UTILISATION, utilisation)
                .put(PortMetric.QUEUE, perSecond(queue))
                .put(PortMetric.LOSS, loss);
    }

    private static double roundTripSeconds(Row row) {
        return row.source() instanceof TcpSource tcp && row.deliveredBits() > 0
                ? finite(tcp.tcpPath().meanRoundTripSeconds())
                : Double.NaN;
    }

    private static double loss(Row row) {
        return row.source() instanceof TcpSource tcp
                ? tcp.tcpPath().meanLoss()
                : mean(row, StreamPath::sentFrames, StreamPath::meanLoss);
    }

    private static double transferSeconds(Row row) {
        OnOffGroup transfers = row.source() instanceof TcpSource tcp ? tcp.transfers() : null;
        return transfers == null ? Double.NaN : transfers.meanSeconds();
    }

    /** Averages over a row's paths, weighted by a count of frames. */
    private static double mean(Row row, ToDoubleFunction<StreamPath> frames, ToDoubleFunction<StreamPath> figure) {
        double sum = 0;
        double total = 0;
        for (StreamPath path : row.paths()) {
            double weight = frames.applyAsDouble(path);
            sum += weight > 0 ? weight * figure.applyAsDouble(path) : 0;
            total += weight;
        }
        return finite(sum / total);
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private double[] perRow(ToDoubleFunction<Row> figure) {
        return rows.stream().mapToDouble(figure).toArray();
    }

    private double[] perSecond(double[] totals) {
        return Arrays.stream(totals).map(total -> total / durationSeconds).toArray();
    }
}
