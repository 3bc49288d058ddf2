package flowgauge.flow.solver;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.State;
import org.jspecify.annotations.Nullable;

/**
 * How the servers' loads fall as some servers' waits, drops and marks grow. This is {@code Rates} to first order, along
 * {@link Chains}, and takes a few operations a flow.
 */
final class Linearisation {
    /** The relative change by which a flow's law is differentiated. */
    private static final double PROBE = 1e-6;

    /** The chains of a path: two for its data, and then two for its ACKs. */
    private static final int PARTS = 4;

    private final State state;
    private final Paths paths;
    private final Laws laws;
    private final Chains chains;
    private final Sample sample;

    /** By server: whether it moves, or thins the load on its way to one that does. */
    private final boolean[] kept;

    private @Nullable Component component;
    private boolean anyDrop;
    private double sampled;

    /** The component's paths are numbered anew: first those that are their flow's only one, and then the others. */
    private int lonePaths;

    private int allPaths;

    /** By path: its flow. */
    private int[] flowOf = {};

    // By path: how fast the logarithm of its flow's rate falls with its waits, the drops of its data and its ACKs, and
    // its marks.
    private double[] byWait = {};
    private double[] byData = {};
    private double[] byAcks = {};
    private double[] byMarks = {};

    // By part of a path: its chain, and the bits a second that enter it.
    private int[] chain = {};
    private double[] bps = {};

    // By chain: the part of its frames that it delivers, all that enters it, and the present change along it.
    private final double[] pass;
    private final double[] entering;
    private final double[] moreWait;
    private final double[] moreDrop;
    private final double[] moreMarks;

    /** By chain and part. Sums kept apart do not wait for each other in the processor. */
    private final double[] sums;

    Linearisation(State state, Laws laws) {
        this.state = state;
        this.paths = state.paths;
        this.laws = laws;
        chains = new Chains(state.servers, paths.legs);
        sample = new Sample(state);
        kept = new boolean[state.servers.count];
        pass = State.filled(paths.legs.count, 1);
        entering = new double[paths.legs.count];
        moreWait = new double[paths.legs.count];
        moreDrop = new double[paths.legs.count];
        moreMarks = new double[paths.legs.count];
        sums = new double[Math.multiplyExact(PARTS, paths.legs.count)];
    }

    /**
     * Linearises a component about its present state.
     *
     * @param rowOf by server: negative if it does not move
     * @param drops whether any server moves by dropping or marking
     * @param size about how many flows stand for all that load a server, or infinity
     * @param near whether the state is so near that of the last sample that this still serves
     */
    void build(Component present, int[] rowOf, boolean drops, double size, boolean near) {
        boolean stale = component != present;
        boolean grew = stale || sampled != size;
        component = present;
        int spare = 0;
        int needed = 0;
        for (int server : present.servers) {
            boolean needs = needs(server, rowOf);
            stale |= needs && !kept[server];
            spare += kept[server] && !needs ? 1 : 0;
            needed += needs ? 1 : 0;
            grew |= rowOf[server] >= 0 && !sample.covers(server);
        }
        if (near && !stale && !grew && drops == anyDrop && Double.isFinite(size)) {
            return;
        }
        anyDrop = drops;
        // Chains with a few servers too many cost less than cutting them anew.
        if (stale || spare > needed / 4) {
            for (int server : present.servers) {
                kept[server] = needs(server, rowOf);
            }
            chains.cut(present, kept);
        }
        for (int c = 1; c < chains.count; c++) {
            pass[c] = pass[chains.parent[c]] * state.rates.lanePassed(chains.lane[c]);
            entering[c] = 0;
        }
        allPaths = 0;
        if (Double.isFinite(size)) {
            if (grew) {
                sample.draw(present, rowOf, size);
            }
            makeRoom(sample.size + 2 * (paths.share.length - paths.flowCount));
            for (int i = 0; i < sample.size; i++) {
                addFlow(sample.flow[i], true, sample.weight[i]);
            }
        } else {
            makeRoom(paths.firstPath[present.endFlow] - paths.firstPath[present.firstFlow]);
            addFlows(present, true);
        }
        sampled = size;
        lonePaths = allPaths;
        if (paths.share.length > paths.flowCount) {
            addFlows(present, false);
        }
        for (int c = chains.count - 1; drops && c > 0; c--) {
            entering[chains.parent[c]] +=
                    entering[c] * (chains.outward[c] ? 1 : state.rates.lanePassed(chains.lane[c]));
        }
    }

    private void makeRoom(int count) {
        if (flowOf.length < count) {
            flowOf = new int[Math.min(paths.share.length, 2 * count)];
            byWait = new double[flowOf.length];
            byData = new double[flowOf.length];
            byAcks = new double[flowOf.length];
            byMarks = new double[flowOf.length];
            chain = new int[Math.multiplyExact(PARTS, flowOf.length)];
            bps = new double[chain.length];
        }
    }

