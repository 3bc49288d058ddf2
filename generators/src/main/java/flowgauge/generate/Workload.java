package flowgauge.generate;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.List;

/**
 * A rough guess at the work of simulating a network, in frames sent over links. It uses no engine, so that a change
 * to a model never changes a generated scenario.
 */
public final class Workload {
    private static final double WARMUP_SHARE = 0.15;

    private Workload() {}

    /** Returns a run that costs about so many frame-hops, warm-up included. */
    public static RunSettings runOf(Network network, double frameHops) {
        double seconds = Math.max(1e-3, Math.min(1e6, frameHops / frameHopsPerSecond(network)));
        return network.scenario()
                .run()
                .withTimes(Dice.round(WARMUP_SHARE * seconds), Dice.round((1 - WARMUP_SHARE) * seconds));
    }

    /** Gives each flow an equal share of its tightest link, or less if its window or rate allows no more. */
    public static double frameHopsPerSecond(Network network) {
        List<Port> ports = network.ports();
        int[] users = new int[ports.size()];
        for (RoutedFlow flow : network.flows()) {
            Route route = flow.routes().get(0);
            for (int hop = 0; hop < route.hops(); hop++) {
                users[route.port(hop)]++;
            }
        }
        double total = 0;
        for (RoutedFlow flow : network.flows()) {
            Route route = flow.routes().get(0);
            Traffic traffic = flow.flow().traffic();
            double frameBits = 8.0 * traffic.frameBytes();
            double shareBps = Double.POSITIVE_INFINITY;
            double roundTrip = 0;
            double loss = 0;
            for (int hop = 0; hop < route.hops(); hop++) {
                LinkSettings link = ports.get(route.port(hop)).link();
                shareBps = Math.min(shareBps, link.rateBps() / users[route.port(hop)]);
                roundTrip += link.delaySeconds()
                        + ports.get(route.ackPort(hop)).link().delaySeconds()
                        + frameBits / link.rateBps();
                loss += link.loss();
            }
            if (traffic instanceof Traffic.OverTcp overTcp) {
                double frames = segmentsPerSecond(
                        overTcp, roundTrip, loss, network.scenario().run());
                // Transfers come and go, so they do not each hold a share of the link.
                boolean lasting = traffic.kind() == Traffic.Kind.BULK || traffic.kind() == Traffic.Kind.ON_OFF;
                total += (lasting ? Math.min(shareBps / frameBits, frames) : frames)
                        * route.hops()
                        * (1 + 1.0 / overTcp.tcp().ackEvery());
            } else if (traffic instanceof Traffic.Udp udp) {
                total += udp.meanRateBps() / frameBits * route.hops();
            }
        }
        return total;
    }

    private static double segmentsPerSecond(Traffic.OverTcp traffic, double rtt, double loss, RunSettings run) {
        TcpSettings tcp = traffic.tcp();
        return switch (traffic.kind()) {
            case BULK ->
                (tcp.variant() == TcpSettings.Variant.BBR
                                ? tcp.window()
                                : Math.min(tcp.window(), Math.sqrt(1.5 / loss)))
                        / rtt;
            case ON_OFF -> {
                Traffic.OnOff sources = (Traffic.OnOff) traffic;
                yield sources.count()
                        * sources.size().mean()
                        / tcp.mssBytes()
                        / (sources.idle().mean() + rtt);
            }
            case TRANSFER ->
                (double) ((Traffic.Transfer) traffic).sizeBytes()
                        / tcp.mssBytes()
                        / (run.warmupSeconds() + run.durationSeconds());
            case ARRIVALS -> ((Traffic.Arrivals) traffic).loadBps() / (8.0 * tcp.frameBytes());
            case UDP -> throw new IllegalArgumentException("UDP has no segments");
        };
    }
}
