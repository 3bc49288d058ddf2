package flowgauge.external.omnetpp;

import flowgauge.emit.omnetpp.Layout;
import flowgauge.emit.omnetpp.NedWriter;
import flowgauge.engine.Feature;
import flowgauge.engine.Run;
import flowgauge.external.Limitations;
import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.List;
import java.util.Set;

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
            Feature.BYTE_LIMIT);

    private static final long LARGEST_WINDOW_BYTES = 1_000_000_000;

    private InetLimits() {}

    static List<String> refusals(Network network) {
        return new Limitations(network, Feature.beyond(network, FEATURES))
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
        double roundTripSeconds = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            Port port = network.ports().get(route.port(hop));
            rateBps = Math.min(rateBps, port.link().rateBps());
            roundTripSeconds += port.link().delaySeconds()
                    + network.ports().get(route.ackPort(hop)).link().delaySeconds();
        }
        double seconds = Math.min(run.endSeconds(), row.flow().stopSeconds()) - run.startSeconds(row.flow());
        return seconds * Math.min(rateBps / 8 / tcp.frameBytes(), tcp.window() / roundTripSeconds);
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
                        "INET's timeout starts at 3s, not 1s, which matters if a loss comes in the first round trips",
                        tcp -> true)
                .flow("INET counts a SYN's delay with that of data", flow -> flow.traffic() instanceof Traffic.OnOff)
                .flow(
                        "INET's sender falls silent at its stop time, without repairing its last losses",
                        flow -> flow.traffic() instanceof Traffic.Bulk && Double.isFinite(flow.stopSeconds()))
                .tcp("INET's round trip leaves out the time for which an ACK is held back", tcp -> tcp.ackEvery() > 1)
                .list();
    }
}
