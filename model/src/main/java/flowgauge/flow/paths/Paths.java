package flowgauge.flow.paths;

import flowgauge.routing.Network;
import flowgauge.routing.Route;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Flow;
import flowgauge.scenario.TcpSettings;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The servers that each flow crosses, in flat arrays. A flow has one path for each of its routes. A path has two ways,
 * one for its data and one for its ACKs, and a way is two {@link Legs legs} that meet at the route's busiest node.
 */
public final class Paths {
    public static final double ACK_BITS = 8.0 * Wire.ACK_BYTES;

    private static final int SAMPLED_FLOWS = 2000;

    public final Inputs inputs;
    public final Legs legs;
    public final int flowCount;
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

    /** By path: the part of its flow's frames that it takes. */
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

    private boolean anyEct;
    private final Servers servers;
    private final boolean withAcks;
    private final boolean[] sheltered;

    /** By node: the number of routes that enter it. */
    private final int[] visits;

    /** By port: the last multicast flow that was seen on it. */
    private final int[] multicastSeen;

    /** The servers of the way in hand, the part of its frames that its links deliver, and its least rate. */
    private final int[] wayServers;

    private double wayPass;
    private double wayBps;

    public Paths(Network network, List<RoutedFlow> rows, Servers servers, boolean withAcks) {
        this.servers = servers;
        this.withAcks = withAcks;
        inputs = new Inputs(servers);
        legs = new Legs(servers, inputs);
        jitterSeconds = network.scenario().defaults().hostJitterSeconds();
        RoutedFlow[] flows = rows.toArray(new RoutedFlow[0]);
        flowCount = flows.length;
        firstPath = new int[flowCount + 1];
        visits = new int[network.nodes().size()];
        int longest = 0;
        for (int flow = 0; flow < flowCount; flow++) {
            longest = measure(flow, flows[flow], longest);
        }
        wayServers = new int[longest];
        int pathCount = firstPath[flowCount];
        tcp = new TcpSettings[flowCount];
        udpFrames = new double[flowCount];
        frameBits = new double[flowCount];
        acksPerFrame = new double[flowCount];
        baseDelaySeconds = new double[flowCount];
        linkLoss = new double[flowCount];
        baseRttSeconds = new double[flowCount];
        share = new double[pathCount];
        branches = new boolean[pathCount];
        head = new int[2 * pathCount];
        tail = new int[2 * pathCount];
        entry = new int[2 * pathCount];
        junction = new int[2 * pathCount];
        largestFrameBits = new double[servers.count];
        dataPaths = new int[servers.count];
        carriesTcp = new boolean[servers.count];
        carriesEct = new boolean[servers.count];
        perHostBps = new double[flowCount];
        slowestBps = new double[flowCount];
        multicastSeen = new int[servers.portBps.length];
        Arrays.fill(multicastSeen, -1);
        for (int flow = 0; flow < flowCount; flow++) {
            addFlow(flow, flows[flow]);
        }
        sheltered = new boolean[servers.count];
        for (int server = 0; server < servers.count; server++) {
            sheltered[server] = hasOneSlowFeed(server);
        }
    }

    public static int dataWay(int path) {
        return 2 * path;
    }

    public static int ackWay(int path) {
        return 2 * path + 1;
    }

