package flowgauge.flow;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.PortMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.flow.range.Doubt;
import flowgauge.flow.range.Ranges;
import flowgauge.flow.range.Sign;
import flowgauge.fluid.Phases;
import flowgauge.routing.Network;
import flowgauge.routing.RoutedFlow;
import flowgauge.scenario.Flow;
import flowgauge.scenario.Traffic;
import flowgauge.threads.Blocks;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Averages the steady states between the starts and stops of flows, and of long bursts, over the measured time. */
final class Timeline {
    /** With more phases than this, time is cut evenly, and a flow counts in each slice by the part that it runs. */
    private static final int MOST_PHASES = 200;

    private final Network network;
    private final Run run;
    private final Equilibrium equilibrium;
    private final Flow[] flows;
    private final Phases phases;
    private final UdpStates bursts;
    private final @Nullable Ranges ranges;

    // By flow: sums over the phases, weighted by the time for which it runs.
    private final double[] running;
    private final double[] throughput;
    private final double[] rtt;
    private final double[] delay;
    private final double[] loss;
    private final double[] marking;

    // By port.
    private final double[] utilisation;
    private final double[] queue;
    private final double[] offered;
    private final double[] lost;
    private final double[] marked;

    /** By flow, if there are several phases: the time and the texts of the phase in which it runs for longest. */
    private final double[] longest;

    private final String[] explanations;
    private final String[] caveats;

    private final boolean timed;
    private boolean anyEcnCapable;
    private int iterations;
    private int heldParts;
    private double residual;

    Timeline(Network network, Run run, Setup setup, @Nullable Ranges ranges) {
        this.ranges = ranges;
        this.network = network;
        this.run = run;
        equilibrium = new Equilibrium(network, network.flows(), setup);
        flows = new Flow[network.flows().size()];
        phases = new Phases(network, run, MOST_PHASES);
        List<RoutedFlow> bursty = new ArrayList<>();
        int count = 0;
        for (RoutedFlow row : network.flows()) {
            flows[count++] = note(row, bursty);
        }
        bursts = new UdpStates(network, equilibrium, bursty);
        timed = phases.anyPartTime() || bursts.count() > 1;
        running = new double[count];
        throughput = new double[count];
        rtt = new double[count];
        delay = new double[count];
        loss = new double[count];
        marking = new double[count];
        longest = new double[phases.count() > 1 || bursts.count() > 1 ? count : 0];
        explanations = new String[longest.length];
        caveats = new String[longest.length];
        int ports = network.ports().size();
        utilisation = new double[ports];
        queue = new double[ports];
        offered = new double[ports];
        lost = new double[ports];
        marked = new double[ports];
    }

    private static Flow note(RoutedFlow row, List<RoutedFlow> bursty) {
        Flow flow = row.flow();
        if (flow.traffic() instanceof Traffic.Udp udp && udp.bursts() != null) {
            bursty.add(row);
        }
        return flow;
    }

    /** Solves every phase. */
    Result.Builder solve() {
        for (int phase = 0; phase < phases.count(); phase++) {
            for (int state = 0; state < bursts.count(); state++) {
                solve(phase, state);
            }
        }
        for (int flow = 0; flow < flows.length; flow++) {
            rtt[flow] /= throughput[flow];
            delay[flow] /= throughput[flow];
            anyEcnCapable |= marking[flow] >= 0 && throughput[flow] > 0;
            marking[flow] /= throughput[flow];
            loss[flow] = Math.min(1, loss[flow] / running[flow]);
        }
        for (int port = 0; port < queue.length; port++) {
            utilisation[port] = Math.min(1, utilisation[port]);
            lost[port] = offered[port] > 0 ? lost[port] / offered[port] : 0;
            marked[port] = offered[port] > 0 ? marked[port] / offered[port] : 0;
        }
        Result.Builder result = Result.builder(network)
                .put(FlowMetric.THROUGHPUT, throughput)
                .put(FlowMetric.RTT, rtt)
                .put(FlowMetric.DELAY, delay)
                .put(FlowMetric.LOSS, loss)
                .put(FlowMetric.MARKING, marking)
                .put(PortMetric.UTILISATION, utilisation)
                .put(PortMetric.QUEUE, queue)
                .put(PortMetric.LOSS, lost)
                .explanations(new Texts(false))
                .caveats(new Texts(true))
                .convergence(new Result.Convergence(iterations, residual));
        if (anyEcnCapable) {
            result.put(PortMetric.MARKING, marked);
        }
        if (phases.count() > 1) {
            result.note(Phases.NOTE);
        }
        if (heldParts > 0) {
            result.counter("held_parts", heldParts)
                    .note("the corrections for bursts and loss did not settle; the residual is with them held still");
        }
        if (bursts.averages) {
            result.note("on/off UDP with short periods counts at its mean rate");
        }
        return result;
    }

