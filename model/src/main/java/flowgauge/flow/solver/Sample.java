package flowgauge.flow.solver;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Legs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.state.State;
import java.util.Arrays;

/** Flows that stand for all that load some servers. Each is drawn by its shares of those loads (importance sampling). */
final class Sample {
    /** Its multiples spread evenly, in whatever order the flows are listed. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** The bits of an ACK beside those of a full frame. */
    private static final double ACK_PART = 0.04;

    int size;
    int[] flow = {};

    /** How many flows each stands for. */
    double[] weight = {};

    private final State state;

    // The chance that a bit a second has: by server, and summed along legs.
    private final double[] perBps;
    private final double[] legPerBps;

    Sample(State state) {
        this.state = state;
        perBps = new double[state.servers.count];
        legPerBps = new double[state.paths.legs.count];
    }

    /** Tells whether the last sample was drawn for a server. */
    boolean covers(int server) {
        return perBps[server] > 0;
    }

    /** Draws about so many flows for each server whose row is not negative. */
    void draw(Component component, int[] rowOf, double each) {
        Paths paths = state.paths;
        Legs legs = paths.legs;
        for (int server : component.servers) {
            perBps[server] = rowOf[server] < 0 ? 0 : each / (state.rates.offeredBps(server) + 1e-9);
        }
        for (int leg = component.firstLeg; leg < component.endLeg; leg++) {
            legPerBps[leg] = legPerBps[legs.parent[leg]] + perBps[legs.server[leg]];
        }
        if (weight.length < component.endFlow) {
            flow = new int[paths.flowCount];
            weight = new double[paths.flowCount];
        }
        // The weights of the sample overwrite the chances behind the flow in hand.
        Arrays.fill(weight, component.firstFlow, component.endFlow, 0);
        paths.addSums(component.firstFlow, component.endFlow, legPerBps, ACK_PART, weight);
        int count = 0;
        for (int at = component.firstFlow; at < component.endFlow; at++) {
            double chance = weight[at] * state.rates.totalFrames(at) * paths.frameBits[at];
            double draw = at * GOLDEN_RATIO;
            flow[count] = at;
            weight[count] = chance;
            count += draw - (int) draw < chance ? 1 : 0;
        }
        size = count;
        for (int i = 0; i < count; i++) {
            weight[i] = 1 / Math.min(1, weight[i]);
        }
    }
}
