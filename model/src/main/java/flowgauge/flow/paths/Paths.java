package flowgauge.flow.paths;

import flowgauge.routing.Network;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The servers that each flow crosses, in flat arrays. A flow has one path for each of its routes. A path has two ways,
 * one for its data and one for its ACKs, and a way is two {@link Legs legs} that meet at the route's busiest node.
 */
public final class Paths {
    public static final double ACK_BITS = 8.0 * Wire.ACK_BYTES;

    public final Inputs inputs;
    public final Legs legs;
    public final int flowCount;
    public final boolean withAcks;
    public final double jitterSeconds;

    /** By flow: its first path. One more entry ends the last flow. */
    public final int[] firstPath;

    /** By flow: its TCP settings, or null for UDP. */
    public final @Nullable TcpSettings[] tcp;

    /** By flow: the long-run frames a second of a UDP source. */
    public final double[] udpFrames;

    public final double[] frameBits;
    public final double[] acksPerFrame;

    /** By flow: the one-way delay and the round trip through empty queues. */
    public final double[] baseDelaySeconds;

    public final double[] baseRttSeconds;

    /** By flow: the part of its data that the links lose. */
    public final double[] linkLoss;

    /** By path: its flow, and the part of that flow's frames that it takes. */
    public final int[] flowOf;

    public final double[] share;

    /** By path: whether an earlier receiver of the same multicast flow has loaded its first leg already. */
    public final boolean[] branches;

    /** By way: its outward and its inward leg. Both are empty where there are no ACKs. */
    public final int[] head;

    public final int[] tail;

    /** By way: the inputs by which it enters its first leg and its second. */
    public final int[] entry;

    public final int[] junction;

    /** By server: the largest frame that crosses it, or 0 if none does. */
    public final double[] largestFrameBits;

    /** By server: the number of paths whose data crosses it. */
    public final int[] dataPaths;

    /** By server: whether some of that data is TCP's. */
    public final boolean[] carriesTcp;

    /** By server: whether it has AQM and some of that data is ECN-capable. */
    public final boolean[] carriesEct;
    /** By flow: the rate of the slowest server that its data crosses. */
    public final double[] slowestBps;

    /** By flow: one over the rate of its host's link. */
    public final double[] perHostBps;

    private final boolean anyEct;
    private final Servers servers;
    private final Shelter shelter;

    public Paths(Network network, RoutedFlow[] flows, Servers servers, boolean withAcks) {
        this.servers = servers;
        this.withAcks = withAcks;
        jitterSeconds = network.scenario().defaults().hostJitterSeconds();
        flowCount = flows.length;
        Ways ways = new Ways(network, flows, servers);
        inputs = ways.inputs;
        legs = ways.legs;
        firstPath = ways.firstPath;
        head = ways.head;
        tail = ways.tail;
        entry = ways.entry;
        junction = ways.junction;
        branches = ways.branches;
        flowOf = new int[branches.length];
        share = new double[branches.length];
        tcp = new TcpSettings[flowCount];
        udpFrames = new double[flowCount];
        frameBits = new double[flowCount];
        acksPerFrame = new double[flowCount];
        perHostBps = new double[flowCount];
        for (int flow = 0; flow < flowCount; flow++) {
            addFlow(flow, flows[flow], ways);
        }
        anyEct = legs.anyEct;
        largestFrameBits = new double[servers.count];
        dataPaths = new int[servers.count];
        carriesTcp = new boolean[servers.count];
        carriesEct = new boolean[servers.count];
        surveyServers();
        slowestBps = new double[flowCount];
        linkLoss = new double[flowCount];
        surveyLinks();
        baseDelaySeconds = unloadedSeconds(false);
        baseRttSeconds = unloadedSeconds(true);
        for (int flow = 0; flow < flowCount; flow++) {
            baseRttSeconds[flow] = baseDelaySeconds[flow] + (tcp[flow] == null ? 0 : baseRttSeconds[flow]);
        }
        shelter = new Shelter(servers, inputs);
    }

    public static int dataWay(int path) {
        return 2 * path;
    }

    public static int ackWay(int path) {
        return 2 * path + 1;
    }

    /**
     * Adds to some flows the mean over their paths of a sum along legs.
     *
     * @param forAcks how much the ACKs' way counts beside the data's
     */
    public void addSums(int first, int end, double[] byLeg, double forAcks, double[] byFlow) {
        addSums(first, end, head, tail, byLeg, forAcks, byFlow);
    }

    /** Does the same with the inputs by which ways enter their legs. */
    public void addEntries(int first, int end, double[] byInput, double[] byFlow) {
        addSums(first, end, entry, junction, byInput, 1, byFlow);
    }

    private void addSums(int first, int end, int[] one, int[] other, double[] values, double forAcks, double[] byFlow) {
        for (int path = firstPath[first], last = firstPath[end]; path < last; path++) {
            int way = 2 * path;
            double data = values[one[way]] + values[other[way]];
            double acks = values[one[way + 1]] + values[other[way + 1]];
            byFlow[flowOf[path]] += share[path] * (data + forAcks * acks);
        }
    }

    /** Sets for some flows the part of their data, or of their ACKs, that is stopped by legs that pass given parts. */
    public void setStopped(int first, int end, double[] passByLeg, boolean acks, double[] byFlow) {
        Arrays.fill(byFlow, first, end, 0);
        int side = acks ? 1 : 0;
        for (int path = firstPath[first], last = firstPath[end]; path < last; path++) {
            int way = 2 * path + side;
            byFlow[flowOf[path]] += share[path] * (1 - passByLeg[head[way]] * passByLeg[tail[way]]);
        }
    }

