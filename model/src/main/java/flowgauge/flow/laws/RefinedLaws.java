package flowgauge.flow.laws;

import flowgauge.flow.constants.Constants;
import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.range.Doubt;
import flowgauge.flow.state.Laws;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.Rates;
import flowgauge.flow.state.State;
import flowgauge.flow.state.Term;
import flowgauge.threads.Blocks;

/** Flowgauge's own laws; docs/models.md gives their equations. */
public final class RefinedLaws implements Laws {
    private final State state;
    private final Paths paths;
    private final Constants constants;
    private final Connections connections;
    private final TrafficMix mix;
    private final BurstWaits bursts;
    private final TwoWayTraffic twoWay;
    private final QueueOscillation oscillation;
    private final FlowQueueing flowQueueing;
    private final Sawtooth sawtooth;
    private final DropBias dropBias;
    private final Pacing pacing;
    private final LinkSwing swing;
    private final Doubts doubts;

    /** By flow: what it waits beyond the standing queues, at the present traffic. */
    private final double[] extraSeconds;

    public RefinedLaws(State state, Constants constants) {
        this.state = state;
        this.constants = constants;
        paths = state.paths;
        connections = new Connections(state, constants);
        mix = new TrafficMix(state, connections);
        bursts = new BurstWaits(state, mix.arrivals, constants);
        twoWay = new TwoWayTraffic(state, connections, constants);
        oscillation = new QueueOscillation(state, mix, constants);
        flowQueueing = new FlowQueueing(state);
        sawtooth = new Sawtooth(state, mix, twoWay, flowQueueing, constants);
        dropBias = new DropBias(state, mix, connections, constants);
        pacing = new Pacing(state, mix, constants);
        swing = new LinkSwing(state, constants);
        doubts = new Doubts(state, connections, mix, twoWay);
        extraSeconds = new double[paths.flowCount];
    }

    @Override
    public double tcpFrames(int flow, double rttSeconds, double dataLoss, double ackLoss, double marks) {
        return connections.frames(flow, rttSeconds, dataLoss, ackLoss, marks);
    }

    @Override
    public void send(int first, int end, Rates rates, double[] frames) {
        connections.send(first, end, frames);
    }

    @Override
    public boolean paces(int flow) {
        return connections.paces(flow);
    }

    @Override
    public double adapt(Component component, Pace pace) {
        mix.survey(component);
        twoWay.survey(component);
        double moved = 0;
        for (int server : component.servers) {
            if (paths.largestFrameBits[server] > 0) {
                moved = Math.max(moved, adaptServer(server, pace));
            }
        }
        for (int port : component.scheduledPorts) {
            if (!paths.isSheltered(state.servers.first[port])) {
                bursts.addOtherQueues(port);
            }
            moved = Math.max(moved, flowQueueing.adapt(port, mix, pace));
        }
        bursts.sumAlongLegs(component);
        dropBias.survey(component);
        return Math.max(
                moved,
                Blocks.most(component.firstFlow, component.endFlow, (first, end) -> adaptFlows(first, end, pace)));
    }

    /** ACKs take the places of data in a queue that counts frames, so it holds so many frames of the mean size. */
    private double adaptServer(int server, Pace pace) {
        double offered = state.rates.offeredFrames(server);
        double bits = offered > 0 ? state.rates.offeredBps(server) / offered : paths.largestFrameBits[server];
        bursts.adapt(server, state.servers.frames(server, bits) * bits / state.shares.capacityBps(server));
        double moved = oscillation.adapt(server, pace);
        if (state.servers.fifo[server].limit().isUnlimited() && !mix.notable.has(server) && state.isPlain(server)) {
            return moved;
        }
        return Math.max(moved, sawtooth.adapt(server, bits, bursts.meanSeconds[server], pace));
    }

    private double adaptFlows(int first, int end, Pace pace) {
        System.arraycopy(twoWay.waitSeconds, first, extraSeconds, first, end - first);
        bursts.addRoundTrips(first, end, extraSeconds);
        Term extra = state.corrections.extraRttSeconds;
        double most = 0;
        for (int flow = first; flow < end; flow++) {
            double change = extraSeconds[flow] - extra.of(flow);
            extra.move(flow, change, pace);
            double off = Math.abs(change) / state.rates.rttSeconds(flow);
            if (connections.paces(flow)) {
                off = Math.max(off, pacing.adapt(flow, pace));
            }
            most = off <= most ? most : Math.max(most, off);
        }
        return Math.max(most, dropBias.adapt(first, end, pace));
    }

    @Override
    public void settle(Component component) {
        swing.settle(component);
    }

    @Override
    public double extraDelaySeconds(int flow) {
        double seconds = twoWay.dataSeconds[flow];
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            seconds +=
                    paths.share[path] * (bursts.waySeconds(Paths.dataWay(path)) + swing.alongWay(Paths.dataWay(path)));
        }
        return seconds;
    }

    @Override
    public double loss(int flow) {
        double all = state.rates.dataLoss(flow);
        double dropped = all - paths.linkLoss[flow];
        if (paths.tcp[flow] == null || dropped <= 0 || connections.paces(flow)) {
            return all;
        }
        double factor = dropBias.lossFactor(flow);
        return all - dropped + dropped * factor / (1 - dropped + dropped * factor);
    }

    @Override
    public double marking(int flow) {
        double marked = 0;
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            double spared = 1;
            for (int server : mix.notable.along(Paths.dataWay(path))) {
                spared *= 1 - markedPart(server);
            }
            marked += paths.share[path] * (1 - spared);
        }
        return marked;
    }

    @Override
    public double markedPart(int server) {
        return state.queues.law(server).markedPart(-Math.expm1(-state.queues.marking.signal(server)), constants);
    }

    @Override
    public boolean mayHold() {
        return true;
    }

    @Override
    public double passingFrames(int server) {
        return bursts.waitingFrames(server)
                + swing.atServer(server) * state.rates.offeredFrames(server) * state.rates.admitted(server);
    }

    @Override
    public String limit(int flow) {
        String own = connections.limit(flow);
        boolean compressed = twoWay.waitSeconds[flow] > 0.1 * state.rates.rttSeconds(flow)
                && state.rates.standingSeconds(flow) < twoWay.waitSeconds[flow];
        return own.isEmpty() && compressed && state.belowCap(flow) < 0.3
                ? "ACK compression by the traffic in the other direction"
                : own;
    }

    @Override
    public String caveat(int flow) {
        return doubts.caveats.of(flow);
    }

    @Override
    public void doubt(int flow, Doubt doubt) {
        doubts.fill(flow, doubt);
    }
}
