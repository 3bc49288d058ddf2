package flowgauge.report.survey;

import flowgauge.engine.Transfers;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.stats.Completion;
import flowgauge.units.Wire;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One engine's transfers in order of size, each with its slowdown: its completion time over that of the same transfer
 * alone on its route at line rate.
 */
public final class Slowdowns {
    private static final int MOST_BINS = 24;

    private final List<Completion> bySize;

    /** A percentile of the slowdown of transfers of similar size, at their median size. */
    public record Bin(long sizeBytes, int transfers, double slowdown) {}

    public Slowdowns(Network network, List<Completion> completions) {
        bySize = completions.stream()
                .map(each -> new Completion(
                        each.transfer(), each.seconds() / idealSeconds(network, each.transfer()), each.finished()))
                .sorted(Comparator.comparingLong(each -> each.transfer().sizeBytes()))
                .toList();
    }

    /** Returns the handshake's time plus that of the data sent back to back, stored and forwarded at each hop. */
    static double idealSeconds(Network network, Transfers.Transfer transfer) {
        RoutedFlow flow = network.flows().get(transfer.flow());
        TcpSettings tcp = ((Traffic.OverTcp) flow.flow().traffic()).tcp();
        Route route = flow.routes().get(transfer.route());
        long fullFrames = (transfer.sizeBytes() - 1) / tcp.mssBytes();
        int lastBytes = Wire.tcpFrameBytes((int) (transfer.sizeBytes() - fullFrames * tcp.mssBytes()));
        double fixed = 0;
        // When the first frame and the last have been sent at a hop, without the delays, which all frames share.
        double first = 0;
        double last = 0;
        double slowest = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            Port data = network.ports().get(route.port(hop));
            Port back = network.ports().get(route.ackPort(hop));
            fixed += 2 * delaySeconds(network, data) + delaySeconds(network, back);
            fixed += sendSeconds(Wire.ACK_BYTES, data) + sendSeconds(Wire.ACK_BYTES, back);
            first += sendSeconds(tcp.frameBytes(), data);
            slowest = Math.max(slowest, sendSeconds(tcp.frameBytes(), data));
            double ahead = fullFrames == 0 ? 0 : first + (fullFrames - 1) * slowest;
            last = Math.max(last, ahead) + sendSeconds(lastBytes, data);
        }
        return fixed + last;
    }

    private static double delaySeconds(Network network, Port port) {
        return port.link().delaySeconds() + network.processingSeconds(port.to());
    }

    private static double sendSeconds(int bytes, Port port) {
        return 8.0 * bytes / port.link().rateBps();
    }

    /** Returns a percentile in bins that are even on a log scale, each widened until it has some number of transfers. */
    public List<Bin> bins(double probability, int least) {
        List<Bin> bins = new ArrayList<>();
        int count = bySize.size();
        double ratio = Math.pow((double) size(count - 1) / size(0), 1.0 / MOST_BINS);
        for (int from = 0, to = least; to <= count; to++) {
            boolean edge = count - to >= least && size(to) > ratio * size(from) && size(to) > size(to - 1);
            if (to == count || (edge && to - from >= least)) {
                bins.add(new Bin(
                        size((from + to) / 2), to - from, Completion.quantile(bySize.subList(from, to), probability)));
                from = to;
            }
        }
        return bins;
    }

    private long size(int index) {
        return bySize.get(index).transfer().sizeBytes();
    }
}
