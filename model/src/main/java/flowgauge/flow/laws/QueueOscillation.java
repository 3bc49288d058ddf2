package flowgauge.flow.laws;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.State;

/** A standing queue of few flows swings with their bursts and windows. If it is short it runs empty at times. */
final class QueueOscillation {
    private final Constants constants;
    private final State state;
    private final Servers servers;
    private final TrafficMix mix;

    QueueOscillation(State state, TrafficMix mix, Constants constants) {
        this.constants = constants;
        this.state = state;
        this.mix = mix;
        servers = state.servers;
    }

    /** Sets a server's swing, moves its chance of running empty, and returns how far that was off. */
    double adapt(int server, Pace pace) {
        if (!mix.isSparse(server)) {
            return 0;
        }
        double merging = mix.notable.has(server) ? mix.arrivals.merging(server) : 0;
        return state.canIdle(server) && !state.canStarve(server) ? adaptIdling(server, merging, pace) : 0;
    }

    private double adaptIdling(int server, double merging, Pace pace) {
        double byBursts = constants.of(Constant.IDLE_COMPRESSION) * mix.mean(mix.compressed, server);
        double passing = mix.mean(mix.passing, server);
        double odds = (merging * Math.sqrt(merging) * byBursts + constants.of(Constant.IDLE_SAWTOOTH) * passing)
                * Math.min(1, mix.bps[server] / servers.peakBps(server));
        double change = odds / (1 + odds) - state.corrections.idle.of(server);
        double swing = (constants.of(Constant.IDLE_SWING) + constants.of(Constant.IDLE_SAWTOOTH_SWING) * passing)
                * (mix.mean(mix.windowBits, server) + Paths.ACK_BITS)
                / servers.peakBps(server);
        double wait = state.queues.waitSeconds(server);
        boolean matters = state.queues.isCongested(server) || state.fill(server) * (1 + odds) > 1;
        double off = matters ? Math.abs(odds / (1 + odds) * Math.exp(-wait / swing) - state.idling(server)) : 0;
        state.corrections.idle.move(server, change, pace);
        state.corrections.swingSeconds.set(server, swing);
        return off;
    }
}
