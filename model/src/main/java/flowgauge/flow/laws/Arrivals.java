package flowgauge.flow.laws;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Inputs;
import flowgauge.flow.paths.Legs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.state.State;
import flowgauge.threads.Blocks;
import flowgauge.threads.Spares;
import java.util.Arrays;

/** The data that arrives on each input: how much, in what frames, and in how long bursts. */
final class Arrivals {
    // What is summed over flows: their bits a second, and those times their frame's and their burst's bits.
    private static final int BPS = 0;
    private static final int FRAME_BITS = 1;
    private static final int BURST_BITS = 2;
    private static final int WIDTH = 3;

    /** By flow: the chance that its ACKs meet data in a queue, and so come back in bursts. */
    final double[] ackCompression;

    private final State state;
    private final Paths paths;
    private final Spares spares = new Spares();
    private final Legs legs;
    private final Inputs inputs;

    /** A row of the sums for each input, and then one for each leg. */
    private final double[] rows;

    /** By server and by leg: the chance that a frame meets no data there. */
    private final double[] clearAt;

    private final double[] clear;

    Arrivals(State state) {
        this.state = state;
        paths = state.paths;
        legs = paths.legs;
        inputs = paths.inputs;
        ackCompression = new double[paths.flowCount];
        rows = new double[Math.multiplyExact(WIDTH, inputs.count + legs.count)];
        clearAt = new double[state.servers.count];
        clear = State.filled(legs.count, 1);
    }

    /** Takes stock of the present traffic. */
    void survey(Component component) {
        for (int server : component.servers) {
            prepareServer(server);
        }
        for (int leg = component.firstLeg; leg < component.endLeg; leg++) {
            clear[leg] = clear[legs.parent[leg]] * clearAt[legs.server[leg]];
        }
        Arrays.fill(rows, WIDTH * (inputs.count + component.firstLeg), WIDTH * (inputs.count + component.endLeg), 0);
        Blocks.add(component.firstFlow, component.endFlow, rows, spares, (first, end, sums) -> {
            paths.setStopped(first, end, clear, true, ackCompression);
            load(paths.firstPath[first], paths.firstPath[end], sums);
        });
        unload(component.firstLeg, component.endLeg);
    }

    private void prepareServer(int server) {
        double dataBps = state.rates.offeredBps(server) - Paths.ACK_BITS * state.rates.offeredFrames(server);
        clearAt[server] =
                1 - Math.min(1, Math.max(0, dataBps) * state.rates.admitted(server) / state.shares.capacityBps(server));
        for (int input = inputs.first[server]; input != Inputs.NONE; input = inputs.next[input]) {
            empty(input);
        }
    }

    private void load(int firstPath, int endPath, double[] sums) {
        for (int path = firstPath; path < endPath; path++) {
            int flow = paths.flowOf[path];
            int way = Paths.dataWay(path);
            double bits = paths.frameBits[flow];
            double following = state.rates.sentFrames(flow) * state.rates.rttSeconds(flow) - 1;
            double burst = following > 0 ? following * bits * ackCompression[flow] : 0;
            double bps = state.rates.totalFrames(flow) * paths.share[path] * bits;
            double halfway = bps * state.rates.pass(paths.head[way]);
            add(sums, inputs.count + paths.head[way], paths.branches[path] ? 0 : bps, 1, bits, burst);
            add(sums, paths.junction[way], halfway, 1, bits, burst);
            add(sums, inputs.count + paths.tail[way], halfway, 1, bits, burst);
        }
    }

    private void unload(int first, int end) {
        for (int leg = end - 1; leg >= first; leg--) {
            int parent = legs.parent[leg];
            double passed = state.rates.passed(legs.server[leg]);
            int at = WIDTH * (inputs.count + leg);
            double bps = rows[at + BPS];
            double frames = rows[at + FRAME_BITS];
            double bursts = rows[at + BURST_BITS];
            add(rows, legs.input[leg], legs.outward[leg] ? state.rates.pass(parent) : passed, bps, frames, bursts);
            add(rows, inputs.count + parent, legs.outward[leg] ? 1 : passed, bps, frames, bursts);
        }
    }

    private static void add(double[] rows, int row, double factor, double bps, double frames, double bursts) {
        rows[WIDTH * row + BPS] += factor * bps;
        rows[WIDTH * row + FRAME_BITS] += factor * frames;
        rows[WIDTH * row + BURST_BITS] += factor * bursts;
    }

    private void empty(int row) {
        rows[WIDTH * row + BPS] = 0;
        rows[WIDTH * row + FRAME_BITS] = 0;
        rows[WIDTH * row + BURST_BITS] = 0;
    }

    /** Returns the chance that two data frames at a server came by different links. */
    double merging(int server) {
        double sum = 0;
        double squares = 0;
        for (int input = inputs.first[server]; input != Inputs.NONE; input = inputs.next[input]) {
            sum += bps(input);
            squares += bps(input) * bps(input);
        }
        return sum * sum > 0 ? Math.max(0, 1 - squares / (sum * sum)) : 0;
    }

    /** Returns the bits a second of data that arrive on an input, before its server drops any. */
    double bps(int input) {
        return rows[WIDTH * input + BPS];
    }

    /** Returns the sum of that times the size of its frames. */
    double frameBits(int input) {
        return rows[WIDTH * input + FRAME_BITS];
    }

    /** Returns the sum of that times the bits that follow a frame in its window, if that is compressed. */
    double burstBits(int input) {
        return rows[WIDTH * input + BURST_BITS];
    }
}
