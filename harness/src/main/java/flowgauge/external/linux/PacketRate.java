package flowgauge.external.linux;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.Comparator;
import java.util.List;

/** Estimates the work that a scenario gives the emulator. */
final class PacketRate {
    /** A UDP frame is only simulated, and costs this part of a TCP segment and its ACK. */
    private static final double UDP_WEIGHT = 0.05;

    /** A paced segment wakes the emulator by itself. */
    private static final double PACED_WEIGHT = 2;

    /** What opening and closing a connection costs, in segments. */
    private static final double CONNECTION_WEIGHT = 10;

    private PacketRate() {}

    /** Returns the TCP segments a second if every flow, shortest route first, takes all that it wants and finds free. */
    static double segmentsPerSecond(Network network) {
        double[] freeBps = network.ports().stream()
                .mapToDouble(port -> port.link().rateBps())
                .toArray();
        List<RoutedFlow> rows = network.flows().stream()
                .sorted(Comparator.comparingInt(row -> row.routes().get(0).hops()))
                .toList();
        double total = 0;
        for (RoutedFlow row : rows) {
            Traffic traffic = row.flow().traffic();
            double frameBits = 8.0 * traffic.frameBytes();
            if (traffic instanceof Traffic.Udp) {
                total += UDP_WEIGHT * wantedBps(network, row) / frameBits;
                continue;
            }
            double weight = Profile.of(((Traffic.OverTcp) traffic).tcp()).paces() ? PACED_WEIGHT : 1;
            for (Route route : row.routes()) {
                double bps = route.share() * wantedBps(network, row);
                for (int hop = 0; hop < route.hops(); hop++) {
                    bps = Math.min(bps, freeBps[route.port(hop)]);
                }
                for (int hop = 0; hop < route.hops(); hop++) {
                    freeBps[route.port(hop)] -= bps;
                }
                total += weight * bps / frameBits + CONNECTION_WEIGHT * bps / 8 / transferBytes(traffic);
            }
        }
        return total;
    }

    private static double wantedBps(Network network, RoutedFlow row) {
        Traffic traffic = row.flow().traffic();
        double rtt = baseRttSeconds(network, row);
        return switch (traffic.kind()) {
            case UDP -> ((Traffic.Udp) traffic).meanRateBps();
            case BULK, TRANSFER -> 8 * mostWindow(network, row, rtt) * traffic.frameBytes() / rtt;
            case ARRIVALS -> ((Traffic.Arrivals) traffic).loadBps();
            case ON_OFF -> {
                Traffic.OnOff sources = (Traffic.OnOff) traffic;
                yield 8
                        * sources.count()
                        * transferBytes(traffic)
                        / (sources.idle().mean() + rtt);
            }
        };
    }

    /** Returns a flow's window, or on a lossy route a little more than its mean cwnd (RFC 9438, section 5.1). */
    private static double mostWindow(Network network, RoutedFlow row, double rtt) {
        TcpSettings tcp = ((Traffic.OverTcp) row.flow().traffic()).tcp();
        Route route = row.routes().get(0);
        double loss = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            loss += network.ports().get(route.port(hop)).link().loss();
        }
        double cwnd = 1.5 * Math.max(1 / Math.sqrt(loss), Math.pow(rtt / loss, 0.75));
        return Profile.of(tcp).paces() ? tcp.window() : Math.min(tcp.window(), cwnd);
    }

    /** Returns what a connection carries, for flows that keep opening new ones. */
    private static double transferBytes(Traffic traffic) {
        return switch (traffic.kind()) {
            case UDP, BULK, TRANSFER -> Double.POSITIVE_INFINITY;
            case ARRIVALS -> ((Traffic.Arrivals) traffic).size().mean() + Wire.TCP_OVERHEAD_BYTES;
            case ON_OFF -> ((Traffic.OnOff) traffic).size().mean() + Wire.TCP_OVERHEAD_BYTES;
        };
    }

    /** Returns the RTT of a full segment through empty queues, on the flow's first route. */
    static double baseRttSeconds(Network network, RoutedFlow row) {
        Route route = row.routes().get(0);
        double seconds = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            seconds += hopSeconds(network, route.port(hop), row.flow().traffic().frameBytes())
                    + hopSeconds(network, route.ackPort(hop), Wire.ACK_BYTES);
        }
        return seconds;
    }

    private static double hopSeconds(Network network, int index, int bytes) {
        Port port = network.ports().get(index);
        return 8.0 * bytes / port.link().rateBps() + port.link().delaySeconds() + network.processingSeconds(port.to());
    }
}
