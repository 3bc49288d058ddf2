package flowgauge.flow.laws;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.State;
import flowgauge.flow.tcp.TcpResponse;
import flowgauge.scenario.Limit;
import flowgauge.scenario.TcpSettings;
import java.util.Objects;

/** Flowgauge's own laws. docs/models.md gives the reason for each term, and how its constant was fitted. */
public final class RefinedLaws implements Laws {
    private final State state;
    private final Paths paths;
    private final Servers servers;

    private final TrafficMix mix;
    private final BurstWaits bursts;
    private final QueueOscillation oscillation;
    private final Sawtooth sawtooth;
    private final DropBias dropBias;

    public RefinedLaws(State state) {
        this.state = state;
        state.shares.gentlePriorities = true;
        paths = state.paths;
        servers = state.servers;

        mix = new TrafficMix(state);
        bursts = new BurstWaits(state, mix.arrivals);
        oscillation = new QueueOscillation(state, mix);
        sawtooth = new Sawtooth(state, mix);
        dropBias = new DropBias(state, mix);
    }

    @Override
    public double tcpFrames(int flow, double rttSeconds, double dataLoss, double ackLoss) {
        if (dataLoss <= 0 && ackLoss <= 0) {
            return state.senders.window(flow) / rttSeconds;
        }
        TcpSettings tcp = Objects.requireNonNull(paths.tcp[flow]);
        double events = events(flow, dataLoss);
        double window = TcpResponse.window(tcp, state.senders.window(flow), rttSeconds, events, ackLoss);
        double overflows = events > 0 ? Math.max(0, 1 - paths.linkLoss[flow] / events) : 0;
        double stall = TcpResponse.stallSeconds(tcp, window, rttSeconds, events, overflows, ackLoss);
        return 1 / (rttSeconds / window + stall);
    }

    /** Returns a flow's loss events for each segment: one for each frame that a link loses, and fewer for drops. */
    private double events(int flow, double dataLoss) {
        double random = Math.min(dataLoss, paths.linkLoss[flow]);
        double dropped = dataLoss - random;
        double weighted = dropped * state.corrections.eventsPerDrop.of(flow);
        // The bias scales the odds, so that a flow that loses everything has an event for every frame.
        return random + weighted / (1 - dropped + weighted);
    }

    /** Returns the part of its time for which a TCP flow waits for its timer. */
    double stalledPart(int flow) {
        double rtt = state.rates.rttSeconds(flow);
        double frames = tcpFrames(flow, rtt, state.rates.dataLoss(flow), state.rates.ackLoss(flow));
        return 1 - frames * rtt / window(flow, Objects.requireNonNull(paths.tcp[flow]));
    }

    /** Tells whether a TCP flow's window is clearly less than SACK's would be at the same loss. */
    boolean isBelowAimd(int flow) {
        TcpSettings tcp = Objects.requireNonNull(paths.tcp[flow]);
        return window(flow, tcp) < 0.9 * window(flow, tcp.withVariant(TcpSettings.Variant.SACK));
    }

    boolean carriesData(int input) {
        return mix.arrivals.bps(input) > 0;
    }

    private double window(int flow, TcpSettings tcp) {
        double events = events(flow, state.rates.dataLoss(flow));
        return TcpResponse.window(
                tcp, state.senders.window(flow), state.rates.rttSeconds(flow), events, state.rates.ackLoss(flow));
    }

    @Override
    public double adapt(Component component, Pace pace) {
        mix.survey(component);
        double moved = 0;
        for (int server : component.servers) {
            if (paths.largestFrameBits[server] > 0) {
                moved = Math.max(moved, adaptServer(server, pace));
            }
        }
        for (int port : component.scheduledPorts) {
            bursts.addOtherQueues(port);
        }
        bursts.sumAlongLegs(component);
        oscillation.update(component);
        for (int flow : component.flows) {
            double off = adaptFlow(flow, pace);
            moved = off <= moved ? moved : Math.max(moved, off);
        }
        return moved;
    }

    /** ACKs take the places of data in a queue that counts frames, so it holds so many frames of the mean size. */
    private double adaptServer(int server, Pace pace) {
        double offered = state.rates.offeredFrames(server);
        double bits = offered > 0 ? state.rates.offeredBps(server) / offered : paths.largestFrameBits[server];
        Limit limit = servers.fifo[server].limit();
        double frames = limit.inBytes() ? 8.0 * limit.amount() / bits : (double) limit.amount();
        bursts.adapt(server, frames * bits / state.shares.capacityBps(server));
        double moved = oscillation.adapt(server, pace);
        if (limit.isUnlimited() && !mix.notable.has(server) && state.isPlain(server)) {
            return moved;
        }
        return Math.max(moved, sawtooth.adapt(server, frames, bits, bursts.meanSeconds[server], pace));
    }

    private double adaptFlow(int flow, Pace pace) {
        // UDP does not follow a queue, as if its round trip had no end.
        double rtt = paths.tcp[flow] == null
                ? Double.POSITIVE_INFINITY
                : paths.baseRttSeconds[flow] + state.rates.standingSeconds(flow);
        double there = 0;
        double back = 0;
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            int data = Paths.dataWay(path);
            int acks = Paths.ackWay(path);
            there += paths.share[path] * (bursts.waySeconds(data) - oscillation.sparedOnWay(data, rtt));
            back += paths.share[path] * (bursts.waySeconds(acks) - oscillation.sparedOnWay(acks, rtt));
        }
        double change = there + back - state.corrections.extraRttSeconds.of(flow);
        state.corrections.extraRttSeconds.move(flow, change, pace);
        state.corrections.extraDelaySeconds.set(flow, there);
        double moved = Math.abs(change) / state.rates.rttSeconds(flow);
        TcpSettings tcp = paths.tcp[flow];
        return tcp == null || state.rates.dataLoss(flow) == 0
                ? moved
                : Math.max(moved, dropBias.adapt(flow, tcp, pace));
    }

    @Override
    public boolean mayHold() {
        return true;
    }

    @Override
    public double passingFrames(int server) {
        return bursts.waitingFrames(server);
    }

    @Override
    public String caveat(int flow) {
        return new Caveats(state, this).of(flow);
    }
}
