package flowgauge.external.omnetpp;

import flowgauge.emit.TransferList;
import flowgauge.emit.omnetpp.Layout;
import flowgauge.emit.omnetpp.NedWriter;
import flowgauge.engine.Feature;
import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.external.Limitations;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.TcpSettings.Variant;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What INET cannot express, and what it can only come close to. */
final class InetLimits {
    static final Set<Feature> FEATURES = Set.of(
            Feature.RENO,
            Feature.SACK,
            Feature.ON_OFF_TCP,
            Feature.ON_OFF_UDP,
            Feature.MULTICAST,
            Feature.START_STOP,
            Feature.PRIORITY,
            Feature.WFQ,
            Feature.SHAPING,
            Feature.RED,
            Feature.BYTE_LIMIT,
            Feature.DCTCP,
            Feature.ECN,
            Feature.STEP_MARKING,
            Feature.TRANSFER,
            Feature.ARRIVALS,
            Feature.EMPIRICAL);

    private static final long LARGEST_WINDOW_BYTES = 1_000_000_000;

    private InetLimits() {}

    static List<String> refusals(Network network) {
        return new Limitations(network, Feature.beyond(network, FEATURES))
                .tcp("ECN with TCP newreno", tcp -> tcp.ecn() && tcp.variant() == Variant.NEWRENO)
                .tcp("an rto other than 1s", tcp -> tcp.rtoSeconds() != 1)
                .tcp("ackEvery above 2", tcp -> tcp.ackEvery() > 2)
                .tcp(
                        "an initialWindow other than 1 or that of RFC 3390, which is 3 for full segments",
                        tcp -> tcp.initialWindow() != 1 && tcp.initialWindow() != increasedWindow(tcp))
                .tcp("a window above 1GB", tcp -> (long) tcp.window() * tcp.mssBytes() > LARGEST_WINDOW_BYTES)
                .flow("frames above 1538B", flow -> flow.traffic().frameBytes() > Wire.FULL_FRAME_BYTES)
                .flow("a class above " + Layout.HIGHEST_CLASS, flow -> flow.trafficClass() > Layout.HIGHEST_CLASS)
                .list();
    }

    /** RFC 3390, equation 1, in whole segments. */
    private static int increasedWindow(TcpSettings tcp) {
        return Math.min(4, Math.max(2, 4380 / tcp.mssBytes()));
    }

    /** Names the first long-lived flow that could run out of data, if there is one. */
    static List<String> tooLong(Network network, Run run) {
        return network.flows().stream()
                .filter(row -> row.flow().traffic() instanceof Traffic.Bulk bulk
                        && mostSegments(network, run, row, bulk.tcp())
                                        * bulk.tcp().mssBytes()
                                > NedWriter.BULK_BYTES)
                .limit(1)
                .map(row -> "a transfer of over 2GB; shorten the run (flow '" + row.name() + "')")
                .toList();
    }

    private static double mostSegments(Network network, Run run, RoutedFlow row, TcpSettings tcp) {
        Route route = row.routes().get(0);
        double rateBps = Double.POSITIVE_INFINITY;
        double rttSeconds = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            Port port = network.ports().get(route.port(hop));
            rateBps = Math.min(rateBps, port.link().rateBps());
            rttSeconds += port.link().delaySeconds()
                    + network.ports().get(route.ackPort(hop)).link().delaySeconds();
        }
        double seconds = Math.min(run.endSeconds(), row.flow().stopSeconds()) - run.startSeconds(row.flow());
        return seconds * Math.min(rateBps / 8 / tcp.frameBytes(), tcp.window() / rttSeconds);
    }

    /** Up to 4.7, DcTcp remembers its reduction in the flag that TCP clears as soon as it has sent CWR. */
    static List<String> defects(Network network, Result result) {
        return IntStream.range(0, network.flows().size())
                .filter(row -> network.flows().get(row).flow().traffic() instanceof Traffic.OverTcp over
                        && over.tcp().variant() == Variant.DCTCP
                        && result.get(FlowMetric.MARKING, row) != 0)
                .limit(1)
                .mapToObj(row -> "INET's DCTCP can cut cwnd several times in one RTT, unlike RFC 8257, and so keeps a"
                        + " shorter queue or leaves the link idle (flow '"
                        + network.flows().get(row).name() + "')")
                .toList();
    }

    static List<String> approximations(Network network) {
        List<String> jitter = network.scenario().defaults().hostJitterSeconds() > 0
                ? List.of("INET's jittered frames swap their delays to keep their order on each link, so those that"
                        + " arrive close together wait up to half of hostJitter less")
                : List.of();
        return new Limitations(network, jitter)
                .queue(
                        "INET counts waiting frames without their 20 bytes of preamble and gap; a limit in bytes holds"
                                + " as many full frames, but 30 to 45% more of the shortest",
                        queue -> queue.leaves().stream()
                                .anyMatch(fifo -> fifo.limit().inBytes()))
                .flow(
                        "INET starts every burst with a frame, which adds half a frame to the mean burst",
                        flow -> flow.traffic() instanceof Traffic.Udp udp && udp.bursts() != null)
                .tcp(
                        "INET's RTO starts at 3s, not 1s, which matters if a loss comes in the first round trips",
                        tcp -> true)
                .flow("INET counts a SYN's delay with that of data", flow -> TransferList.hasTransfers(flow.traffic()))
                .flow(
                        "INET's sender falls silent at its stop time, without repairing its last losses",
                        flow -> flow.traffic() instanceof Traffic.Bulk && Double.isFinite(flow.stopSeconds()))
                .tcp("INET's RTT leaves out the time for which an ACK is held back", tcp -> tcp.ackEvery() > 1)
                .list();
    }
}
