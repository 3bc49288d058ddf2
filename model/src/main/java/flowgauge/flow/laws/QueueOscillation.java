package flowgauge.flow.laws;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Selection;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.State;

/**
 * A standing queue of few flows swings with their bursts and windows. If it is short it runs empty at times, and a quick
 * flow sees less of it than its mean.
 */
final class QueueOscillation {

    /** The variance of the round trips' logarithm at which bursts have half lost step with each other. */
    private static final double HALF_SPREAD = 0.1;

    /** A flow whose round trip is under this part of a swing's period evens the swing out with its own window. */
    private static final double ABSORBED = 0.01;

    // By server.
    private final double[] variance;
    private final double[] swingsPerSecond;

    private final Constants constants;
    private final State state;
    private final Servers servers;
    private final TrafficMix mix;

    private final Selection swinging;

    QueueOscillation(State state, TrafficMix mix, Constants constants) {
        this.constants = constants;
        this.state = state;
        this.mix = mix;
        servers = state.servers;

        swinging = new Selection(servers, state.paths);
        variance = new double[servers.count];
        swingsPerSecond = new double[servers.count];
    }

    /** Sets a server's swing, moves its chance of running empty, and returns how far that was off. */
    double adapt(int server, Pace pace) {
        if (!mix.isSparse(server)) {
            return 0;
        }
        double merging = mix.notable.has(server) ? mix.arrivals.merging(server) : 0;
        adaptSwing(server, merging);
        return state.canIdle(server) && !state.canStarve(server) ? adaptIdling(server, merging, pace) : 0;
    }

    private double adaptIdling(int server, double merging, Pace pace) {
        double logRtt = mix.mean(mix.logRtt, server);
        double spread = Math.max(0, mix.mean(mix.logRttSquared, server) - logRtt * logRtt);
        double byBursts = constants.of(Constant.IDLE_COMPRESSION) * mix.mean(mix.compressed, server)
                + constants.of(Constant.IDLE_SPREAD) * spread / (spread + HALF_SPREAD);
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

    /** Finds the queues that swing, once every server has been adapted. */
    void update(Component component) {
        swinging.update(component);
    }

    /** Returns how much less than the standing queues of a way the frames of a flow with this round trip wait. */
    double sparedOnWay(int way, double rttSeconds) {
        double seconds = 0;
        for (int i = swinging.find(way) - 1; i >= 0; i--) {
            seconds += sparedSeconds(swinging.found[i], rttSeconds);
        }
        return seconds;
    }

    /**
     * Returns the wait that a flow is spared at a standing queue which swings with the bursts of slower flows. It sends
     * more while the queue is low, so its frames see less than the mean, by the variance over its round trip.
     */
    private double sparedSeconds(int server, double rttSeconds) {
        double slowness = constants.of(Constant.SWING_FOLLOWING) * rttSeconds * swingsPerSecond[server];
        double squared = slowness * slowness;
        return variance[server] / (rttSeconds * (1 + squared) * (1 + ABSORBED * ABSORBED / squared));
    }

    private void adaptSwing(int server, double merging) {
        double peak = servers.peakBps(server);
        double free = constants.of(Constant.SWING_VARIANCE) * mix.windowsSquared[server] / (peak * peak);
        // A queue cannot fall below zero, which bounds its swing by its mean.
        double most = state.queues.waitSeconds(server) * state.queues.waitSeconds(server);
        variance[server] = free * most > 0 ? merging * free * most / (free + most) : 0;
        swinging.set(server, variance[server] > 0);
        swingsPerSecond[server] = free > 0 ? mix.windowBits[server] / mix.windowsSquared[server] : 0;
    }
}
