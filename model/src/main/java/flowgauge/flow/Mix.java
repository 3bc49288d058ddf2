package flowgauge.flow;

import flowgauge.scenario.TcpSettings;
import java.util.Arrays;

/**
 * What the data at each server and turn consists of. Each figure is a sum over flows of their admitted bits a second
 * times one property of the flow. Unless said otherwise, UDP counts as 0.
 */
final class Mix {
    /** 1, also for UDP. */
    static final int DATA = 0;

    /** Also for UDP. */
    static final int FRAME_BITS = 1;

    /** The bits that follow a frame back to back, were its whole window one train, times {@link #BUNCHED}. */
    static final int TRAIN_BITS = 2;

    /** 1. */
    static final int TCP = 3;

    static final int WINDOW_BITS = 4;

    /** The window times the round trip, so that the sum is that of the squares of the connections' windows. */
    static final int WINDOW_SQUARES = 5;

    /** The flow's {@link #bunching}. */
    static final int BUNCHED = 6;

    static final int LOG_RTT = 7;
    static final int LOG_RTT_SQUARED = 8;

    /** One over the round trip. This and the following are summed only where frames are lost. */
    static final int PER_RTT = 9;

    static final int ACK_WAIT_SECONDS = 10;

    /** How far a flow's window is below its cap, from 0 to 1: only such a flow probes the queue. */
    static final int PROBING = 11;

    /** The rate of one connection. */
    static final int RATE = 12;

    /** The part of its rate that a flow gives up at a loss event, over its loss. */
    static final int CUT = 13;

    /** The square of that times the rate of one connection. */
    static final int CUT_SQUARES = 14;

    private static final int WIDTH = 15;

    /** The part of its window that a flow gives up at a loss event. */
    private static final double AIMD_CUT = 0.66;

    private static final double CUBIC_CUT = 0.38;

    /** Among more flows than this, trains overlap and their gaps and swings cancel. */
    private static final int MOST_SPARSE_FLOWS = 24;

    /** By flow: the chance that its ACKs meet data in a queue, and so come back in bunches. */
    final double[] bunching;

    private final State state;
    private final Paths paths;
    private final Legs legs;
    private final Turns turns;

    // Rows of all properties. Those of legs and turns count what arrives, and are empty between surveys.
    private final double[] ofFlow = new double[WIDTH];
    private final double[] ofLeg;
    private final double[] arriving;
    private final double[] ofServer;

    /** By turn: its first three figures. */
    private final double[] ofTurn;

    /** By leg: the chance that a frame meets no data on it. */
    private final double[] clear;

    /** By server: the same. */
    private final double[] clearAt;

    /** How many properties the present survey sums. */
    private int width;

    Mix(State state) {
        this.state = state;
        paths = state.paths;
        legs = paths.legs;
        turns = paths.turns;
        bunching = new double[paths.flowCount];
        ofLeg = new double[Math.multiplyExact(WIDTH, legs.count)];
        arriving = new double[Math.multiplyExact(WIDTH, turns.count)];
        ofServer = new double[WIDTH * state.servers.count];
        ofTurn = new double[TCP * turns.count];
        clear = State.filled(legs.count, 1);
        clearAt = new double[state.servers.count];
    }

    /** Takes stock of the present traffic. */
    void survey(Component component) {
        width = PER_RTT;
        for (int server : component.servers) {
            prepare(server);
        }
        for (int leg : component.legs) {
            multiplyClear(leg);
        }
        for (int flow : component.flows) {
            add(flow);
        }
        for (int i = component.legs.length - 1; i >= 0; i--) {
            unload(component.legs[i]);
        }
        for (int server : component.servers) {
            gather(server);
        }
    }

    private void prepare(int server) {
        double dataBps = state.offeredBps[server] - Paths.ACK_BITS * state.offeredFrames[server];
        clearAt[server] = 1 - Math.min(1, Math.max(0, dataBps) * state.admitted[server] / state.capacityBps(server));
        width = state.passed[server] < 1 ? WIDTH : width;
    }

    private void multiplyClear(int leg) {
        clear[leg] = clear[legs.parent[leg]] * clearAt[legs.server[leg]];
    }