    private void solve(int phase, int state) {
        double length = phases.seconds(phase);
        for (int flow = 0; timed && flow < flows.length; flow++) {
            equilibrium.setConnections(
                    flow, bursts.intensity(state, flows[flow]) * phases.secondsOf(flows[flow], phase) / length);
        }
        Result.Convergence reached = equilibrium.solve();
        heldParts += equilibrium.heldParts();
        iterations += reached.iterations();
        residual = Math.max(residual, reached.residual());
        double perSecond = bursts.probability(state) / run.durationSeconds();
        Blocks.each(flows.length, (first, end) -> {
            Doubt doubt = new Doubt();
            for (int flow = first; flow < end; flow++) {
                Flow own = flows[flow];
                addFlow(
                        flow,
                        timed ? perSecond * phases.secondsOf(own, phase) * bursts.intensity(state, own) : 1,
                        doubt);
            }
        });
        for (int port = 0; port < queue.length; port++) {
            addPort(port, timed ? perSecond * length : 1);
        }
    }

    private void addFlow(int flow, double weight, Doubt doubt) {
        if (weight > 0) {
            double bps = equilibrium.throughputBps(flow);
            running[flow] += weight;
            throughput[flow] += weight * bps;
            // Times are means over frames, so a flow that delivers nothing has none.
            rtt[flow] += weight * bps * equilibrium.rttSeconds(flow);
            double oneWay = equilibrium.delaySeconds(flow);
            delay[flow] += weight * bps * oneWay;
            marking[flow] += weight * bps * equilibrium.marking(flow);
            loss[flow] += weight * equilibrium.loss(flow);
            if (ranges != null) {
                equilibrium.doubt(flow, doubt);
                doubt.set(Sign.AVERAGED, timed || bursts.averages ? 1 : 0);
                doubt.set(Sign.GRAIN, Math.min(1, oneWay / run.durationSeconds()));
                ranges.add(flow, weight * bps, doubt);
            }
            if (longest.length > 0 && weight > longest[flow] * (1 + 1e-9)) {
                longest[flow] = weight;
                explanations[flow] = equilibrium.explanation(flow);
                caveats[flow] = equilibrium.caveat(flow);
            }
        }
    }

    private void addPort(int port, double weight) {
        double frames = weight * equilibrium.offeredFramesPerSecond(port);
        utilisation[port] += weight * equilibrium.utilisation(port);
        queue[port] += weight * equilibrium.queueFrames(port);
        offered[port] += frames;
        marked[port] += weight * equilibrium.markedFramesPerSecond(port);
        lost[port] += frames * equilibrium.portLoss(port);
    }

    private String text(int flow, boolean caveat) {
        if (running[flow] == 0) {
            return caveat ? "" : "it does not run in the measured time";
        } else if (longest.length > 0) {
            return caveat ? caveats[flow] : explanations[flow];
        }
        return caveat ? equilibrium.caveat(flow) : equilibrium.explanation(flow);
    }

    /** Explanations or caveats, made on demand. */
    private final class Texts extends AbstractList<String> {
        private final boolean caveat;

        Texts(boolean caveat) {
            this.caveat = caveat;
        }

        @Override
        public String get(int flow) {
            return text(flow, caveat);
        }

        @Override
        public int size() {
            return flows.length;
        }
    }
}
