package flowgauge.flow;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.onoff.Sharing;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.TcpSettings;
import java.util.List;
import java.util.Objects;

/**
 * The steady state of a network's flows, which can be solved again and again as flows come and go. Every flow starts as
 * one long-lived connection, whatever its traffic and times. Figures are those of the last {@link #solve}. An instance
 * serves one thread.
 */
public final class Equilibrium implements Sharing {
    private final Network network;
    private final FlowModel model;
    private final Servers servers;
    private final Paths paths;
    private final State state;
    private final Laws laws;
    private final Solver solver;
    private final Component[] components;
    private final int[] componentOf;

    /** Compiles a network, in time linear in the hops of its flows. */
    public Equilibrium(Network network, FlowModel model) {
        this(network, network.flows(), model);
    }

    /** Compiles some of a network's flows, in their order, as if there were no others. They are numbered anew. */
    public Equilibrium(Network network, List<RoutedFlow> flows, FlowModel model) {
        this.network = network;
        this.model = model;
        servers = new Servers(network);
        paths = new Paths(network, flows, servers, model != FlowModel.BASIC);
        state = new State(servers, paths);
        laws = model.laws(state);
        solver = new Solver(state, laws);
        componentOf = new int[paths.flowCount];
        components = Component.split(servers, paths, componentOf);
    }

    /**
     * Sets how many identical connections or UDP sources a flow stands for, which need not be a whole number. With 0 it
     * loads nothing, and its figures are those of a connection too small to matter.
     */
    @Override
    public void setConnections(int flow, double count) {
        if (!(count >= 0 && count < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the number of connections must be finite and at least 0: " + count);
        }
        change(state.connections, flow, count);
    }

    /** Caps the window of each of a TCP flow's connections below the scenario's. Infinity lifts the cap. */
    @Override
    public void setWindowCap(int flow, double segments) {
        TcpSettings tcp = paths.tcp[flow];
        if (tcp == null || !(segments > 0)) {
            throw new IllegalArgumentException("a window cap needs a TCP flow and must be above 0: " + segments);
        }
        change(state.window, flow, Math.min(segments, tcp.window()));
    }

    /** Caps the sending rate of each of a flow's connections. Infinity lifts the cap. */
    public void setRateCap(int flow, double bps) {
        if (!(bps >= 0)) {
            throw new IllegalArgumentException("a rate cap must be at least 0: " + bps);
        }
        change(state.capFrames, flow, bps / paths.frameBits[flow]);
    }

    /** Has a TCP flow send so many more segments each round trip whatever the loss, as connections in slow start do. */
    public void setFixedWindow(int flow, double segments) {
        if (paths.tcp[flow] == null || !(segments >= 0 && segments < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("a fixed window needs a TCP flow and must be at least 0: " + segments);
        }
        change(state.fixedWindow, flow, segments);
    }

    private void change(double[] inputs, int flow, double value) {
        if (inputs[flow] != value) {
            inputs[flow] = value;
            components[componentOf[flow]].stale = true;
        }
    }

    /**
     * Finds the fixed point, starting from the last one. Parts of the network in which nothing changed are left alone.
     *
     * @return the iterations and the residual of the hardest part
     * @throws EngineException if the relative residual stays above 1e-6
     */
    @Override
    public Result.Convergence solve() {
        int iterations = 0;
        double residual = 0;
        for (Component component : components) {
            if (component.stale) {
                Result.Convergence reached = solver.solve(component);
                if (!(reached.residual() <= Solver.TOLERANCE)) {
                    throw new EngineException(model.engineName() + " did not converge on '"
                            + network.scenario().name() + "': the residual is " + (float) reached.residual()
                            + " after " + reached.iterations() + " iterations; try the engine 'packet'");
                }
                component.stale = false;
                iterations = Math.max(iterations, reached.iterations());
                residual = Math.max(residual, reached.residual());
            }
        }
        return new Result.Convergence(iterations, residual);
    }

    /** Returns what one connection delivers. It is exactly zero for one that a scheduler starves. */
    @Override
    public double throughputBps(int flow) {
        return state.isShutOut(flow) ? 0 : state.sentFrames[flow] * paths.frameBits[flow] * (1 - state.dataLoss[flow]);
    }

    @Override
    public double uncappedThroughputBps(int flow) {
        double cap = state.window[flow];
        state.window[flow] = Objects.requireNonNull(paths.tcp[flow]).window();
        double frames = state.tcpFrames(flow, laws, state.rttSeconds[flow], state.dataLoss[flow], state.ackLoss[flow]);
        state.window[flow] = cap;
        return frames * paths.frameBits[flow] * (1 - state.dataLoss[flow]);
    }

    /** Returns what all of a flow's connections and its fixed window deliver. */
    public double totalThroughputBps(int flow) {
        return state.isShutOut(flow) ? 0 : state.totalFrames[flow] * paths.frameBits[flow] * (1 - state.dataLoss[flow]);
    }

    /** Returns the round trip of a TCP flow, or NaN for UDP. */
    @Override
    public double rttSeconds(int flow) {
        return paths.tcp[flow] == null ? Double.NaN : state.rttSeconds[flow];
    }

    /** Returns the round trip of a full segment through empty queues; for UDP, the one-way delay. */
    @Override
    public double baseRttSeconds(int flow) {
        return paths.baseRttSeconds[flow];
    }

    @Override
    public double delaySeconds(int flow) {
        double seconds = paths.baseDelaySeconds[flow] + state.extraDelaySeconds[flow];
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            for (int hop = paths.firstHop[path]; hop < paths.firstAckHop[path]; hop++) {
                seconds += paths.share[path] * state.waitSeconds[paths.server[hop]];
            }
        }
        return seconds;
    }

    /** Returns the part of a flow's data frames that are lost. */
    @Override
    public double loss(int flow) {
        return Math.min(1, state.dataLoss[flow]);
    }

    /** Returns what limits a flow, in words. */
    @Override
    public String explanation(int flow) {
        return new Explainer(network, state, laws).explain(flow);
    }

    /** Returns why a flow's figures deserve less trust than usual, or nothing. */
    @Override
    public String caveat(int flow) {
        String endless = new Explainer(network, state, laws).endlessQueue(flow);
        return endless.isEmpty() ? laws.caveat(flow) : endless;
    }

    @Override
    public double utilisation(int port) {
        double bps = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            bps += state.offeredBps[server] * state.admitted[server];
        }
        return Math.min(1, bps / servers.portBps[port]);
    }

    /** Returns the mean number of frames that wait at a port, by Little's law. */
    @Override
    public double queueFrames(int port) {
        double frames = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            double waiting = state.waitSeconds[server] * state.offeredFrames[server] * state.admitted[server];
            Limit limit = servers.fifo[server].limit();
            frames += limit.inBytes() ? waiting : Math.min(waiting, (double) limit.amount());
        }
        return frames;
    }

    /** Returns the part of the frames offered to a port that its queues drop or its link loses. */
    @Override
    public double portLoss(int port) {
        double lost = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            lost += state.offeredFrames[server] * (1 - state.passed[server]);
        }
        return lost > 0 ? lost / offeredFramesPerSecond(port) : 0;
    }

    /** Returns the frames, ACKs included, that arrive at a port's queues each second. */
    @Override
    public double offeredFramesPerSecond(int port) {
        double frames = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            frames += state.offeredFrames[server];
        }
        return frames;
    }
}
