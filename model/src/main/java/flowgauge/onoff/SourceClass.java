package flowgauge.onoff;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import java.util.List;

/** Sources that can take each other's place, so that only the number of active ones matters. */
public final class SourceClass {
    /** Stands in for no idle time at all, so that rates stay finite. */
    private static final double LEAST_IDLE_SECONDS = 1e-9;

    /** Its flows, by their index in the group, and the sources of each. */
    public final int[] members;

    public final int[] memberSources;
    public final long sources;

    /** The routes of its first flow, which stand for those of all. */
    public final List<Route> routes;

    private final int trafficClass;
    public final TcpSettings tcp;
    public final TransferSizes sizes;
    public final double idleSeconds;

    /** The seconds that a bit takes to be sent, over all hops and at the slowest one. */
    public final double pathSecondsPerBit;

    public final double slowestSecondsPerBit;

    /** The wait in a full queue at the slowest hop. */
    public final double fullQueueSeconds;

    /** The parts of its data and of its ACKs that the links lose. */
    public final double linkLoss;

    public final double ackLoss;

    SourceClass(Network network, int[] members, List<RoutedFlow> flows) {
        this.members = members;
        routes = flows.get(0).routes();
        trafficClass = flows.get(0).flow().trafficClass();
        List<Traffic.OnOff> traffic = flows.stream()
                .map(flow -> (Traffic.OnOff) flow.flow().traffic())
                .toList();
        memberSources = traffic.stream().mapToInt(Traffic.OnOff::count).toArray();
        sources = traffic.stream().mapToLong(Traffic.OnOff::count).sum();
        tcp = traffic.get(0).tcp();
        sizes = new TransferSizes(traffic.get(0));
        idleSeconds = Math.max(LEAST_IDLE_SECONDS, traffic.get(0).idle().mean());
        double path = 0;
        double slowest = 0;
        double lost = 0;
        double dataLost = 0;
        double fullQueue = 0;
        List<Port> ports = network.ports();
        for (Route route : routes) {
            double passed = 1;
            double dataPassed = 1;
            for (int hop = 0; hop < route.hops(); hop++) {
                LinkSettings link = ports.get(route.port(hop)).link();
                path += route.share() / link.rateBps();
                if (route.share() / link.rateBps() > slowest) {
                    slowest = route.share() / link.rateBps();
                    fullQueue = queueFrames(ports.get(route.port(hop))) * frameBits() / link.rateBps();
                }
                dataPassed *= 1 - link.loss();
                passed *= 1 - ports.get(route.ackPort(hop)).link().loss();
            }
            lost += route.share() * (1 - passed);
            dataLost += route.share() * (1 - dataPassed);
        }
        pathSecondsPerBit = path;
        slowestSecondsPerBit = slowest;
        fullQueueSeconds = fullQueue;
        linkLoss = dataLost;
        ackLoss = lost;
    }

    public Limit limit(Port port) {
        return port.queue().leaves().get(port.queue().leafOf(trafficClass)).limit();
    }

    /** Returns how many of its frames may wait at a port, or infinity. */
    public double queueFrames(Port port) {
        Limit limit = limit(port);
        if (limit.isUnlimited()) {
            return Double.POSITIVE_INFINITY;
        }
        return limit.inBytes() ? 8.0 * limit.amount() / frameBits() : (double) limit.amount();
    }

    /** Returns the flow that has the last of so many sources, counted through the flows in order. */
    public int memberOf(double count) {
        int index = 0;
        for (double left = count - memberSources[0]; left > 0 && index + 1 < members.length; index++) {
            left -= memberSources[index + 1];
        }
        return members[index];
    }

    /** Returns the mean size of a transfer on the wire. */
    public double wireBits() {
        return sizes.meanWireBits();
    }

    public double frameBits() {
        return 8.0 * tcp.frameBytes();
    }
}
