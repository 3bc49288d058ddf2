package flowgauge.flow.solver;

import flowgauge.flow.paths.Component;
import flowgauge.flow.state.Curve;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.State;
import java.util.Arrays;
import java.util.stream.IntStream;

/** All that changes on the way to a component's fixed point, as one vector whose entries have like scales. */
final class Snapshot {
    /** The signal, and the wait in frames, from which their scales are logarithmic. */
    private static final double SMALL_SIGNAL = 1e-5;

    private static final double SMALL_WAIT_FRAMES = 10;

    // The entries of a server. Those of the flows follow those of all servers.
    private static final int PLACE = 0;
    private static final int FULL = 1;
    private static final int SWING = 2;
    private static final int EFFICIENCY = 3;
    private static final int IDLE = 4;
    private static final int MARKING_FULL = 5;
    private static final int WEIGHT = 6;
    private static final int ONSET = 7;
    private static final int MARKING_ONSET = 8;
    private static final int WIDTH = 9;
    private static final int FLOW_WIDTH = 4;

    /** How much more a server's efficiency and idling count than its place, as they act on its fill at once. */
    private static final double CAPACITY_WEIGHT = 3;

    /** The weight of an entry that has an effect, but hardly tells how far off the state is. */
    private static final double SLIGHT = 0.01;

    /** The fill from which a server without a queue may soon have one. */
    private static final double NEARLY_FULL = 0.8;

    private final State state;
    private final Curve marking;
    private final Curve dropping;
    private final int[] servers;
    private final int[] flows;

    Snapshot(State state, Component component) {
        this.state = state;
        marking = state.queues.marking;
        dropping = state.queues.dropping;
        servers = Arrays.stream(component.servers)
                .filter(server -> state.paths.largestFrameBits[server] > 0)
                .toArray();
        flows = IntStream.range(component.firstFlow, component.endFlow).toArray();
    }

    double[] take() {
        double[] all = new double[size()];
        int at = 0;
        for (int server : servers) {
            all[at + PLACE] = placeOn(marking, server) + placeOn(dropping, server);
            all[at + FULL] = Math.log(dropping.fullSeconds(server));
            all[at + MARKING_FULL] = Math.log(marking.fullSeconds(server));
            all[at + ONSET] = dropping.onsetPart(server);
            all[at + MARKING_ONSET] = marking.onsetPart(server);
            all[at + WEIGHT] = Math.log(state.corrections.flowWeight.of(server));
            all[at + SWING] = Math.log(state.corrections.swingSeconds.of(server));
            all[at + EFFICIENCY] = state.corrections.efficiency.of(server);
            all[at + IDLE] = state.corrections.idle.of(server);
            at += WIDTH;
        }
        for (int flow : flows) {
            double extra = state.corrections.extraRttSeconds.of(flow) / state.paths.baseRttSeconds[flow];
            all[at++] = Math.copySign(Math.log1p(Math.abs(extra)), extra);
            all[at++] = Math.log(state.corrections.eventsPerDrop.of(flow));
            all[at++] = Math.log(state.corrections.openPart.of(flow));
            all[at++] = state.corrections.hiddenQueue.of(flow);
        }
        return all;
    }

    /** Returns how much each entry matters at present. One without weight has no effect on others. */
    double[] weights(Laws laws) {
        double[] all = new double[size()];
        int at = 0;
        for (int server : servers) {
            boolean congested = state.queues.isCongested(server);
            boolean full = congested || state.fill(server) > NEARLY_FULL;
            boolean idles = full && state.corrections.idle.of(server) > 0;
            all[at + PLACE] = congested ? 1 : 0;
            all[at + FULL] = dropping.signal(server) > 0 ? 1 : 0;
            all[at + ONSET] = dropping.onsetPart(server) < 1 ? all[at + FULL] : 0;
            all[at + MARKING_FULL] = marking.signal(server) > 0 ? 1 : 0;
            all[at + MARKING_ONSET] = marking.onsetPart(server) < 1 ? all[at + MARKING_FULL] : 0;
            all[at + WEIGHT] = full && state.servers.isFlowQueue(server) ? 1 : 0;
            all[at + SWING] = congested && idles ? SLIGHT : 0;
            all[at + EFFICIENCY] = full && state.corrections.efficiency.of(server) < 1 ? CAPACITY_WEIGHT : 0;
            all[at + IDLE] = idles ? CAPACITY_WEIGHT : 0;
            at += WIDTH;
        }
        for (int i = 0; laws.mayHold() && i < flows.length; i++) {
            int flow = flows[i];
            boolean tcp = state.paths.tcp[flow] != null;
            boolean paces = laws.paces(flow);
            all[at++] = tcp ? 1 : 0;
            all[at++] = tcp && state.rates.dataLoss(flow) + state.rates.marks(flow) > 0 && !paces ? 1 : 0;
            all[at++] = paces ? 1 : 0;
            all[at++] = paces ? 1 : 0;
        }
        return all;
    }