    private void add(int flow) {
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            int back = Paths.ackWay(path);
            bunching[flow] = 1 - clear[paths.head[back]] * clear[paths.tail[back]];
            double bps = state.totalFrames[flow] * paths.share[path] * paths.frameBits[flow];
            if (bps > 0) {
                describe(flow, back);
                int way = Paths.dataWay(path);
                double halfway = bps * state.propagation.pass[paths.head[way]];
                add(paths.branches[path] ? 0 : bps, ofFlow, 0, ofLeg, paths.head[way]);
                add(halfway, ofFlow, 0, arriving, paths.junction[way]);
                add(halfway, ofFlow, 0, ofLeg, paths.tail[way]);
            }
        }
    }

    private void describe(int flow, int ackWay) {
        double[] row = ofFlow;
        double bits = paths.frameBits[flow];
        row[DATA] = 1;
        row[FRAME_BITS] = bits;
        TcpSettings tcp = paths.tcp[flow];
        if (tcp == null) {
            Arrays.fill(row, TRAIN_BITS, WIDTH, 0);
            return;
        }
        double rtt = state.rttSeconds[flow];
        double window = state.sentFrames[flow] * rtt;
        double log = Math.log(rtt);
        row[TRAIN_BITS] = window > 1 ? (window - 1) * bits * bunching[flow] : 0;
        row[TCP] = 1;
        row[WINDOW_BITS] = window * bits;
        row[WINDOW_SQUARES] = window * bits * rtt;
        row[BUNCHED] = bunching[flow];
        row[LOG_RTT] = log;
        row[LOG_RTT_SQUARED] = log * log;
        if (width == WIDTH) {
            double probes = state.belowCap(flow);
            double cut = probes == 0 ? 0 : probes * cutOf(tcp) / state.dataLoss[flow];
            row[PER_RTT] = 1 / rtt;
            row[ACK_WAIT_SECONDS] = state.propagation.wayWaitSeconds(ackWay);
            row[PROBING] = probes;
            row[RATE] = state.sentFrames[flow] * bits;
            row[CUT] = cut;
            row[CUT_SQUARES] =
                    cut * cut * row[RATE] * (1 - state.dataLoss[flow]) * Math.min(1, state.connections[flow]);
        }
    }

    private static double cutOf(TcpSettings tcp) {
        return tcp.variant() == TcpSettings.Variant.CUBIC ? CUBIC_CUT : AIMD_CUT;
    }

    private void unload(int leg) {
        int parent = legs.parent[leg];
        double passed = state.passed[legs.server[leg]];
        add(legs.outward[leg] ? state.propagation.pass[parent] : passed, ofLeg, leg, arriving, legs.turn[leg]);
        add(legs.outward[leg] ? 1 : passed, ofLeg, leg, ofLeg, parent);
        empty(ofLeg, leg);
    }

    private void gather(int server) {
        empty(ofServer, server);
        double admitted = state.admitted[server];
        for (int turn = turns.first[server]; turn != Turns.NONE; turn = turns.next[turn]) {
            add(admitted, arriving, turn, ofServer, server);
            for (int property = 0; property < TCP; property++) {
                ofTurn[TCP * turn + property] = admitted * arriving[WIDTH * turn + property];
            }
            empty(arriving, turn);
        }
    }

    private void add(double factor, double[] from, int fromRow, double[] to, int toRow) {
        for (int i = 0, source = WIDTH * fromRow, target = WIDTH * toRow, end = width; i < end; i++) {
            to[target + i] += factor * from[source + i];
        }
    }

    private static void empty(double[] rows, int row) {
        for (int i = WIDTH * row, end = i + WIDTH; i < end; i++) {
            rows[i] = 0;
        }
    }

    /** Tells whether few enough flows cross a server for single trains to shape its queue. */
    boolean isSparse(int server) {
        return paths.dataPaths[server] <= MOST_SPARSE_FLOWS;
    }

    /** Returns a turn's sum of {@link #DATA}, {@link #FRAME_BITS} or {@link #TRAIN_BITS}. */
    double turnSum(int property, int turn) {
        return ofTurn[TCP * turn + property];
    }

    double sum(int property, int server) {
        return ofServer[WIDTH * server + property];
    }

    /** Returns the mean of a property over a server's TCP data, or 0 if it has none. */
    double mean(int property, int server) {
        double bps = sum(TCP, server);
        return bps > 0 ? sum(property, server) / bps : 0;
    }
}
