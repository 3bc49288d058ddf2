package flowgauge.flow;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.Queue;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * The combinations of on and off of the on/off UDP sources whose periods are long enough for the network to settle in.
 * Every other on/off source counts at its mean rate.
 */
final class UdpStates {
    private static final int MOST_SOURCES = 6;

    /** How many round trips and fillings of a queue make a period long. */
    private static final double SETTLING = 10;

    private final List<Flow> slow;

    /** Whether some on/off source counts at its mean rate. */
    final boolean averages;

    UdpStates(Network network, Equilibrium equilibrium, List<RoutedFlow> bursty) {
        if (bursty.isEmpty()) {
            slow = List.of();
            averages = false;
            return;
        }
        double[] peakBps = new double[network.ports().size()];
        double rttSeconds = 0;
        for (int i = 0; i < network.flows().size(); i++) {
            RoutedFlow row = network.flows().get(i);
            if (row.flow().traffic() instanceof Traffic.Udp udp) {
                for (Route route : row.routes()) {
                    for (int hop = 0; hop < route.hops(); hop++) {
                        peakBps[route.port(hop)] += route.share() * udp.rateBps();
                    }
                }
            } else {
                rttSeconds = Math.max(rttSeconds, equilibrium.baseRttSeconds(i));
            }
        }
        double longestRtt = rttSeconds;
        slow = bursty.stream()
                .filter(row -> isSlow(network, row, longestRtt, peakBps))
                .map(RoutedFlow::flow)
                .distinct()
                .sorted(Comparator.comparingDouble((Flow flow) -> -udp(flow).rateBps())
                        .thenComparing(Flow::name))
                .limit(MOST_SOURCES)
                .toList();
        averages = !bursty.stream().allMatch(row -> slow.contains(row.flow()));
    }

    private static boolean isSlow(Network network, RoutedFlow row, double rttSeconds, double[] peakBps) {
        double seconds = rttSeconds;
        for (Route route : row.routes()) {
            for (int hop = 0; hop < route.hops(); hop++) {
                seconds = Math.max(
                        seconds, fillSeconds(network.ports().get(route.port(hop)), row, peakBps[route.port(hop)]));
            }
        }
        Traffic.Bursts bursts = Objects.requireNonNull(udp(row.flow()).bursts());
        return Math.min(bursts.burst().mean(), bursts.idle().mean()) >= SETTLING * seconds;
    }

    /** An unlimited queue that bursts can overload never settles, but evens them out. */
    private static double fillSeconds(Port port, RoutedFlow row, double peakBps) {
        Queue.Fifo fifo =
                port.queue().leaves().get(port.queue().leafOf(row.flow().trafficClass()));
        double rateBps = Math.min(port.link().rateBps(), fifo.shapeBps());
        Limit limit = fifo.limit();
        if (limit.isUnlimited()) {
            return peakBps > rateBps || port.queue() instanceof Queue.Scheduler ? Double.POSITIVE_INFINITY : 0;
        }
        return 8.0 * limit.amount() * (limit.inBytes() ? 1 : Wire.FULL_FRAME_BYTES) / rateBps;
    }

    private static Traffic.Udp udp(Flow flow) {
        return (Traffic.Udp) flow.traffic();
    }

    private static double dutyCycle(Flow flow) {
        return udp(flow).meanRateBps() / udp(flow).rateBps();
    }

    int count() {
        return 1 << slow.size();
    }

    double probability(int state) {
        double probability = 1;
        for (int i = 0; i < slow.size(); i++) {
            double on = dutyCycle(slow.get(i));
            probability *= (state >> i & 1) == 1 ? on : 1 - on;
        }
        return probability;
    }

    /** Returns what a flow sends in a state, over its mean. */
    double intensity(int state, Flow flow) {
        for (int i = 0; i < slow.size(); i++) {
            if (slow.get(i).name().equals(flow.name())) {
                return (state >> i & 1) / dutyCycle(flow);
            }
        }
        return 1;
    }
}