    /** Returns the entries that are places. Below 0, a place stands for an empty queue and is the logarithm of its fill. */
    int[] places() {
        return IntStream.range(0, servers.length).map(i -> WIDTH * i + PLACE).toArray();
    }

    /** Returns by how much each place should grow, once a vector has been restored and evaluated. */
    double[] overloads(double[] all) {
        double[] logs = new double[servers.length];
        for (int i = 0; i < logs.length; i++) {
            double place = all[WIDTH * i + PLACE];
            boolean stays = place <= 0 && state.paths.isSheltered(servers[i]);
            logs[i] = (stays ? -1 : Math.log(state.fill(servers[i]) + 1e-20)) - Math.min(0, place);
        }
        return logs;
    }

    /** Sets the state to a vector, or to the nearest that makes sense. */
    void restore(double[] all) {
        int at = 0;
        for (int server : servers) {
            dropping.stretch(server, Math.exp(all[at + FULL]), all[at + ONSET]);
            marking.stretch(server, Math.exp(all[at + MARKING_FULL]), all[at + MARKING_ONSET]);
            state.corrections.flowWeight.set(server, Math.exp(all[at + WEIGHT]));
            state.corrections.swingSeconds.set(server, Math.exp(all[at + SWING]));
            state.corrections.efficiency.set(server, Math.max(0.01, Math.min(1, all[at + EFFICIENCY])));
            state.corrections.idle.set(server, Math.max(0, Math.min(0.9, all[at + IDLE])));
            place(server, Math.max(0, all[at + PLACE]));
            at += WIDTH;
        }
        for (int flow : flows) {
            double extra = all[at++];
            state.corrections.extraRttSeconds.set(
                    flow, Math.copySign(Math.expm1(Math.abs(extra)), extra) * state.paths.baseRttSeconds[flow]);
            state.corrections.eventsPerDrop.set(flow, Math.exp(all[at++]));
            state.corrections.openPart.set(flow, Math.exp(Math.min(0, all[at++])));
            state.corrections.hiddenQueue.set(flow, Math.max(0, Math.min(1, all[at++])));
        }
    }

    private double placeOn(Curve curve, int server) {
        double wait = Math.min(curve.waitSeconds(server), curve.onsetSeconds(server));
        return Math.log1p(wait / smallSeconds(server)) + Math.log1p(curve.signal(server) / SMALL_SIGNAL);
    }

    private void place(int server, double place) {
        double left = place;
        if (state.queues.marks(server)) {
            place(marking, server, place);
            left = marking.signal(server) < marking.mostSignal ? 0 : Math.max(0, place - placeOn(marking, server));
        }
        place(dropping, server, left);
    }

    private void place(Curve curve, int server, double place) {
        double onset = curve.onsetSeconds(server);
        double beyond = place - Math.log1p(onset / smallSeconds(server));
        if (beyond > 1e-12) {
            curve.setSignal(server, Math.min(curve.mostSignal, SMALL_SIGNAL * Math.expm1(beyond)));
        } else {
            curve.setWait(server, Math.min(onset, smallSeconds(server) * Math.expm1(place)));
        }
    }

    private int size() {
        return WIDTH * servers.length + FLOW_WIDTH * flows.length;
    }

    private double smallSeconds(int server) {
        return SMALL_WAIT_FRAMES * state.paths.largestFrameBits[server] / state.servers.peakBps(server);
    }
}
