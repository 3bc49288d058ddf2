package flowgauge.flow.laws;

import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.State;

/**
 * FQ-CoDel's flow queues (RFC 8290) get equal shares only while they are backlogged. What one leaves when its sawtooth
 * runs it empty goes to the others, and the port idles only while all are empty at once.
 */
final class FlowQueueing {
    /** Keeps a product of chances divisible by each. */
    private static final double LEAST_EMPTY = 1e-3;

    private final State state;
    // By flow queue: the part of its share that it could fill alone, and the part of the time that it would be empty.
    private final double[] filled;
    private final double[] empty;

    FlowQueueing(State state) {
        this.state = state;
        filled = State.filled(state.servers.count, 1);
        empty = new double[state.servers.count];
    }

    void note(int server, double filledPart, double emptyPart) {
        filled[server] = filledPart;
        empty[server] = emptyPart;
    }

    /** Moves the weights and efficiencies of a port's flow queues, and returns how far they were off. */
    double adapt(int port, TrafficMix mix, Pace pace) {
        Servers servers = state.servers;
        double logAllEmpty = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            logAllEmpty += logEmpty(server);
        }
        double off = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            if (servers.isFlowQueue(server)) {
                double efficiency = 1 - (1 - filled[server]) * Math.exp(logAllEmpty - logEmpty(server));
                double weight = Math.max(1, mix.connections[server]) * filled[server] / efficiency;
                double change = efficiency - state.corrections.efficiency.of(server);
                double weightChange = weight - state.corrections.flowWeight.of(server);
                state.corrections.efficiency.move(server, change, pace);
                state.corrections.flowWeight.move(server, weightChange, pace);
                off = Math.max(off, Math.max(Math.abs(change), Math.abs(weightChange) / weight));
            }
        }
        return off;
    }

    /** A queue that is not full has nothing more to send; the step between is rounded for the solver's sake. */
    private double logEmpty(int server) {
        double frames =
                state.queues.waitSeconds(server) * state.servers.peakBps(server) / state.paths.largestFrameBits[server];
        return frames > 0 ? Math.log(Math.max(LEAST_EMPTY, 1 - Math.min(1, frames) * (1 - empty[server]))) : 0;
    }
}
