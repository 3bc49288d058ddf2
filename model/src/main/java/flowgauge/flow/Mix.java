package flowgauge.flow;

import flowgauge.scenario.TcpSettings;

/**
 * What the data at each server consists of. Unless said otherwise, a figure is a sum over flows of their admitted bits
 * a second times some property, so that dividing by {@link #bps} gives the property's mean.
 */
final class Mix {
    /** The part of its window that a flow gives up at a loss event. */
    private static final double AIMD_CUT = 0.66;

    private static final double CUBIC_CUT = 0.38;

    /** Among more flows than this, trains overlap and their gaps and swings cancel. */
    private static final int MOST_SPARSE_FLOWS = 24;

    final Turns turns;

    /** By flow: the chance that its ACKs meet data in a queue, and so come back in bunches. */
    final double[] bunching;

    // By turn.
    final double[] turnBps;
    final double[] turnFrameBits;
    final double[] turnTrainBits;

    // By server.
    final double[] bps;

    /** The part of its capacity that data fills. */
    private final double[] dataFill;

    /** The rate of one connection; only at a server that drops. */
    final double[] rate;

    final double[] bunched;
    final double[] windowBits;
    final double[] logRtt;
    final double[] logRttSquared;
    final double[] perRtt;
    final double[] ackWaitSeconds;

    /** The sum over connections of the square of their window in bits. */
    final double[] windowsSquared;

    /** How far a flow's window is below its cap, from 0 to 1: only such a flow probes the queue. */
    final double[] probing;

    /** The part of its rate that a flow gives up when this server drops one of its frames. */
    final double[] cut;

    /** The sum over connections of the square of their term in {@link #cut}. */
    final double[] cutSquared;

    private final State state;
    private final Paths paths;

    Mix(State state) {
        this.state = state;
        paths = state.paths;
        turns = new Turns(state.servers, paths);
        bunching = new double[paths.flowCount];
        turnBps = new double[turns.count];
        turnFrameBits = new double[turns.count];
        turnTrainBits = new double[turns.count];
        int count = state.servers.count;
        bps = new double[count];
        dataFill = new double[count];
        rate = new double[count];
        bunched = new double[count];
        windowBits = new double[count];
        logRtt = new double[count];
        logRttSquared = new double[count];
        perRtt = new double[count];
        ackWaitSeconds = new double[count];
        windowsSquared = new double[count];
        probing = new double[count];
        cut = new double[count];
        cutSquared = new double[count];
    }

    /** Takes stock of the present traffic. */
    void survey(Component component) {
        for (int server : component.servers) {
            clear(server);
        }
        for (int flow : component.flows) {
            for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
                add(flow, path);
            }
        }
    }

    private void clear(int server) {
        double dataBps = state.offeredBps[server] - Paths.ACK_BITS * state.offeredFrames[server];
        dataFill[server] = Math.min(1, Math.max(0, dataBps) * state.admitted[server] / state.capacityBps(server));
        bps[server] = 0;
        rate[server] = 0;
        bunched[server] = 0;
        windowBits[server] = 0;
        logRtt[server] = 0;
        logRttSquared[server] = 0;
        perRtt[server] = 0;
        ackWaitSeconds[server] = 0;
        windowsSquared[server] = 0;
        probing[server] = 0;
        cut[server] = 0;
        cutSquared[server] = 0;
        for (int turn = turns.first[server]; turn >= 0; turn = turns.next[turn]) {
            turnBps[turn] = 0;
            turnFrameBits[turn] = 0;
            turnTrainBits[turn] = 0;
        }
    }

    private void add(int flow, int path) {
        double clear = 1;
        double ackWait = 0;
        for (int hop = paths.firstAckHop[path], end = paths.firstHop[path + 1]; hop < end; hop++) {
            clear *= 1 - dataFill[paths.server[hop]];
            ackWait += state.waitSeconds[paths.server[hop]];
        }
        bunching[flow] = 1 - clear;
        double bits = paths.frameBits[flow];
        double arriving = state.totalFrames[flow] * paths.share[path] * bits;
        if (arriving == 0) {
            return;
        }
        TcpSettings tcp = paths.tcp[flow];
        double rtt = state.rttSeconds[flow];
        double window = state.sentFrames[flow] * rtt;
        double train = tcp == null ? 0 : Math.max(0, window - 1) * bits * bunching[flow];
        double log = Math.log(rtt);
        double inverse = 1 / rtt;
        double probes = tcp == null ? 0 : state.belowCap(flow);
        double cutPerLoss = tcp == null || probes == 0 ? 0 : probes * cutOf(tcp) / state.dataLoss[flow];
        for (int hop = paths.firstHop[path], end = paths.firstAckHop[path]; hop < end; hop++) {
            int server = paths.server[hop];
            double load = hop < paths.firstOwnHop[path] ? 0 : arriving * state.admitted[server];
            int turn = turns.ofHop[hop];
            turnBps[turn] += load;
            turnFrameBits[turn] += load * bits;
            if (tcp != null) {
                turnTrainBits[turn] += load * train;
                bps[server] += load;
                bunched[server] += load * bunching[flow];
                windowBits[server] += load * window * bits;
                logRtt[server] += load * log;
                logRttSquared[server] += load * log * log;
                perRtt[server] += load * inverse;
                windowsSquared[server] += load * window * bits * rtt;
                ackWaitSeconds[server] += load * ackWait;
                probing[server] += load * probes;
                if (state.drop[server] > 0) {
                    double given = load * cutPerLoss * (1 - state.admitted[server]);
                    rate[server] += load * state.sentFrames[flow] * bits;
                    cut[server] += given;
                    cutSquared[server] += given * given / Math.max(1, state.connections[flow]);
                }
            }
            arriving *= state.passed[server];
        }
    }

    private static double cutOf(TcpSettings tcp) {
        return tcp.variant() == TcpSettings.Variant.CUBIC ? CUBIC_CUT : AIMD_CUT;
    }

    /** Tells whether few enough flows cross a server for single trains to shape its queue. */
    boolean isSparse(int server) {
        return paths.dataPaths[server] <= MOST_SPARSE_FLOWS;
    }

    /** Returns the mean over a server's TCP data of one of the sums, or 0 if it has none. */
    double mean(double[] sums, int server) {
        return bps[server] > 0 ? sums[server] / bps[server] : 0;
    }
}
