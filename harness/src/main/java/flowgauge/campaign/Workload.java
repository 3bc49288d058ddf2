package flowgauge.campaign;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.RunSettings;
import flowgauge.scenario.Traffic;

/** Guesses the work of simulating a scenario without running any model, which could be slow or the thing under test. */
final class Workload {
    private Workload() {}

    /** Returns about how many times a frame crosses a port, taking each flow's rate as its equal share. */
    static double frameHops(Network network) {
        int[] sharers = new int[network.ports().size()];
        for (RoutedFlow flow : network.flows()) {
            Route route = flow.routes().get(0);
            for (int hop = 0; hop < route.hops(); hop++) {
                sharers[route.port(hop)]++;
            }
        }
        double perSecond = 0;
        for (RoutedFlow flow : network.flows()) {
            Route route = flow.routes().get(0);
            double shareBps = Double.POSITIVE_INFINITY;
            double rttSeconds = 0;
            for (int hop = 0; hop < route.hops(); hop++) {
                Port port = network.ports().get(route.port(hop));
                shareBps = Math.min(shareBps, port.link().rateBps() / sharers[route.port(hop)]);
                rttSeconds += 2 * port.link().delaySeconds();
            }
            Traffic traffic = flow.flow().traffic();
            double frames = Math.min(shareBps / (8.0 * traffic.frameBytes()), framesOffered(traffic, rttSeconds));
            perSecond += frames * route.hops() * (traffic instanceof Traffic.OverTcp ? 2 : 1);
        }
        RunSettings run = network.scenario().run();
        return perSecond * (run.warmupSeconds() + run.durationSeconds());
    }

    private static double framesOffered(Traffic traffic, double rttSeconds) {
        if (traffic instanceof Traffic.Udp udp) {
            return udp.meanRateBps() / (8.0 * udp.frameBytes());
        } else if (traffic instanceof Traffic.OnOff sources) {
            return sources.count()
                    * sources.size().mean()
                    / sources.tcp().mssBytes()
                    / (sources.idle().mean() + rttSeconds);
        }
        return ((Traffic.OverTcp) traffic).tcp().window() / rttSeconds;
    }
}
