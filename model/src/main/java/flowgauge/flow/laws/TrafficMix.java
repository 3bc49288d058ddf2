package flowgauge.flow.laws;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Selection;
import flowgauge.flow.state.State;
import flowgauge.flow.tcp.CongestionControl;
import flowgauge.scenario.TcpSettings;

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

    /** The servers that lose frames, and the sparse ones that are or could be congested. */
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

    /** The sum over connections of the square of their window in bits. */
    final double[] windowsSquared;

    /** How far a flow's window is below its cap, from 0 to 1: only such a flow probes the queue. */
    final double[] probing;

    /** The part of that which losses elsewhere cause: the sawtooth of such a flow only passes through. */
    final double[] passing;

    /** The part of its rate that a flow gives up when this server drops one of its frames. */
    final double[] cut;

    /** The sum over connections of the square of their term in {@link #cut}. */
    final double[] cutSquared;

    private final State state;
    private final Paths paths;

    TrafficMix(State state) {
        this.state = state;
        paths = state.paths;
        notable = new Selection(state.servers, paths);
        arrivals = new Arrivals(state);
        int count = state.servers.count;
        bps = new double[count];
        rate = new double[count];
        compressed = new double[count];
        windowBits = new double[count];
        logRtt = new double[count];
        logRttSquared = new double[count];
        perRtt = new double[count];
        ackWaitSeconds = new double[count];
        windowsSquared = new double[count];
        probing = new double[count];
        passing = new double[count];
        cut = new double[count];
        cutSquared = new double[count];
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
            clear(server);
        }
        boolean busy =
                isSparse(server) && (state.queues.isCongested(server) || state.fill(server) > LEAST_NOTABLE_FILL);
        notable.set(server, busy || state.rates.passed(server) < 1);
    }

    private void clear(int server) {
        bps[server] = 0;
        rate[server] = 0;
        compressed[server] = 0;
        windowBits[server] = 0;
        logRtt[server] = 0;
        logRttSquared[server] = 0;
        perRtt[server] = 0;
        ackWaitSeconds[server] = 0;
        windowsSquared[server] = 0;
        probing[server] = 0;
        passing[server] = 0;
        cut[server] = 0;
        cutSquared[server] = 0;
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
        double probes = state.belowCap(flow);
        double perLoss = probes == 0 ? 0 : probes / state.rates.dataLoss(flow);
        double perConnection = 1 / Math.max(1, state.senders.connections(flow));
        for (int hop = 0; hop < hops; hop++) {
            int server = notable.found[hop];
            double load = arriving * state.rates.admitted(server);
            double probesHere = perLoss * (1 - state.rates.admitted(server));
            double given = load * probesHere * CongestionControl.of(tcp).cut();
            bps[server] += load;
            rate[server] += load * state.rates.sentFrames(flow) * bits;
            compressed[server] += load * arrivals.ackCompression[flow];
            windowBits[server] += load * window;
            logRtt[server] += load * log;
            logRttSquared[server] += load * log * log;
            perRtt[server] += load * inverse;
            windowsSquared[server] += load * window * rtt;
            ackWaitSeconds[server] += load * ackWait;
            probing[server] += load * probes;
            passing[server] += load * Math.max(0, probes - probesHere);
            cut[server] += given;
            cutSquared[server] += given * given * perConnection;
            arriving *= state.rates.passed(server);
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