    private boolean needs(int server, int[] rowOf) {
        return rowOf[server] >= 0 || state.rates.passed(server) < 1;
    }

    /** Makes the next sample anew, as the flows' rates may have changed. */
    void forget() {
        sampled = 0;
    }

    private void addFlows(Component present, boolean lone) {
        for (int flow = present.firstFlow; flow < present.endFlow; flow++) {
            addFlow(flow, lone, 1);
        }
    }

    /** Adds a flow that stands for so many. */
    private void addFlow(int flow, boolean lone, double count) {
        int first = paths.firstPath[flow];
        int end = paths.firstPath[flow + 1];
        if (!(state.rates.totalFrames(flow) > 0) || (end - first == 1) != lone) {
            return;
        }
        double rtt = state.rates.rttSeconds(flow);
        double data = state.rates.dataLoss(flow);
        double acks = state.rates.ackLoss(flow);
        double wait = paths.tcp[flow] == null ? 0 : 1 / rtt;
        double dataDrop = 0;
        double ackDrop = 0;
        double marks = state.rates.marks(flow);
        double byMark = 0;
        if (wait > 0 && (data + acks + marks > 0 || laws.paces(flow))) {
            double frames = laws.tcpFrames(flow, rtt, data, acks, marks);
            wait *= (frames / laws.tcpFrames(flow, rtt * (1 + PROBE), data, acks, marks) - 1) / PROBE;
            if (data > 0) {
                double step = PROBE * (data + PROBE);
                dataDrop = (frames / laws.tcpFrames(flow, rtt, data + step * (1 - data), acks, marks) - 1) / step;
            }
            if (acks > 0) {
                double step = PROBE * (acks + PROBE);
                ackDrop = (frames / laws.tcpFrames(flow, rtt, data, acks + step * (1 - acks), marks) - 1) / step;
            }
            if (marks > 0) {
                double step = PROBE * (marks + PROBE);
                byMark = (frames / laws.tcpFrames(flow, rtt, data, acks, marks + step) - 1) / step;
            }
        }
        int path = first;
        do {
            byMarks[allPaths] = paths.share[path] * byMark;
            addPath(flow, path, count, wait, dataDrop, ackDrop);
        } while (++path < end);
    }

    private void addPath(int flow, int path, double count, double wait, double dataDrop, double ackDrop) {
        double share = paths.share[path];
        int at = PARTS * allPaths;
        flowOf[allPaths] = flow;
        byWait[allPaths] = share * wait;
        byData[allPaths] =
                dataDrop == 0 ? 0 : share * dataDrop * delivered(Paths.dataWay(path), state.rates.dataLoss(flow));
        byAcks[allPaths++] =
                ackDrop == 0 ? 0 : share * ackDrop * delivered(Paths.ackWay(path), state.rates.ackLoss(flow));
        double frames = count * state.rates.totalFrames(flow) * share;
        frames *= addWay(at, Paths.dataWay(path), frames * paths.frameBits[flow], paths.branches[path]);
        addWay(at + 2, Paths.ackWay(path), frames * paths.acksPerFrame[flow] * Paths.ACK_BITS, false);
    }

    /** Returns what a way delivers over what all its flow's paths do, which lose so much. */
    private double delivered(int way, double loss) {
        return loss < 0.999 ? state.rates.wayPass(way) / (1 - loss) : 1;
    }

    /** Returns the part of its frames that the way delivers. */
    private double addWay(int at, int way, double sentBps, boolean branches) {
        int head = chains.ofLeg[paths.head[way]];
        int tail = chains.ofLeg[paths.tail[way]];
        chain[at] = head;
        chain[at + 1] = tail;
        bps[at] = branches ? 0 : sentBps;
        bps[at + 1] = sentBps * pass[head];
        if (anyDrop) {
            entering[head] += bps[at];
            entering[tail] += bps[at + 1];
        }
        return pass[head] * pass[tail];
    }

    /** Adds, by lane, how far its load falls when waits (by server), drops and marks (by lane) grow by given amounts. */
    void addFalls(double[] waitSeconds, double[] drop, double[] marks, double[] fallsBps) {
        for (int c = 1; c < chains.count; c++) {
            moreWait[c] = moreWait[chains.parent[c]] + waitSeconds[chains.server[c]];
            moreDrop[c] = moreDrop[chains.parent[c]] + drop[chains.lane[c]];
        }
        for (int c = 1; paths.anyEct() && c < chains.count; c++) {
            moreMarks[c] = moreMarks[chains.parent[c]] + marks[chains.lane[c]];
        }
        if (anyDrop) {
            for (int path = 0; path < lonePaths; path++) {
                load(path, fall(path));
            }
        } else {
            answerWaits(lonePaths, chain, bps, byWait, moreWait, sums);
        }
        int first = lonePaths;
        while (first < allPaths) {
            first = answerSeveralPaths(first);
        }
        for (int c = chains.count - 1; c > 0; c--) {
            unload(c, chains.outward[c] ? moreDrop[chains.parent[c]] : drop[chains.lane[c]], fallsBps);
        }
    }

