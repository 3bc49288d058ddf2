package flowgauge.flow.laws;

import flowgauge.flow.paths.Paths;
import flowgauge.flow.range.Doubt;
import flowgauge.flow.range.Regime;
import flowgauge.flow.range.Sign;
import flowgauge.flow.state.Queues;
import flowgauge.flow.state.Rates;
import flowgauge.flow.state.State;
import flowgauge.flow.tcp.Conditions;
import flowgauge.fluid.Rto;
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
        doubt.set(Sign.DELAYED_ACKS, (tcp.ackEvery() - 1) / Math.max(1, rates.sentFrames(flow) * rtt));
        doubt.set(Sign.TWO_WAY, twoWay.waitSeconds[flow] / rtt);
        int path = paths.firstPath[flow];
        for (int server : mix.notable.along(Paths.ackWay(path))) {
            addQueue(flow, server, doubt);
        }
        for (int server : mix.notable.along(Paths.dataWay(path))) {
            addQueue(flow, server, doubt);
            addShare(flow, tcp, server, doubt);
        }
        if (connections.paces(flow)) {
            doubt.enter(Regime.BBR);
            double share = rates.sentFrames(flow) / connections.present(flow).bottleneckFrames;
            doubt.set(Sign.BBR, connections.limit(flow).isEmpty() ? 0.2 : 0.05 - Math.log(Math.min(1, share)));
        }
        if (loss > 0) {
            Conditions at = connections.present(flow);
            doubt.set(Sign.RANDOM, state.belowCap(flow) * at.linkLoss / (loss + rates.marks(flow)));
            double shortness = 10 / at.bufferFrames;
            double ifTimeouts = Rto.settledSeconds(tcp, rtt) * rates.sentFrames(flow) * at.lossEvents * at.overflows;
            double stalled = Math.min(0.99, connections.stalledPart(flow));
            doubt.set(Sign.TIMEOUTS, Math.log1p(0.1 * ifTimeouts * shortness * shortness) - Math.log1p(-stalled) / 2);
            if (at.bufferFrames < Caveats.LEAST_QUEUE_FRAMES) {
                doubt.enter(Regime.TIMEOUTS);
            }
        }
        doubt.set(Sign.ACK_LOSS, Math.sqrt(rates.ackLoss(flow)));
    }

    /** Adds what a queue does to the RTT of a flow whose data or ACKs cross it. */
    private void addQueue(int flow, int server, Doubt doubt) {
        double part = state.queues.waitSeconds(server) / rates.rttSeconds(flow);
        doubt.add(Sign.TWO_WAY, part * Math.min(1, twoWay.burstSeconds[server] / rates.rttSeconds(flow)));

        if (state.queues.signals(server)) {
            doubt.add(Sign.SWING, part);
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
            double full =
                    queues.waitSeconds(server) / queues.curve(server, false).onsetSeconds(server);
            doubt.add(Sign.NEARLY_FULL, full > 0 ? (full * full) * (full * full) : 0);
            return;
        }
        double signal = queues.signal(server, tcp.isEcnCapable());
        double sets = connections.paces(flow) || signal == 0
                ? 0
                : state.belowCap(flow) * Math.min(1, signal / (rates.dataLoss(flow) + rates.marks(flow)));
        double shared = sets
                * Math.max(0, 1 - rates.totalFrames(flow) * paths.frameBits[flow] / state.shares.capacityBps(server));
        doubt.add(queues.isDropTail(server) ? Sign.TAIL : Sign.AQM, shared);
        if (queues.isDropTail(server) && (caveats.lacksJitter(flow, server) || caveats.hasMatchingFeed(server))) {
            doubt.add(Sign.LOCKOUT, shared);
        }
        if (mix.paced[server] > 0) {
            doubt.add(Sign.BESIDE_BBR, sets * mix.mean(mix.paced, server));
            doubt.enter(Regime.BBR);
        }
    }
}
