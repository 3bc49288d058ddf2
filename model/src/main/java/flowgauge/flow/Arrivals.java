package flowgauge.flow;

/** The data that arrives on each turn: how much, in what frames, and in how long trains. */
final class Arrivals {
    // What is summed over flows: their bits a second, and those times their frame's and their train's bits.
    private static final int BPS = 0;
    private static final int FRAME_BITS = 1;
    private static final int TRAIN_BITS = 2;
    private static final int WIDTH = 3;

    /** By flow: the chance that its ACKs meet data in a queue, and so come back in bunches. */
    final double[] bunching;

    private final State state;
    private final Paths paths;
    private final Legs legs;
    private final Turns turns;

    // Rows of the sums.
    private final double[] ofLeg;
    private final double[] ofTurn;

    /** By server and by leg: the chance that a frame meets no data there. */
    private final double[] clearAt;

    private final double[] clear;

    Arrivals(State state) {
        this.state = state;
        paths = state.paths;
        legs = paths.legs;
        turns = paths.turns;
        bunching = new double[paths.flowCount];
        ofLeg = new double[Math.multiplyExact(WIDTH, legs.count)];
        ofTurn = new double[Math.multiplyExact(WIDTH, turns.count)];
        clearAt = new double[state.servers.count];
        clear = State.filled(legs.count, 1);
    }

    /** Takes stock of the present traffic. */
    void survey(Component component) {
        for (int server : component.servers) {
            prepareServer(server);
        }
        for (int leg : component.legs) {
            prepareLeg(leg);
        }
        for (int flow : component.flows) {
            add(flow);
        }
        for (int i = component.legs.length - 1; i >= 0; i--) {
            unload(component.legs[i]);
        }
    }

    private void prepareServer(int server) {
        double dataBps = state.offeredBps[server] - Paths.ACK_BITS * state.offeredFrames[server];
        clearAt[server] = 1 - Math.min(1, Math.max(0, dataBps) * state.admitted[server] / state.capacityBps(server));
        for (int turn = turns.first[server]; turn != Turns.NONE; turn = turns.next[turn]) {
            empty(ofTurn, turn);
        }
    }

    private void prepareLeg(int leg) {
        clear[leg] = clear[legs.parent[leg]] * clearAt[legs.server[leg]];
        empty(ofLeg, leg);
    }

    private void add(int flow) {
        double bits = paths.frameBits[flow];
        double following = state.sentFrames[flow] * state.rttSeconds[flow] - 1;
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            int way = Paths.dataWay(path);
            int back = Paths.ackWay(path);
            bunching[flow] = 1 - clear[paths.head[back]] * clear[paths.tail[back]];
            double train = following > 0 ? following * bits * bunching[flow] : 0;
            double bps = state.totalFrames[flow] * paths.share[path] * bits;
            double halfway = bps * state.propagation.pass[paths.head[way]];
            add(ofLeg, paths.head[way], paths.branches[path] ? 0 : bps, 1, bits, train);
            add(ofTurn, paths.junction[way], halfway, 1, bits, train);
            add(ofLeg, paths.tail[way], halfway, 1, bits, train);
        }
    }

    private void unload(int leg) {
        int parent = legs.parent[leg];
        double passed = state.passed[legs.server[leg]];
        double bps = ofLeg[WIDTH * leg + BPS];
        double frames = ofLeg[WIDTH * leg + FRAME_BITS];
        double trains = ofLeg[WIDTH * leg + TRAIN_BITS];
        add(ofTurn, legs.turn[leg], legs.outward[leg] ? state.propagation.pass[parent] : passed, bps, frames, trains);
        add(ofLeg, parent, legs.outward[leg] ? 1 : passed, bps, frames, trains);
    }

    private static void add(double[] rows, int row, double factor, double bps, double frames, double trains) {
        rows[WIDTH * row + BPS] += factor * bps;
        rows[WIDTH * row + FRAME_BITS] += factor * frames;
        rows[WIDTH * row + TRAIN_BITS] += factor * trains;
    }

    private static void empty(double[] rows, int row) {
        rows[WIDTH * row + BPS] = 0;
        rows[WIDTH * row + FRAME_BITS] = 0;
        rows[WIDTH * row + TRAIN_BITS] = 0;
    }

    /** Returns the chance that two data frames at a server came by different links. */
    double merging(int server) {
        double sum = 0;
        double squares = 0;
        for (int turn = turns.first[server]; turn != Turns.NONE; turn = turns.next[turn]) {
            sum += bps(turn);
            squares += bps(turn) * bps(turn);
        }
        return sum * sum > 0 ? Math.max(0, 1 - squares / (sum * sum)) : 0;
    }

    /** Returns the bits a second of data that arrive on a turn, before its server drops any. */
    double bps(int turn) {
        return ofTurn[WIDTH * turn + BPS];
    }

    /** Returns the sum of that times the size of its frames. */
    double frameBits(int turn) {
        return ofTurn[WIDTH * turn + FRAME_BITS];
    }

    /** Returns the sum of that times the bits that follow a frame in its window, if that is bunched. */
    double trainBits(int turn) {
        return ofTurn[WIDTH * turn + TRAIN_BITS];
    }
}
