package flowgauge.flow;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Partition;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.range.Doubt;
import flowgauge.flow.solver.Solver;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.State;
import flowgauge.onoff.Sharing;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Limit;
import flowgauge.scenario.TcpSettings;
import flowgauge.threads.Blocks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The steady state of a network's flows, which can be solved again and again as flows come and go. Every flow starts as
 * one long-lived connection, whatever its traffic and times. Figures are those of the last {@link #solve}. An instance
 * serves one thread.
 */
public final class Equilibrium implements Sharing {
    private static final int MOST_SORTED = 1000;

    /** Each solver has arrays as long as the network's, and pays only with enough flows outside the largest component. */
    private static final int MOST_SOLVERS = 8;

    private static final int FLOWS_FOR_A_SOLVER = 1000;

    private final Network network;
    private final FlowModel model;
    private final Servers servers;
    private final Paths paths;
    private final State state;
    private final Laws laws;
    /** One for each thread that solves components side by side. */
    private final Solver[] solvers;

    private final Component[] components;
    private final Result.Convergence[] reached;
    private final int[] componentOf;

    /** By flow as the caller numbers it: its number here. */
    private final int[] place;

    /** Compiles a network, in time linear in the hops of its flows. */
    public Equilibrium(Network network, FlowModel model) {
        this(network, network.flows(), model);
    }

    /** Compiles some of a network's flows, in their order, as if there were no others. They are numbered anew. */
    public Equilibrium(Network network, List<RoutedFlow> flows, FlowModel model) {
        this(network, flows, new Setup(model));
    }

    Equilibrium(Network network, List<RoutedFlow> flows, Setup setup) {
        this.network = network;
        this.model = setup.model();
        RoutedFlow[] stated = flows.toArray(new RoutedFlow[0]);
        RoutedFlow[] ordered = stated.clone();
        if (ordered.length <= MOST_SORTED) {
            // Where ties allow several fixed points, rounding picks one. This keeps the order of flows out of that
            // choice.
            Arrays.sort(ordered, Comparator.comparing(row -> row.flow().name()));
        }
        servers = new Servers(network, Arrays.asList(ordered));
        Partition parts = Partition.of(network, ordered, servers, model != FlowModel.BASIC);
        place = places(stated, ordered);
        paths = parts.paths;
        if (model == FlowModel.REFINED && servers.anyScheduler) {
            paths.shelterSchedulers();
        }
        state = new State(servers, paths);
        laws = setup.laws(state);
        componentOf = parts.ofFlow;
        components = parts.components();
        reached = new Result.Convergence[components.length];
        int largest = 0;
        for (Component component : components) {
            largest = Math.max(largest, component.flowCount());
        }
        int threads = Math.min(MOST_SOLVERS, Runtime.getRuntime().availableProcessors());
        solvers = new Solver[Math.min(threads, 1 + (paths.flowCount - largest) / FLOWS_FOR_A_SOLVER)];
        for (int i = 0; i < solvers.length; i++) {
            solvers[i] = new Solver(state, laws, setup.searches());
        }
    }

    /** Returns where each flow went. */
    @SuppressWarnings("ReferenceEquality")
    private static int[] places(RoutedFlow[] stated, RoutedFlow[] ordered) {
        int[] place = new int[stated.length];
        IdentityHashMap<RoutedFlow, Integer> moved = new IdentityHashMap<>();
        for (int flow = 0; flow < place.length; flow++) {
            if (stated[flow] != ordered[flow]) {
                moved.put(ordered[flow], flow);
            }
        }
        for (int row = 0; row < place.length; row++) {
            place[row] = moved.isEmpty() ? row : moved.getOrDefault(stated[row], row);
        }
        return place;
    }

    /**
     * Sets how many identical connections or UDP sources a flow stands for, which need not be a whole number. With 0 it
     * loads nothing, and its figures are those of a connection too small to matter.
     */
    @Override
    public void setConnections(int row, double count) {
        if (!(count >= 0 && count < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the number of connections must be finite and at least 0: " + count);
        }
        int flow = place[row];
        components[componentOf[flow]].stale |= state.senders.connections(flow) != count;
        state.senders.setConnections(flow, count);
    }

    /** Caps the window of each of a TCP flow's connections below the scenario's. Infinity lifts the cap. */
    @Override
    public void setWindowCap(int row, double segments) {
        int flow = place[row];
        TcpSettings tcp = paths.tcp[flow];
        if (tcp == null || !(segments > 0)) {
            throw new IllegalArgumentException("a window cap needs a TCP flow and must be above 0: " + segments);
        }
        double cap = Math.min(segments, tcp.window());
        components[componentOf[flow]].stale |= state.senders.window(flow) != cap;
        state.senders.setWindow(flow, cap);
    }

    /**
     * Finds the fixed point, starting from the last one. Parts of the network in which nothing changed are left alone.
     *
     * @return the iterations and the residual of the hardest part
     * @throws EngineException if the relative residual stays above 1e-6
     */
    @Override
    public Result.Convergence solve() {
        AtomicInteger next = new AtomicInteger();
        Blocks.tasks(solvers.length, thread -> {
            for (int i = next.getAndIncrement(); i < components.length; i = next.getAndIncrement()) {
                if (components[i].stale) {
                    reached[i] = solvers[thread].solve(components[i]);
                }
            }
        });
        int iterations = 0;
        double residual = 0;
        for (int i = 0; i < components.length; i++) {
            if (components[i].stale) {
                if (!(reached[i].residual() <= Solver.TOLERANCE)) {
                    throw new EngineException(model.engineName() + " did not converge on '"
                            + network.scenario().name() + "': the residual is " + (float) reached[i].residual()
                            + " after " + reached[i].iterations() + " iterations; try the engine 'packet'");
                }
                components[i].stale = false;
                iterations = Math.max(iterations, reached[i].iterations());
                residual = Math.max(residual, reached[i].residual());
            }
        }
        return new Result.Convergence(iterations, residual);
    }

    /** Returns the number of independent parts of the network in which the laws' corrections were held still. */
    int heldParts() {
        int count = 0;
        for (Component component : components) {
            count += component.held ? 1 : 0;
        }
        return count;
    }

    /** Returns what one connection delivers. It is exactly zero for one that a scheduler starves. */
    @Override
    public double throughputBps(int row) {
        int flow = place[row];
        return state.isShutOut(flow)
                ? 0
                : state.rates.sentFrames(flow) * paths.frameBits[flow] * (1 - state.rates.dataLoss(flow));
    }

    @Override
    public double uncappedThroughputBps(int row) {
        int flow = place[row];
        double cap = state.senders.window(flow);
        state.senders.setWindow(flow, Objects.requireNonNull(paths.tcp[flow]).window());
        double frames = laws.tcpFrames(
                flow,
                state.rates.rttSeconds(flow),
                state.rates.dataLoss(flow),
                state.rates.ackLoss(flow),
                state.rates.marks(flow));
        state.senders.setWindow(flow, cap);
        return frames * paths.frameBits[flow] * (1 - state.rates.dataLoss(flow));
    }

    /** Returns the round trip of a TCP flow, or NaN for UDP. */
    @Override
    public double rttSeconds(int row) {
        int flow = place[row];
        return paths.tcp[flow] == null ? Double.NaN : state.rates.rttSeconds(flow);
    }

    /** Returns the round trip of a full segment through empty queues; for UDP, the one-way delay. */
    @Override
    public double baseRttSeconds(int row) {
        return paths.baseRttSeconds[place[row]];
    }

    @Override
    public double delaySeconds(int row) {
        int flow = place[row];
        double seconds = paths.baseDelaySeconds[flow] + laws.extraDelaySeconds(flow);
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            seconds += paths.share[path] * state.rates.wayWaitSeconds(Paths.dataWay(path));
        }
        return seconds;
    }

    /** Returns the part of a flow's data frames that are lost. */
    @Override
    public double loss(int row) {
        int flow = place[row];
        return state.isShutOut(flow) && paths.tcp[flow] == null ? 1 : Math.min(1, laws.loss(flow));
    }

    @Override
    public double marking(int row) {
        TcpSettings tcp = paths.tcp[place[row]];
        return tcp == null || !tcp.isEcnCapable() ? Double.NaN : laws.marking(place[row]);
    }

    /** Returns what limits a flow, in words. */
    @Override
    public String explanation(int row) {
        return new Explainer(network, state, laws).explain(place[row]);
    }

    /** Returns why a flow's figures deserve less trust than usual, or nothing. */
    @Override
    public String caveat(int row) {
        int flow = place[row];
        String endless = new Explainer(network, state, laws).endlessQueue(flow);
        if (endless.isEmpty() && components[componentOf[flow]].held) {
            return "the corrections for bursts and loss did not settle, and were held at their last values";
        }
        return endless.isEmpty() ? laws.caveat(flow) : endless;
    }

    /** Fills in the signs that a flow's throughput is off. */
    void doubt(int row, Doubt doubt) {
        laws.doubt(place[row], doubt);
    }

    @Override
    public double utilisation(int port) {
        return state.utilisation(port);
    }

    /** Returns the mean number of frames that wait at a port, by Little's law. */
    @Override
    public double queueFrames(int port) {
        double frames = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            double waiting =
                    state.queues.waitSeconds(server) * state.rates.offeredFrames(server) * state.rates.admitted(server)
                            + laws.passingFrames(server);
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
            lost += state.rates.offeredFrames(server) * (1 - state.rates.passed(server));
        }
        return lost > 0 ? lost / offeredFramesPerSecond(port) : 0;
    }

    /** Returns the frames a second that a port marks. */
    double markedFramesPerSecond(int port) {
        double frames = 0;
        for (int server = servers.first[port]; paths.anyEct() && server < servers.first[port + 1]; server++) {
            if (state.queues.marks(server)) {
                frames += laws.markedPart(server)
                        * state.rates.laneBps(servers.ectLane(server))
                        / paths.largestFrameBits[server];
            }
        }
        return frames;
    }

    /** Returns the frames, ACKs included, that arrive at a port's queues each second. */
    @Override
    public double offeredFramesPerSecond(int port) {
        double frames = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            frames += state.rates.offeredFrames(server);
        }
        return frames;
    }
}
