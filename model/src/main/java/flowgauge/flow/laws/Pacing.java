package flowgauge.flow.laws;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.State;

/** What a flow that paces makes of its path: the rate that is open to it, and the queue that it takes for propagation. */
final class Pacing {
    private final State state;
    private final Paths paths;
    private final TrafficMix mix;
    private final Constants constants;

    Pacing(State state, TrafficMix mix, Constants constants) {
        this.state = state;
        this.paths = state.paths;
        this.mix = mix;
        this.constants = constants;
    }

    /** Moves both, and returns how far they were off. */
    double adapt(int flow, Pace pace) {
        double openBps = 0;
        double hiddenSeconds = 0;

        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            double least = Double.POSITIVE_INFINITY;
            double seconds = 0;
            for (int server : paths.serversOf(Paths.dataWay(path))) {
                least = Math.min(least, state.shares.capacityBps(server));
                seconds += hiddenSeconds(server);
            }
            for (int server : paths.serversOf(Paths.ackWay(path))) {
                seconds += hiddenSeconds(server);
            }
            openBps += paths.share[path] * least;
            hiddenSeconds += paths.share[path] * seconds;
        }
        double rtt = state.rates.rttSeconds(flow);
        double queueSeconds = rtt - paths.baseRttSeconds[flow];
        // The floor keeps the ratio smooth as the queue vanishes.
        double hidden = Math.min(1, hiddenSeconds / (queueSeconds + 0.01 * rtt));
        double hiddenChange = hidden - state.corrections.hiddenQueue.of(flow);
        double open = openBps / paths.slowestBps[flow];
        double openChange = open - state.corrections.openPart.of(flow);
        state.corrections.hiddenQueue.move(flow, hiddenChange, pace);
        state.corrections.openPart.move(flow, openChange, pace);
        return Math.max(
                Math.abs(hiddenChange) * queueSeconds / rtt, Math.abs(openChange) / Math.max(open, open - openChange));
    }

    /** BBR flows enter ProbeRTT together, so only the others' frames stay in a queue. */
    private double hiddenSeconds(int server) {
        double others = constants.of(Constant.BBR_OTHER_QUEUE)
                * Math.pow(Math.max(0, 1 - mix.mean(mix.paced, server)), constants.of(Constant.BBR_OTHER_POWER));
        return others * state.queues.waitSeconds(server);
    }
}
