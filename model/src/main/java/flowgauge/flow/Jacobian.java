package flowgauge.flow;

import java.util.Arrays;

/**
 * How the logarithm of each congested server's fill falls as the servers move along their curves. A product walks
 * each flow's congested hops, in time linear in their number. Only where many flows share few servers is it formed.
 */
final class Jacobian {
    private static final double PROBE = 1e-6;

    /** Forming the matrix costs about as much as so many products. */
    private static final int PRODUCTS_BEFORE_FORMING = 4;

    private final State state;
    private final Paths paths;
    private final Servers servers;
    private final Laws laws;

    /** The rows, and the servers that thin the load on its way to them. */
    private final Selection active;

    /** By server: its row, or -1. */
    private final int[] rowOf;

    // By row.
    int size;
    final int[] server;
    final double[] waitSlope;
    final double[] dropSlope;
    final double[] diagonal;

    /** How fast the logarithm of what a row can send grows as it moves, because it runs empty less often. */
    private final double[] ownSlope;

    /** The mean over a row's load of one over the frames that its connections have in flight; 1 for UDP. */
    final double[] inverseWindow;

    private int[] scheduledPorts = {};
    private final double[] probeDemand;
    private final double[] probeShare;

    // By path that crosses a row: its entries, and those of its whole flow.
    private int pathCount;
    private final int[] firstEntry;
    private final int[] flowFrom;
    private final int[] flowTo;

    // By entry, which is a hop at a row.
    private int entries;
    private int[] row = {};

    /** How fast the logarithm of the flow's rate falls as the row moves. */
    private double[] response = {};

    /** What the row admits of the flow. */
    private double[] loadBps = {};

    // The flows' part as a matrix, if it has been formed for this state.
    private double[][] matrix = {};
    private boolean formed;
    private int products;

    Jacobian(State state, Laws laws) {
        this.state = state;
        this.paths = state.paths;
        this.servers = state.servers;
        this.laws = laws;
        active = new Selection(servers, paths);
        rowOf = new int[servers.count];
        server = new int[servers.count];
        waitSlope = new double[servers.count];
        dropSlope = new double[servers.count];
        ownSlope = new double[servers.count];
        diagonal = new double[servers.count];
        inverseWindow = new double[servers.count];
        firstEntry = new int[paths.share.length + 1];
        flowFrom = new int[paths.share.length];
        flowTo = new int[paths.share.length];
        probeDemand = new double[servers.count];
        probeShare = new double[servers.count];
    }

    void clear(Component component) {
        for (int each : component.servers) {
            rowOf[each] = -1;
        }
        size = 0;
        scheduledPorts = component.scheduledPorts;
    }

    /** Adds a row for a server whose wait and drop grow by the given amounts for each unit that it moves. */
    int addRow(int at, double wait, double drop) {
        rowOf[at] = size;
        server[size] = at;
        waitSlope[size] = wait;
        dropSlope[size] = drop;
        diagonal[size] = 0;
        inverseWindow[size] = 0;
        return size++;
    }

    /** Linearises the flows about the present state. */
    void build(Component component) {
        products = 0;
        formed = false;
        pathCount = 0;
        entries = 0;
        boolean changed = false;
        for (int at : component.servers) {
            changed |= select(at);
        }
        if (changed) {
            active.update(component);
        }
        for (int flow : component.flows) {
            addFlow(flow);
        }
        for (int i = 0; i < size; i++) {
            double load = admittedBps(i);
            double idle = state.idling(server[i]);
            ownSlope[i] = waitSlope[i] * idle / ((1 - idle) * state.swingSeconds[server[i]]);
            diagonal[i] = ownSlope[i] + (load > 0 ? diagonal[i] / load : 0);
            inverseWindow[i] = load > 0 ? inverseWindow[i] / load : 1;
        }
    }

    private boolean select(int at) {
        boolean was = active.wanted[at];
        active.wanted[at] = rowOf[at] >= 0 || state.passed[at] < 1;
        return was != active.wanted[at];
    }

    private double admittedBps(int i) {
        return state.offeredBps[server[i]] * state.admitted[server[i]];
    }

