package flowgauge.flow.laws;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Selection;
import flowgauge.flow.state.State;
import flowgauge.scenario.TcpSettings;
import java.util.ArrayList;
import java.util.List;

/**
 * What the TCP data consists of at the {@link #notable} servers; elsewhere all figures are 0. Unless said otherwise, a
 * figure is a sum over flows of their admitted bits a second times some property, so that dividing by {@link #bps}
 * gives the property's mean.
 */
final class TrafficMix {

    /** Among more flows than this, bursts overlap and their gaps and swings cancel. */
    private static final int MOST_SPARSE_FLOWS = 24;

    /** No correction takes so much of a server's time that one less full than this could be congested. */
    private static final double LEAST_NOTABLE_FILL = 0.25;

    /** The servers that drop or mark, the sparse ones that are or could be congested, and all congested ones that matter. */
    final Selection notable;

    final Arrivals arrivals;

    // By server.
    final double[] bps;

    /** The rate of one connection. */
    final double[] rate;

    final double[] compressed;
    final double[] windowBits;
    final double[] logRtt;
    final double[] logRttSquared;
    final double[] perRtt;
    final double[] ackWaitSeconds;

    /** How far a flow's window is below its cap, from 0 to 1: only such a flow probes the queue. */
    final double[] probing;

    /** The part of that which losses elsewhere cause: the sawtooth of such a flow only passes through. */
    final double[] passing;

    /** The part of its rate that a flow gives up when this server drops one of its frames. */
    final double[] cut;

    /** The sum over connections of the square of their term in {@link #cut}. */
    final double[] cutSquared;

    /** Whether a flow paces. */
    final double[] paced;
    /** The part of its time that a flow waits for its timer; at sparse servers only. */
    final double[] stalled;
    /** The number of connections. */
    final double[] connections;
    /** The sum over the connections that probe this queue of a frame's bits, and of those over their RTT. */
    final double[] growthBits;

    final double[] growthBps;

    private final List<double[]> sums = new ArrayList<>();
    private final Connections senders;
    private final State state;
    private final Paths paths;

    TrafficMix(State state, Connections senders) {
        this.state = state;
        this.senders = senders;
        paths = state.paths;
        notable = new Selection(state.servers, paths);
        arrivals = new Arrivals(state);
        bps = newSum();
        rate = newSum();
        compressed = newSum();
        windowBits = newSum();
        logRtt = newSum();
        logRttSquared = newSum();
        perRtt = newSum();
        ackWaitSeconds = newSum();

        probing = newSum();
        passing = newSum();
        cut = newSum();
        cutSquared = newSum();
        paced = newSum();
        stalled = newSum();
        connections = newSum();
        growthBits = newSum();
        growthBps = newSum();
    }

    private double[] newSum() {
        double[] sum = new double[state.servers.count];
        sums.add(sum);
        return sum;
    }

    /** Takes stock of the present traffic. */
    void survey(Component component) {
        arrivals.survey(component);
        for (int server : component.servers) {
            choose(server);
        }
        notable.update(component);
        for (int flow : component.flows) {
            add(flow);
        }
    }

    private void choose(int server) {
        if (notable.has(server)) {
            for (double[] sum : sums) {
                sum[server] = 0;
            }
        }
        boolean congested = state.queues.isCongested(server);
        boolean busy = isSparse(server)
                ? congested || state.fill(server) > LEAST_NOTABLE_FILL
                : congested && senders.anyPaces();
        notable.set(server, busy || state.rates.passed(server) < 1 || state.queues.signals(server));
    }

    private void add(int flow) {
        TcpSettings tcp = paths.tcp[flow];
        for (int path = paths.firstPath[flow]; tcp != null && path < paths.firstPath[flow + 1]; path++) {
            int hops = notable.find(Paths.dataWay(path));
            if (hops > 0 && state.rates.totalFrames(flow) > 0) {
                add(flow, tcp, path, hops);
            }
        }
    }

    private void add(int flow, TcpSettings tcp, int path, int hops) {
        double bits = paths.frameBits[flow];
        double arriving = state.rates.totalFrames(flow) * paths.share[path] * bits;
        double rtt = state.rates.rttSeconds(flow);
        double window = state.rates.sentFrames(flow) * rtt * bits;
        double log = Math.log(rtt);
        double inverse = 1 / rtt;
        double ackWait = state.rates.wayWaitSeconds(Paths.ackWay(path));
        double probes = senders.paces(flow) ? 0 : state.belowCap(flow);
        double marks = state.rates.marks(flow);
        double perSignal = probes == 0 ? 0 : probes / (state.rates.dataLoss(flow) + marks);
        double cutPart = probes == 0 ? 0 : senders.control(flow).cut(marks);
        boolean paces = senders.paces(flow);
        double perConnection = 1 / Math.max(1, state.senders.connections(flow));
        for (int hop = 0; hop < hops; hop++) {
            int server = notable.found[hop];
            int lane = tcp.isEcnCapable() && paths.carriesEct[server] ? state.servers.ectLane(server) : server;
            double load = arriving * state.rates.laneAdmitted(lane);
            double marksHere = lane == server ? 0 : state.queues.marking.signal(server);
            double probesHere = perSignal * (1 - state.rates.laneAdmitted(lane) + marksHere);
            double given = load * probesHere * cutPart;
            double count = state.senders.connections(flow) * paths.share[path];
            paced[server] += paces ? load : 0;
            stalled[server] += probesHere > 0 && isSparse(server) ? load * senders.stalledPart(flow) : 0;
            connections[server] += count;
            growthBits[server] += count * probesHere * bits;
            growthBps[server] += count * probesHere * bits * inverse;
            bps[server] += load;
            rate[server] += load * state.rates.sentFrames(flow) * bits;
            compressed[server] += load * arrivals.ackCompression[flow];
            windowBits[server] += load * window;
            logRtt[server] += load * log;
            logRttSquared[server] += load * log * log;
            perRtt[server] += load * inverse;

            ackWaitSeconds[server] += load * ackWait;
            probing[server] += load * probes;
            passing[server] += load * Math.max(0, probes - probesHere);
            cut[server] += given;
            cutSquared[server] += given * given * perConnection;
            arriving *= state.rates.lanePassed(lane);
        }
    }

    /** Tells whether few enough flows cross a server for single bursts to shape its queue. */
    boolean isSparse(int server) {
        return paths.dataPaths[server] <= MOST_SPARSE_FLOWS;
    }

    /** Returns the share of a server's TCP data that a typical frame's connection has: 1 over n among n equals. */
    double concentration(int server) {
        return bps[server] > 0 ? Math.min(1, mean(rate, server) / bps[server]) : 0;
    }

    /** Returns the mean over a server's TCP data of one of the sums, or 0 if it has none. */
    double mean(double[] sums, int server) {
        return bps[server] > 0 ? sums[server] / bps[server] : 0;
    }
}