    /** Counts a flow's paths and its visits to nodes, and returns the most hops so far. */
    private int measure(int flow, RoutedFlow row, int longest) {
        List<Route> routes = row.routes();
        firstPath[flow + 1] = firstPath[flow] + routes.size();
        int most = longest;
        // A sample shows well enough which nodes are busy.
        boolean counts = flow % (1 + flowCount / SAMPLED_FLOWS) == 0;
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            int hops = route.hops();
            most = Math.max(most, hops);
            for (int hop = 0; counts && hop < hops; hop++) {
                visits[servers.nextNode[route.port(hop)]]++;
            }
        }
        return most;
    }

    private void addFlow(int flow, RoutedFlow row) {
        Flow stated = row.flow();
        Traffic traffic = stated.traffic();
        frameBits[flow] = 8.0 * traffic.frameBytes();
        if (traffic instanceof Traffic.OverTcp over) {
            tcp[flow] = over.tcp();
            acksPerFrame[flow] = 1.0 / over.tcp().ackEvery();
        } else if (traffic instanceof Traffic.Udp udp) {
            udpFrames[flow] = udp.meanRateBps() / frameBits[flow];
        }
        for (int path = firstPath[flow]; path < firstPath[flow + 1]; path++) {
            Route route = row.routes().get(path - firstPath[flow]);
            share[path] = route.share();
            int shared = stated.to().size() > 1 ? sharedHops(route, row.flowIndex()) : 0;
            branches[path] = shared > 0;
            int split = shared > 0 ? shared : hopsToBusiestNode(route);
            double there = follow(route, false, row, frameBits[flow]);
            slowestBps[flow] += share[path] * wayBps;
            perHostBps[flow] += share[path] / servers.portBps[route.port(0)];
            linkLoss[flow] += share[path] * (1 - wayPass);
            addWay(dataWay(path), route.hops(), split, frameBits[flow], tcp[flow]);
            double back = tcp[flow] == null ? 0 : follow(route, true, row, ACK_BITS);
            if (tcp[flow] != null && withAcks) {
                addWay(ackWay(path), route.hops(), Math.max(1, route.hops() - split), ACK_BITS, null);
            }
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

    private int hopsToBusiestNode(Route route) {
        int hops = 1;
        int most = 0;
        for (int hop = 0, end = route.hops() - 1; hop < end; hop++) {
            int count = visits[servers.nextNode[route.port(hop)]];
            if (count > most) {
                most = count;
                hops = hop + 1;
            }
        }
        return hops;
    }

    /** Takes one direction of a route in hand, and returns its delay through empty queues (equation 5). */
    private double follow(Route route, boolean acks, RoutedFlow row, double bits) {
        int trafficClass = row.flow().trafficClass();
        int stream = FlowQueues.stream(row, acks);
        double slowest = Double.POSITIVE_INFINITY;
        double seconds = jitterSeconds / 2;
        double pass = 1;
        int previous = -1;
        for (int hop = 0, end = route.hops(); hop < end; hop++) {
            int port = acks ? route.ackPort(hop) : route.port(hop);
            seconds += bits / servers.portBps[port] + servers.latencySeconds[port];
            pass *= servers.linkPass[port];
            wayServers[hop] = servers.at(port, previous, trafficClass, stream);
            double bps = servers.peakBps(wayServers[hop]);
            slowest = bps < slowest ? bps : slowest;
            previous = port;
        }
        wayPass = pass;
        wayBps = slowest;
        return seconds;
    }

    /** Stores the way in hand, with so many hops in its first leg. {@code sender} is null unless it is TCP data. */
    private void addWay(int way, int hops, int split, double bits, @Nullable TcpSettings sender) {
        boolean ect = sender != null && sender.isEcnCapable();
        int data = 1 - way % 2;
        int out = Legs.EMPTY;
        int in = Legs.EMPTY;
        for (int hop = 0; hop < hops; hop++) {
            int at = wayServers[hop < split ? hop : hops - 1 - hop + split];
            int lane = at;
            if (ect && servers.fifo[at].aqm().kind() != Aqm.Kind.DROP_TAIL) {
                lane = servers.ectLane(at);
                carriesEct[at] = true;
                anyEct = true;
            }
            if (hop < split) {
                out = legs.extend(out, lane, true);
            } else {
                in = legs.extend(in, lane, false);
            }
            dataPaths[at] += data;
            carriesTcp[at] |= sender != null;
            if (bits > largestFrameBits[at]) {
                largestFrameBits[at] = bits;
            }
        }
        head[way] = out;
        tail[way] = in;
        entry[way] = inputs.of(wayServers[0], data == 1 ? Inputs.OWN_DATA : Inputs.OWN_ACKS);
        junction[way] = split < hops ? inputs.of(wayServers[split], servers.port[wayServers[split - 1]]) : Inputs.NONE;
    }

    /** Tells whether ECN-capable data meets AQM anywhere. */
    public boolean anyEct() {
        return anyEct;
    }

    private boolean hasOneSlowFeed(int server) {
        int input = inputs.first[server];
        return input != Inputs.NONE
                && inputs.next[input] == Inputs.NONE
                && servers.schedulers[servers.port[server]] == null
                && inputs.feedBps(input) <= servers.peakBps(server);
    }

    /** Shelters the queues of each scheduler that one link feeds no faster than it serves. The paper lets them compete. */
    public void shelterSchedulers() {
        double[] wantedBps = new double[servers.count];
        double[] givenBps = new double[servers.count];
        for (int port = 0; port < servers.schedulers.length; port++) {
            if (servers.schedulers[port] != null && keepsUp(port, wantedBps, givenBps)) {
                Arrays.fill(sheltered, servers.first[port], servers.first[port + 1], true);
            }
        }
    }

    private boolean keepsUp(int port, double[] wantedBps, double[] givenBps) {
        int feed = Inputs.NONE;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            for (int input = inputs.first[server]; input != Inputs.NONE; input = inputs.next[input]) {
                feed = feed == Inputs.NONE ? input : feed;
                // What it gets when it alone is busy shows any shaper above it.
                wantedBps[server] = servers.portBps[port];
                servers.divide(port, wantedBps, any -> 1, givenBps);
                wantedBps[server] = 0;
                if (!inputs.haveOneFeed(input, feed) || inputs.feedBps(input) > givenBps[server]) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Tells whether all that a server carries comes over one link that is no faster than itself. It is then never
     * overloaded, and of two equally full servers in a row the first holds the queue.
     */
    public boolean isSheltered(int server) {
        return sheltered[server];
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
