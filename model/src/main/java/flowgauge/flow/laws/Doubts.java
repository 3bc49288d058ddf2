package flowgauge.flow.laws;

import flowgauge.flow.paths.Paths;
import flowgauge.flow.range.Doubt;
import flowgauge.flow.range.Regime;
import flowgauge.flow.range.Sign;
import flowgauge.flow.state.Queues;
import flowgauge.flow.state.Rates;
import flowgauge.flow.state.State;
import flowgauge.flow.tcp.Conditions;
import flowgauge.scenario.TcpSettings;

/** Reads off the fixed point the signs that a flow's throughput is off. */
final class Doubts {
    final Caveats caveats;

    private final State state;
    private final Paths paths;
    private final Rates rates;
    private final Connections connections;
    private final TrafficMix mix;
    private final TwoWayTraffic twoWay;

    Doubts(State state, Connections connections, TrafficMix mix, TwoWayTraffic twoWay) {
        this.state = state;
        this.paths = state.paths;
        this.rates = state.rates;
        this.connections = connections;
        this.mix = mix;
        this.twoWay = twoWay;
        caveats = new Caveats(state, connections, mix.arrivals);
    }

    void fill(int flow, Doubt doubt) {
        doubt.clear();
        double loss = rates.dataLoss(flow);
        if (loss + rates.ackLoss(flow) > 0) {
            doubt.enter(Regime.LOSSY);
        }
        TcpSettings tcp = paths.tcp[flow];
        if (tcp == null) {
            doubt.set(Sign.UDP_LOSS, Math.max(0, loss - paths.linkLoss[flow]));
            return;
        }
        double rtt = rates.rttSeconds(flow);
        doubt.set(Sign.BURSTS, Math.abs(state.corrections.extraRttSeconds.of(flow) - twoWay.waitSeconds[flow]) / rtt);
        doubt.set(Sign.COMPRESSION, mix.arrivals.ackCompression[flow] * rates.standingSeconds(flow) / rtt);
        double perCwnd = 1 / Math.max(1, rates.sentFrames(flow) * rtt);
        doubt.set(Sign.SMALL_CWND, perCwnd);
        doubt.set(Sign.DELAYED_ACKS, (tcp.ackEvery() - 1) * perCwnd);
        double behind = twoWay.waitSeconds[flow];
        doubt.set(Sign.TWO_WAY, behind > 0 ? behind / rtt * behind / (behind + 10 * rates.standingSeconds(flow)) : 0);
        int path = paths.firstPath[flow];
        for (int server : mix.notable.along(Paths.ackWay(path))) {
            addQueue(server, doubt);
        }
        for (int server : mix.notable.along(Paths.dataWay(path))) {
            addQueue(server, doubt);
            addShare(flow, tcp, server, doubt);
        }
        if (connections.paces(flow)) {
            doubt.enter(Regime.BBR);
            doubt.set(Sign.BBR_ACKS, stretch(rates.wayWaitSeconds(Paths.ackWay(path)) / rtt));
            double share = rates.sentFrames(flow) / connections.present(flow).bottleneckFrames;
            doubt.set(Sign.BBR, connections.limit(flow).isEmpty() ? 0.2 : 0.05 - Math.log(Math.min(1, share)));
        }
        if (loss > 0) {
            Conditions at = connections.present(flow);
            doubt.set(Sign.RANDOM, state.belowCap(flow) * at.linkLoss / (loss + rates.marks(flow)));
            double stalled = connections.stalledPart(flow);
            doubt.set(Sign.STALLED, stalled > 0 ? Math.sqrt(stalled) : 0);
            if (at.bufferFrames < Caveats.LEAST_QUEUE_FRAMES) {
                doubt.enter(Regime.TIMEOUTS);
            }
        }
    }

    /** Adds what a queue does to any flow whose data or ACKs cross it. */
    private void addQueue(int server, Doubt doubt) {
        if (state.queues.signals(server)) {
            doubt.enter(state.queues.isDropTail(server) ? Regime.LOSSY : Regime.AQM);
        }
        if (state.servers.anyScheduler
                && !state.servers.isFlowQueue(server)
                && caveats.isTied(state.servers.port[server])) {
            doubt.set(Sign.TIE, 1);
        }
    }

    /** Adds what a queue does to the share of a flow whose data crosses it. */
    private void addShare(int flow, TcpSettings tcp, int server, Doubt doubt) {
        Queues queues = state.queues;
        if (!queues.signals(server)) {
            double full = (queues.waitSeconds(server) + twoWay.burstSeconds[server] / 2)
                    / queues.curve(server, false).onsetSeconds(server);
            doubt.add(Sign.NEARLY_FULL, full > 0 ? Math.min(1, (full * full) * (full * full)) : 0);
            return;
        }
        double signal = queues.signal(server, tcp.isEcnCapable());
        double sets = connections.paces(flow) || signal == 0
                ? 0
                : state.belowCap(flow) * Math.min(1, signal / (rates.dataLoss(flow) + rates.marks(flow)));
        double shared = sets
                * Math.max(0, 1 - rates.totalFrames(flow) * paths.frameBits[flow] / state.shares.capacityBps(server));
        doubt.add(queues.isDropTail(server) ? Sign.TAIL : Sign.AQM, shared);
        doubt.add(Sign.DCTCP, tcp.variant() == TcpSettings.Variant.DCTCP ? shared : 0);
        doubt.add(
                Sign.UNEQUAL,
                sets
                        * Math.abs(DropBias.excess(
                                rates.sentFrames(flow) * paths.frameBits[flow], mix.mean(mix.rate, server))));
        doubt.add(Sign.ACK_WAIT, sets * stretch(mix.ackWaitPart(server)));
        doubt.add(Sign.IDLING, sets * (1 - state.busiest(server)));
        if (queues.isDropTail(server) && (caveats.lacksJitter(flow, server) || caveats.hasMatchingFeed(server))) {
            doubt.add(Sign.LOCKOUT, shared);
        }
        if (mix.paced[server] > 0) {
            doubt.add(Sign.BESIDE_BBR, sets * mix.mean(mix.paced, server));
            doubt.enter(Regime.BBR);
        }
    }

    /** Returns the logarithm of how many times longer a wait makes an RTT of which it is such a part. */
    private static double stretch(double part) {
        return -Math.log1p(-Math.min(0.99, part));
    }
}