    /** The hottest loop of the solver: {@link #fall} and {@link #load} without drops, written out. */
    private static void answerWaits(int end, int[] chain, double[] bps, double[] byWait, double[] wait, double[] sums) {
        for (int path = 0, at = 0; path < end; path++, at += PARTS) {
            int first = chain[at];
            int second = chain[at + 1];
            int third = chain[at + 2];
            int fourth = chain[at + 3];
            double fall = byWait[path] * ((wait[first] + wait[second]) + (wait[third] + wait[fourth]));
            sums[PARTS * first] += bps[at] * fall;
            sums[PARTS * second + 1] += bps[at + 1] * fall;
            sums[PARTS * third + 2] += bps[at + 2] * fall;
            sums[PARTS * fourth + 3] += bps[at + 3] * fall;
        }
    }

    /** Returns the first path of the next flow. */
    private int answerSeveralPaths(int first) {
        int end = first;
        double fall = 0;
        while (end < allPaths && flowOf[end] == flowOf[first]) {
            fall += fall(end++);
        }
        for (int path = first; path < end; path++) {
            load(path, fall);
        }
        return end;
    }

    /** Returns how far the change along a path lowers the logarithm of its flow's rate. */
    private double fall(int path) {
        int at = PARTS * path;
        return byWait[path] * (along(moreWait, at) + along(moreWait, at + 2))
                + byData[path] * along(moreDrop, at)
                + byAcks[path] * along(moreDrop, at + 2)
                + (byMarks[path] == 0 ? 0 : byMarks[path] * along(moreMarks, at));
    }

    /** Returns the sum over the two chains of a way. */
    private double along(double[] byChain, int at) {
        return byChain[chain[at]] + byChain[chain[at + 1]];
    }

    /** What enters a chain falls with the flow's rate, and with the drops on the chains before it. */
    private void load(int path, double fall) {
        int at = PARTS * path;
        double delivered = fall + along(moreDrop, at);
        load(at, fall, fall + moreDrop[chain[at]], delivered, delivered + moreDrop[chain[at + 2]]);
    }

    private void load(int at, double first, double second, double third, double fourth) {
        sums[PARTS * chain[at]] += bps[at] * first;
        sums[PARTS * chain[at + 1] + 1] += bps[at + 1] * second;
        sums[PARTS * chain[at + 2] + 2] += bps[at + 2] * third;
        sums[PARTS * chain[at + 3] + 3] += bps[at + 3] * fourth;
    }

    /**
     * Hands a chain's sum to its lane and its parent.
     *
     * @param drop the growth of the drops before its server if it leads outward, and else at its server
     */
    private void unload(int c, double drop, double[] byLane) {
        int at = PARTS * c;
        double sum = (sums[at] + sums[at + 1]) + (sums[at + 2] + sums[at + 3]);
        sums[at] = 0;
        sums[at + 1] = 0;
        sums[at + 2] = 0;
        sums[at + 3] = 0;
        int parent = chains.parent[c];
        int lane = chains.lane[c];
        double thinned = sum + entering[c] * drop;
        boolean outward = chains.outward[c];
        byLane[lane] += outward ? pass[parent] * thinned : sum;
        sums[PARTS * parent] += outward ? sum : state.rates.lanePassed(lane) * thinned;
    }

    /** Adds, by lane, how fast its offered load falls with its own wait. */
    void addFallsByWait(double[] bpsPerSecond) {
        for (int path = 0; path < allPaths; path++) {
            load(PARTS * path, byWait[path], byWait[path], byWait[path], byWait[path]);
        }
        unload(bpsPerSecond);
    }

    /** Adds, by lane, how fast its offered load falls with its own drop. */
    void addFallsByDrop(double[] fallsBps) {
        for (int path = 0; path < allPaths; path++) {
            load(PARTS * path, byData[path], byData[path], byAcks[path], byAcks[path]);
        }
        unload(fallsBps);
    }

    /** Adds, by lane, how fast its offered load falls with its own marks. */
    void addFallsByMarks(double[] fallsBps) {
        for (int path = 0; path < allPaths; path++) {
            load(PARTS * path, byMarks[path], byMarks[path], 0, 0);
        }
        unload(fallsBps);
    }

    /** Adds, by lane, the sum of its flows' loads, each over the frames that a connection has in flight. */
    void addLoadsPerWindow(double[] byLane) {
        for (int path = 0; path < allPaths; path++) {
            int flow = flowOf[path];
            double inverse =
                    paths.tcp[flow] == null ? 1 : 1 / (1 + state.rates.sentFrames(flow) * state.rates.rttSeconds(flow));
            load(PARTS * path, inverse, inverse, inverse, inverse);
        }
        unload(byLane);
    }

    private void unload(double[] byLane) {
        for (int c = chains.count - 1; c > 0; c--) {
            unload(c, 0, byLane);
        }
    }
}