    private void addFlow(int flow) {
        if (!(state.totalFrames[flow] > 0)) {
            return;
        }
        double byRtt = 0;
        double byData = 0;
        double byAcks = 0;
        if (paths.tcp[flow] != null && state.dataLoss[flow] + state.ackLoss[flow] == 0) {
            byRtt = 1 / state.rttSeconds[flow];
        } else if (paths.tcp[flow] != null) {
            double rtt = state.rttSeconds[flow];
            double data = state.dataLoss[flow];
            double acks = state.ackLoss[flow];
            double frames = laws.tcpFrames(flow, rtt, data, acks);
            byRtt = (frames / laws.tcpFrames(flow, rtt * (1 + PROBE), data, acks) - 1) / (rtt * PROBE);
            if (data > 0) {
                double step = PROBE * (data + PROBE);
                byData = (frames / laws.tcpFrames(flow, rtt, data + step * (1 - data), acks) - 1) / step;
            }
            if (acks > 0) {
                double step = PROBE * (acks + PROBE);
                byAcks = (frames / laws.tcpFrames(flow, rtt, data, acks + step * (1 - acks)) - 1) / step;
            }
        }
        int firstPath = pathCount;
        int from = entries;
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            double share = paths.share[path];
            addPath(flow, path, share * byRtt, share * byData, share * byAcks);
        }
        for (int path = firstPath; path < pathCount; path++) {
            flowFrom[path] = from;
            flowTo[path] = entries;
        }
    }

    private void addPath(int flow, int path, double byRtt, double byData, double byAcks) {
        reserve();
        double frames = state.totalFrames[flow] * paths.share[path];
        double inverse = paths.tcp[flow] == null ? 1 : 1 / (1 + state.sentFrames[flow] * state.rttSeconds[flow]);
        int from = entries;
        int way = Paths.dataWay(path);
        addWay(way, frames * paths.frameBits[flow], byRtt, byData, inverse, paths.branches[path]);
        double acks = frames * state.propagation.wayPass(way) * paths.acksPerFrame[flow];
        addWay(Paths.ackWay(path), acks * Paths.ACK_BITS, byRtt, byAcks, inverse, false);
        if (entries > from) {
            firstEntry[++pathCount] = entries;
        }
    }

    private void addWay(int way, double sentBps, double byRtt, double byDrop, double inverse, boolean branches) {
        double bps = sentBps;
        for (int hop = 0, end = active.find(way); hop < end; hop++) {
            int at = active.found[hop];
            int i = rowOf[at];
            if (i >= 0) {
                double load = branches && hop < active.inHead ? 0 : bps * state.admitted[at];
                double falls = byRtt * waitSlope[i] + byDrop * dropSlope[i];
                row[entries] = i;
                response[entries] = falls;
                loadBps[entries++] = load;
                diagonal[i] += load * (falls + dropSlope[i]);
                inverseWindow[i] += load * inverse;
            }
            bps *= state.passed[at];
        }
    }

    /** Makes room for one more path. */
    private void reserve() {
        int needed = entries + 2 * paths.mostHops;
        if (needed > row.length) {
            int length = (int) Math.min(Integer.MAX_VALUE - 8, needed + needed / 2L + 4L * paths.share.length);
            row = Arrays.copyOf(row, length);
            response = Arrays.copyOf(response, length);
            loadBps = Arrays.copyOf(loadBps, length);
        }
    }

    /** Sets how far the logarithm of each row's fill falls when the rows move by {@code step}. */
    void multiply(double[] step, double[] falls) {
        Arrays.fill(falls, 0, size, 0);
        if (++products == PRODUCTS_BEFORE_FORMING && (long) size * size < entries) {
            form();
        }
        if (formed) {
            for (int i = 0; i < size; i++) {
                falls[i] = Gmres.dot(matrix[i], step, size);
            }
        } else {
            for (int path = 0; path < pathCount; path++) {
                multiplyPath(path, step, falls);
            }
        }
        for (int port : scheduledPorts) {
            if (rowOf[servers.first[port]] >= 0) {
                addFreedShares(port, falls);
            }
        }
        for (int i = 0; i < size; i++) {
            double load = admittedBps(i);
            falls[i] = ownSlope[i] * step[i] + (load > 0 ? falls[i] / load : 0);
        }
    }

    private void form() {
        if (matrix.length < size) {
            matrix = new double[size][size];
        }
        for (int i = 0; i < size; i++) {
            Arrays.fill(matrix[i], 0, size, 0);
        }
        for (int path = 0; path < pathCount; path++) {
            formPath(path);
        }
        formed = true;
    }

    private void formPath(int path) {
        int from = flowFrom[path];
        int to = flowTo[path];
        int first = firstEntry[path];
        int firstDropping = Integer.MAX_VALUE;
        for (int e = first, end = firstEntry[path + 1]; e < end; e++) {
            double[] line = matrix[row[e]];
            double load = loadBps[e];
            for (int other = from; other < to; other++) {
                line[row[other]] += load * response[other];
            }
            firstDropping = dropSlope[row[e]] > 0 ? Math.min(firstDropping, e) : firstDropping;
            for (int earlier = firstDropping; earlier <= e; earlier++) {
                line[row[earlier]] += load * dropSlope[row[earlier]];
            }
        }
    }

    private void multiplyPath(int path, double[] step, double[] fallsBps) {
        double fall = 0;
        for (int e = flowFrom[path], end = flowTo[path]; e < end; e++) {
            fall += response[e] * step[row[e]];
        }
        for (int e = firstEntry[path], end = firstEntry[path + 1]; e < end; e++) {
            int i = row[e];
            fall += dropSlope[i] * step[i];
            fallsBps[i] += loadBps[e] * fall;
        }
    }

    /** What one queue of a scheduler gives up, the others get. Shares are piecewise linear, so a probe is exact. */
    private void addFreedShares(int port, double[] fallsBps) {
        int from = servers.first[port];
        int to = servers.first[port + 1];
        double largest = 0;
        for (int at = from; at < to; at++) {
            largest = Math.max(largest, Math.abs(fallsBps[rowOf[at]]));
        }
        if (largest < Double.MIN_NORMAL * servers.portBps[port]) {
            return;
        }
        double scale = 1e-3 * PROBE * servers.portBps[port] / largest;
        for (int at = from; at < to; at++) {
            probeDemand[at] = Math.max(0, state.demandBps[at] - scale * fallsBps[rowOf[at]]);
        }
        servers.divide(port, probeDemand, probeShare);
        for (int at = from; at < to; at++) {
            if (state.shareBps[at] >= state.capacityBps(at)) {
                double gain = (probeShare[at] - state.shareBps[at]) / (scale * state.shareBps[at]);
                fallsBps[rowOf[at]] += gain * admittedBps(rowOf[at]);
            }
        }
    }
}
