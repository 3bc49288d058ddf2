package flowgauge.flow.laws;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.state.Rates;
import flowgauge.flow.state.State;
import flowgauge.flow.tcp.Conditions;
import flowgauge.flow.tcp.CongestionControl;
import flowgauge.scenario.TcpSettings;
import java.util.Objects;

/** The TCP of each flow, and the conditions that the state puts it in. */
final class Connections {
    private final State state;
    private final Paths paths;
    private final CongestionControl[] byVariant;
    /** By flow: the shortest drop-tail queue on its path, in frames; found at its first drop. */
    private final double[] bufferFrames;
    /** By flow: whether its variant paces. */
    private final boolean[] paces;

    /** By flow: the part of its window that is in the network. The rest waits at the receiver for a delayed ACK. */
    private final double[] usable;

    private boolean anyPaces;

    Connections(State state, Constants constants) {
        this.state = state;
        paths = state.paths;
        TcpSettings.Variant[] variants = TcpSettings.Variant.values();
        byVariant = new CongestionControl[variants.length];
        for (TcpSettings.Variant variant : variants) {
            byVariant[variant.ordinal()] = CongestionControl.of(variant, constants);
        }
        bufferFrames = new double[paths.flowCount];
        paces = new boolean[paths.flowCount];
        usable = new double[paths.flowCount];
        for (int flow = 0; flow < paces.length; flow++) {
            TcpSettings tcp = paths.tcp[flow];
            if (tcp != null) {
                paces[flow] = control(flow).paces();
                anyPaces |= paces[flow];
                int odd = tcp.window() > tcp.ackEvery() ? tcp.window() % tcp.ackEvery() : 0;
                usable[flow] = 1 - constants.of(Constant.TCP_ODD_SEGMENTS) * odd / tcp.window();
            }
        }
    }

    private TcpSettings tcp(int flow) {
        return Objects.requireNonNull(paths.tcp[flow]);
    }

    CongestionControl control(int flow) {
        return byVariant[tcp(flow).variant().ordinal()];
    }

    boolean paces(int flow) {
        return paces[flow];
    }

    double usableWindow(int flow) {
        return state.senders.window(flow) * usable[flow];
    }

    boolean anyPaces() {
        return anyPaces;
    }

    double frames(int flow, double rttSeconds, double dataLoss, double ackLoss, double marks) {
        if (isCapped(flow, dataLoss + ackLoss + marks)) {
            return usableWindow(flow) / rttSeconds;
        }
        Conditions at = conditions(flow, rttSeconds, dataLoss, ackLoss, marks, new Conditions());
        return control(flow).frames(tcp(flow), at);
    }

    /** Sets {@link #frames} for the TCP flows of a range. */
    void send(int first, int end, double[] frames) {
        Rates rates = state.rates;
        Conditions at = new Conditions();
        for (int flow = first; flow < end; flow++) {
            TcpSettings tcp = paths.tcp[flow];
            if (tcp != null && isCapped(flow, rates.dataLoss(flow) + rates.ackLoss(flow) + rates.marks(flow))) {
                frames[flow] = usableWindow(flow) / rates.rttSeconds(flow);
            } else if (tcp != null) {
                frames[flow] = control(flow).frames(tcp, present(flow, at));
            }
        }
    }

    private boolean isCapped(int flow, double signals) {
        return signals <= 0 && !paces[flow];
    }

    /** Returns the part of its time for which a flow waits for its timer. */
    double stalledPart(int flow) {
        Conditions now = present(flow);
        return 1 - state.rates.sentFrames(flow) * now.rttSeconds / control(flow).cwnd(tcp(flow), now);
    }

    String limit(int flow) {
        return control(flow).limit(tcp(flow), present(flow));
    }

    Conditions present(int flow) {
        return present(flow, new Conditions());
    }

    private Conditions present(int flow, Conditions into) {
        Rates rates = state.rates;
        return conditions(
                flow, rates.rttSeconds(flow), rates.dataLoss(flow), rates.ackLoss(flow), rates.marks(flow), into);
    }

    private Conditions conditions(
            int flow, double rttSeconds, double dataLoss, double ackLoss, double marks, Conditions at) {
        double bias = state.corrections.eventsPerDrop.of(flow);
        double base = paths.baseRttSeconds[flow];
        at.jitterSeconds = paths.jitterSeconds;
        at.window = usableWindow(flow);
        at.rttSeconds = rttSeconds;
        at.minRttSeconds = base + state.corrections.hiddenQueue.of(flow) * (rttSeconds - base);
        at.bottleneckFrames = state.corrections.openPart.of(flow) * paths.slowestBps[flow] / paths.frameBits[flow];
        at.linkLoss = Math.min(dataLoss, paths.linkLoss[flow]);
        at.dropped = dataLoss - at.linkLoss;
        at.ackLoss = ackLoss;
        // The bias scales the odds, so that a flow that loses everything has an event for every frame.
        double dropEvents = at.dropped * bias / (1 - at.dropped + at.dropped * bias);
        at.lossEvents = at.linkLoss + dropEvents;
        at.bufferFrames = at.dropped > 0 ? bufferFrames(flow) : Double.POSITIVE_INFINITY;
        at.overflows = Double.isFinite(at.bufferFrames) ? dropEvents / at.lossEvents : 0;
        at.markOdds = marks > 0 ? bias * Math.expm1(marks) : 0;
        return at;
    }

    private double bufferFrames(int flow) {
        if (bufferFrames[flow] == 0) {
            bufferFrames[flow] = Double.POSITIVE_INFINITY;
            for (int server : paths.serversOf(Paths.dataWay(paths.firstPath[flow]))) {
                if (state.queues.isDropTail(server)
                        && !paths.isSheltered(server)
                        && !state.servers.fifo[server].limit().isUnlimited()) {
                    bufferFrames[flow] =
                            Math.min(bufferFrames[flow], state.servers.frames(server, paths.frameBits[flow]));
                }
            }
        }
        return bufferFrames[flow];
    }
}
