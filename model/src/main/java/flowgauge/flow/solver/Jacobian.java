package flowgauge.flow.solver;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.Curve;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.State;
import java.util.Arrays;

/** How the logarithm of each congested server's fill falls as the servers move along their curves. */
final class Jacobian {
    /** The part of its port's rate by which a scheduler is probed. */
    private static final double PROBE = 1e-9;

    private final State state;
    private final Servers servers;
    private final Linearisation flows;

    /** By server: its row, or -1. */
    private final int[] rowOf;

    // By row.
    int size;
    final int[] server;
    final double[] waitSlope;
    final double[] signalSlope;
    final double[] diagonal;
    /** Whether it moves along its marking curve. */
    private final boolean[] marking;

    /** How fast the logarithm of what a row can send grows as it moves, because it runs empty less often. */
    private final double[] ownSlope;

    /** The mean over a dropping row's load of one over the frames that its connections have in flight; 1 for UDP. */
    final double[] inverseWindow;

    // A change by server, two by lane, and a sum over flows by lane.
    private final double[] moreWait;
    private final double[] moreDrop;
    private final double[] moreMarks;
    private final double[] sums;

    private int[] scheduledPorts = {};
    private final double[] probeDemand;
    private final double[] probeShare;

    Jacobian(State state, Laws laws) {
        this.state = state;
        this.servers = state.servers;
        flows = new Linearisation(state, laws);
        rowOf = new int[servers.count];
        server = new int[servers.count];
        waitSlope = new double[servers.count];
        signalSlope = new double[servers.count];
        ownSlope = new double[servers.count];
        diagonal = new double[servers.count];
        inverseWindow = new double[servers.count];
        moreWait = new double[servers.count];
        marking = new boolean[servers.count];
        moreDrop = new double[2 * servers.count];
        moreMarks = new double[2 * servers.count];
        sums = new double[2 * servers.count];
        probeDemand = new double[servers.count];
        probeShare = new double[servers.count];
        Arrays.fill(rowOf, -1);
    }

    /** Removes all rows, before those of a component are added. */
    void clear(Component component) {
        for (int i = 0; i < size; i++) {
            rowOf[server[i]] = -1;
            moreWait[server[i]] = 0;
            moreDrop[server[i]] = 0;
            moreDrop[ect(i)] = 0;
            moreMarks[ect(i)] = 0;
        }
        size = 0;
        scheduledPorts = component.scheduledPorts;
    }

    void forgetSample() {
        flows.forget();
    }

    /** Adds a row for a server whose wait and signal grow by the given amounts for each unit that it moves. */
    int addRow(int at, Curve curve, double wait, double signal) {
        marking[size] = curve == state.queues.marking;
        rowOf[at] = size;
        server[size] = at;
        waitSlope[size] = wait;
        signalSlope[size] = signal;
        return size++;
    }

    /** Linearises the flows, or a sample of them, about the present state. */
    void build(Component component, double sample, boolean near) {
        boolean drops = false;
        for (int i = 0; i < size; i++) {
            drops |= signalSlope[i] > 0;
        }
        flows.build(component, rowOf, drops, sample, near);
        flows.addFallsByWait(emptySums());
        for (int i = 0; i < size; i++) {
            double idle = state.idling(server[i]);
            ownSlope[i] = waitSlope[i] * idle / ((1 - idle) * state.corrections.swingSeconds.of(server[i]));
            diagonal[i] = ownSlope[i] + waitSlope[i] * mean(i, 0);
        }
        if (drops) {
            addDrops();
        }
    }

    private void addDrops() {
        flows.addFallsByDrop(emptySums());
        for (int i = 0; i < size; i++) {
            if (!marking[i]) {
                diagonal[i] += signalSlope[i] * (1 + mean(i, -1));
            } else if (dropsOthers(i)) {
                diagonal[i] += signalSlope[i] * perLoad(i, state.rates.laneBps(server[i]) + sums[server[i]], 0);
            }
        }
        if (state.paths.anyEct()) {
            flows.addFallsByMarks(emptySums());
            for (int i = 0; i < size; i++) {
                diagonal[i] += marking[i] ? signalSlope[i] * perLoad(i, sums[ect(i)], 0) : 0;
            }
        }
        flows.addLoadsPerWindow(emptySums());
        for (int i = 0; i < size; i++) {
            inverseWindow[i] = mean(i, 1);
        }
    }

    private double[] emptySums() {
        for (int i = 0; i < size; i++) {
            sums[server[i]] = 0;
            sums[ect(i)] = 0;
        }
        return sums;
    }

    /** Returns a row's sum over its offered load, or else the value for a row without load. */
    private double mean(int i, double unloaded) {
        return perLoad(i, sums[server[i]] + sums[ect(i)], unloaded);
    }

    private double perLoad(int i, double sum, double unloaded) {
        double bps = state.rates.offeredBps(server[i]);
        return bps > 0 ? sum / bps : unloaded;
    }

    private int ect(int i) {
        return servers.ectLane(server[i]);
    }

    /** Tells whether a row's signal drops the frames that are not ECN-capable. */
    private boolean dropsOthers(int i) {
        return !marking[i] || state.queues.law(server[i]).dropsEarly();
    }

    private double admittedBps(int i) {
        return state.rates.offeredBps(server[i]) * state.rates.admitted(server[i]);
    }

    /** Sets how far the logarithm of each row's fill falls when the rows move by {@code step}. */
    void multiply(double[] step, double[] falls) {
        for (int i = 0; i < size; i++) {
            moreWait[server[i]] = waitSlope[i] * step[i];
            double slope = dropsOthers(i) ? signalSlope[i] : 0;
            moreDrop[server[i]] = slope * step[i];
            sums[server[i]] = state.rates.laneBps(server[i]) * slope * step[i];
            if (state.paths.anyEct()) {
                moreDrop[ect(i)] = marking[i] ? 0 : signalSlope[i] * step[i];
                moreMarks[ect(i)] = marking[i] ? signalSlope[i] * step[i] : 0;
                sums[ect(i)] = state.rates.laneBps(ect(i)) * moreDrop[ect(i)];
            }
        }
        flows.addFalls(moreWait, moreDrop, moreMarks, sums);
        for (int i = 0; i < size; i++) {
            falls[i] = sums[server[i]] * state.rates.laneAdmitted(server[i])
                    + sums[ect(i)] * state.rates.laneAdmitted(ect(i));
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
        double scale = PROBE * servers.portBps[port] / largest;
        for (int at = from; at < to; at++) {
            probeDemand[at] = Math.max(0, state.shares.demandBps(at) - scale * fallsBps[rowOf[at]]);
        }
        state.shares.divide(port, probeDemand, probeShare);
        for (int at = from; at < to; at++) {
            if (state.shares.shareBps(at) >= state.shares.capacityBps(at)) {
                double gain = (probeShare[at] - state.shares.shareBps(at)) / (scale * state.shares.shareBps(at));
                fallsBps[rowOf[at]] += gain * admittedBps(rowOf[at]);
            }
        }
    }
}