    private void addFlow(int flow, RoutedFlow row, Ways ways) {
        Traffic traffic = row.flow().traffic();
        TcpSettings sender = traffic instanceof Traffic.OverTcp over ? over.tcp() : null;
        tcp[flow] = sender;
        frameBits[flow] = 8.0 * traffic.frameBytes();
        if (sender != null) {
            acksPerFrame[flow] = 1.0 / sender.ackEvery();
        } else if (traffic instanceof Traffic.Udp udp) {
            udpFrames[flow] = udp.meanRateBps() / frameBits[flow];
        }
        for (int path = firstPath[flow]; path < firstPath[flow + 1]; path++) {
            Route route = row.routes().get(path - firstPath[flow]);
            flowOf[path] = flow;
            share[path] = route.share();
            perHostBps[flow] += share[path] / servers.portBps[route.port(0)];
            ways.lay(path, route, row, sender != null && sender.isEcnCapable(), sender != null && withAcks);
        }
    }

    /** Notes what crosses each leg, and hands that on to its server and its parent. */
    private void surveyServers() {
        double[] bits = new double[legs.count];
        int[] data = new int[legs.count];
        int[] overTcp = new int[legs.count];
        for (int path = 0; path < share.length; path++) {
            int flow = flowOf[path];
            int out = head[2 * path];
            int in = tail[2 * path];
            bits[out] = bits[out] > frameBits[flow] ? bits[out] : frameBits[flow];
            bits[in] = bits[in] > frameBits[flow] ? bits[in] : frameBits[flow];
            data[out]++;
            data[in]++;
            overTcp[out] += tcp[flow] == null ? 0 : 1;
            overTcp[in] += tcp[flow] == null ? 0 : 1;
        }
        for (int leg = legs.count - 1; leg > Legs.EMPTY; leg--) {
            int server = legs.server[leg];
            int parent = legs.parent[leg];
            // A leg without data has ACKs, and no frame is smaller.
            double most = bits[leg] > ACK_BITS ? bits[leg] : ACK_BITS;
            largestFrameBits[server] = most > largestFrameBits[server] ? most : largestFrameBits[server];
            bits[parent] = most > bits[parent] ? most : bits[parent];
            dataPaths[server] += data[leg];
            data[parent] += data[leg];
            carriesTcp[server] |= overTcp[leg] > 0;
            overTcp[parent] += overTcp[leg];
            carriesEct[server] |= legs.lane[leg] != server;
        }
    }

    private void surveyLinks() {
        double[] pass = new double[legs.count];
        double[] bps = new double[legs.count];
        pass[Legs.EMPTY] = 1;
        bps[Legs.EMPTY] = Double.POSITIVE_INFINITY;
        for (int leg = 1; leg < legs.count; leg++) {
            int server = legs.server[leg];
            pass[leg] = pass[legs.parent[leg]] * servers.linkPass[servers.port[server]];
            bps[leg] = Math.min(bps[legs.parent[leg]], servers.peakBps(server));
        }
        setStopped(0, flowCount, pass, false, linkLoss);
        for (int path = 0; path < share.length; path++) {
            slowestBps[flowOf[path]] += share[path] * Math.min(bps[head[2 * path]], bps[tail[2 * path]]);
        }
    }

    /** Returns each flow's delay through empty queues (equation 5), or that of ACKs against its direction. */
    private double[] unloadedSeconds(boolean back) {
        double[] latency = new double[legs.count];
        double[] perBps = new double[legs.count];
        for (int leg = 1; leg < legs.count; leg++) {
            int port = back ? Port.reverse(servers.port[legs.server[leg]]) : servers.port[legs.server[leg]];
            latency[leg] = latency[legs.parent[leg]] + servers.latencySeconds[port];
            perBps[leg] = perBps[legs.parent[leg]] + 1 / servers.portBps[port];
        }
        double[] seconds = new double[flowCount];
        for (int path = 0; path < share.length; path++) {
            int out = head[2 * path];
            int in = tail[2 * path];
            double bits = back ? ACK_BITS : frameBits[flowOf[path]];
            seconds[flowOf[path]] += share[path]
                    * (jitterSeconds / 2 + (latency[out] + latency[in]) + bits * (perBps[out] + perBps[in]));
        }
        return seconds;
    }

    /** Tells whether ECN-capable data meets AQM anywhere. */
    public boolean anyEct() {
        return anyEct;
    }

    /** Shelters the queues of each scheduler that one link feeds no faster than it serves. The paper lets them compete. */
    public void shelterSchedulers() {
        shelter.addSchedulers();
    }

    /**
     * Tells whether all that a server carries comes over one link that is no faster than itself. It is then never
     * overloaded, and of two equally full servers in a row the first holds the queue.
     */
    public boolean isSheltered(int server) {
        return shelter.sheltered[server];
    }

    /** Returns the servers of a way, in the order in which frames cross them. */
    public int[] serversOf(int way) {
        int[] found = new int[hopsOf(head[way]) + hopsOf(tail[way])];
        int hop = hopsOf(head[way]);
        for (int leg = head[way], i = hop; leg != Legs.EMPTY; leg = legs.parent[leg]) {
            found[--i] = legs.server[leg];
        }
        for (int leg = tail[way]; leg != Legs.EMPTY; leg = legs.parent[leg]) {
            found[hop++] = legs.server[leg];
        }
        return found;
    }

    private int hopsOf(int leg) {
        int hops = 0;
        for (int at = leg; at != Legs.EMPTY; at = legs.parent[at]) {
            hops++;
        }
        return hops;
    }
}
