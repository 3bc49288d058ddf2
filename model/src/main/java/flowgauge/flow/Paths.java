package flowgauge.flow;

import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The servers that each flow crosses, in flat arrays. A flow has one path for each of its routes, and a path lists the
 * servers of the data and then those of the ACKs.
 */
final class Paths {
    static final double ACK_BITS = 8.0 * Wire.ACK_BYTES;

    private static final int UNUSED = -2;
    private static final int SEVERAL = -1;

    final int flowCount;
    final double jitterSeconds;

    /** By flow: its first path. One more entry ends the last flow. */
    final int[] firstPath;

    /** By flow: its TCP settings, or null for UDP. */
    final @Nullable TcpSettings[] tcp;

    /** By flow: the long-run frames a second of a UDP source. */
    final double[] udpFrames;

    final double[] frameBits;
    final double[] acksPerFrame;

    /** By flow: the one-way delay and the round trip through empty queues. */
    final double[] baseDelaySeconds;

    final double[] baseRttSeconds;

    /** By flow: the part of its data that the links lose. */
    final double[] linkLoss;

    /** By path: its first hop. One more entry ends the last path. */
    final int[] firstHop;

    /** By path: its first hop that no earlier receiver of the same multicast flow has loaded already. */
    final int[] firstOwnHop;

    /** By path: the first hop of its ACKs. */
    final int[] firstAckHop;

    /** By path: the part of its flow's frames that it takes. */
    final double[] share;

    /** By hop: the server. */
    final int[] server;

    /** By server: the largest frame that crosses it, or 0 if none does. */
    final double[] largestFrameBits;

    /** By server: the number of paths whose data crosses it. */
    final int[] dataPaths;

    private final Servers servers;
    private final boolean withAcks;

    /** By server: the one port that all its frames come by, or else UNUSED or SEVERAL. */
    private final int[] feeder;

    /** By port: the last multicast flow that was seen on it. */
    private final int[] multicastSeen;

    private int hops;

    /** The part of its frames that the links of the last leg deliver. */
    private double legPass;

    Paths(Network network, List<RoutedFlow> rows, Servers servers, boolean withAcks) {
        this.servers = servers;
        this.withAcks = withAcks;
        jitterSeconds = network.scenario().defaults().hostJitterSeconds();
        RoutedFlow[] flows = rows.toArray(new RoutedFlow[0]);
        flowCount = flows.length;
        firstPath = new int[flowCount + 1];
        int hopCount = 0;
        for (int flow = 0; flow < flowCount; flow++) {
            hopCount = Math.addExact(hopCount, measure(flow, flows[flow]));
        }
        int pathCount = firstPath[flowCount];
        tcp = new TcpSettings[flowCount];
        udpFrames = new double[flowCount];
        frameBits = new double[flowCount];
        acksPerFrame = new double[flowCount];
        baseDelaySeconds = new double[flowCount];
        linkLoss = new double[flowCount];
        baseRttSeconds = new double[flowCount];
        firstHop = new int[pathCount + 1];
        firstOwnHop = new int[pathCount];
        firstAckHop = new int[pathCount];
        share = new double[pathCount];
        server = new int[hopCount];
        largestFrameBits = new double[servers.count];
        dataPaths = new int[servers.count];
        feeder = new int[servers.count];
        Arrays.fill(feeder, UNUSED);
        multicastSeen = new int[servers.portBps.length];
        Arrays.fill(multicastSeen, -1);
        for (int flow = 0; flow < flowCount; flow++) {
            addFlow(flow, flows[flow]);
        }
    }

    private int measure(int flow, RoutedFlow row) {
        List<Route> routes = row.routes();
        firstPath[flow + 1] = firstPath[flow] + routes.size();
        int count = 0;
        for (int i = 0; i < routes.size(); i++) {
            count += routes.get(i).hops();
        }
        return withAcks && row.flow().traffic() instanceof Traffic.OverTcp ? 2 * count : count;
    }

    private void addFlow(int flow, RoutedFlow row) {
        Traffic traffic = row.flow().traffic();
        frameBits[flow] = 8.0 * traffic.frameBytes();
        if (traffic instanceof Traffic.OverTcp over) {
            tcp[flow] = over.tcp();
            acksPerFrame[flow] = 1.0 / over.tcp().ackEvery();
        } else if (traffic instanceof Traffic.Udp udp) {
            udpFrames[flow] = udp.meanRateBps() / frameBits[flow];
        }
        int trafficClass = row.flow().trafficClass();
        for (int path = firstPath[flow]; path < firstPath[flow + 1]; path++) {
            Route route = row.routes().get(path - firstPath[flow]);
            share[path] = route.share();
            firstOwnHop[path] = hops + (row.flow().to().size() > 1 ? sharedHops(route, row.flowIndex()) : 0);
            double there = addLeg(route, false, trafficClass, frameBits[flow]);
            linkLoss[flow] += share[path] * (1 - legPass);
            firstAckHop[path] = hops;
            double back = tcp[flow] == null ? 0 : addLeg(route, true, trafficClass, ACK_BITS);
            firstHop[path + 1] = hops;
            baseDelaySeconds[flow] += share[path] * there;
            baseRttSeconds[flow] += share[path] * (there + back);
        }
    }

    private int sharedHops(Route route, int flowIndex) {
        int shared = 0;
        for (int hop = 0; hop < route.hops(); hop++) {
            if (multicastSeen[route.port(hop)] == flowIndex) {
                shared = hop + 1;
            }
            multicastSeen[route.port(hop)] = flowIndex;
        }
        return shared;
    }

    /** Adds the hops of one direction, and returns its delay through empty queues (equation 5). */
    private double addLeg(Route route, boolean acks, int trafficClass, double bits) {
        double seconds = jitterSeconds / 2;
        int previous = SEVERAL;
        legPass = 1;
        for (int hop = 0, end = route.hops(); hop < end; hop++) {
            int port = acks ? route.ackPort(hop) : route.port(hop);
            seconds += bits / servers.portBps[port] + servers.latencySeconds[port];
            legPass *= servers.linkPass[port];
            if (withAcks || !acks) {
                int at = servers.at(port, previous, trafficClass);
                server[hops++] = at;
                dataPaths[at] += acks ? 0 : 1;
                if (feeder[at] != previous) {
                    feeder[at] = feeder[at] == UNUSED ? previous : SEVERAL;
                }
                if (bits > largestFrameBits[at]) {
                    largestFrameBits[at] = bits;
                }
            }
            previous = port;
        }
        return seconds;
    }

    /**
     * Tells whether all that a server carries comes over one link that is no faster than itself. It is then never
     * overloaded, and of two equally full servers in a row the first holds the queue.
     */
    boolean isSheltered(int at) {
        return feeder[at] >= 0
                && servers.schedulers[servers.port[at]] == null
                && servers.portBps[feeder[at]] <= servers.peakBps(at);
    }

    /** Returns the first hop of a flow's first path. Its hops end where those of the next flow begin. */
    int firstHopOf(int flow) {
        return firstHop[firstPath[flow]];
    }
}
