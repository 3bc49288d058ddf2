package flowgauge.flow.laws;

import flowgauge.flow.state.Pace;
import flowgauge.flow.state.State;

/**
 * A drop-tail queue that drops is full only at its peaks. It falls after each, as windows are cut and as ACKs that
 * waited elsewhere release their data, and if it would fall below zero the link idles.
 */
final class Sawtooth {
    /** How many of a server's flows lose a frame at the same peak: all at 0, and one at 1. */
    private static final double DESYNCHRONISATION = 0.4;

    /** The logarithm of how many times fewer do so when all frames come in bursts. */
    private static final double SPARED_BY_COMPRESSION = 0.35;

    /** The part of the ACKs' wait on the way back that swings into this queue: the data pendulum. */
    private static final double PENDULUM = 1.1;

    /** The room that bursts take above the standing queue, in their mean waits. */
    private static final double HEADROOM = 1.8;

    /** The idle time, over that of an even sawtooth of the same depth. */
    private static final double EMPTY_IDLING = 0.96;

    /** The idle time of a lone flow on the lighter side of the pendulum, in buffers. */
    private static final double PENDULUM_IDLING = 0.48;

    /** The wait of the ACKs, in buffers, at which half of that is reached. */
    private static final double SHALLOW = 0.11;

    /** The odds of idling when bursts, whose mean wait is as long as the buffer, overflow it. */
    private static final double BURST_IDLING = 4;

    private final State state;
    private final TrafficMix mix;

    Sawtooth(State state, TrafficMix mix) {
        this.state = state;
        this.mix = mix;
    }

    /**
     * Moves a server's curve and efficiency, and returns how far they were off.
     *
     * @param frames how many frames of its mean size the queue holds
     * @param burstSeconds the mean wait behind bursts
     */
    double adapt(int server, double frames, double frameBits, double burstSeconds, Pace pace) {
        if (!state.queues.law(server).isDropTail()
                || !state.paths.carriesTcp[server]
                || state.paths.isSheltered(server)) {
            state.corrections.efficiency.set(server, 1);
            return state.setCurve(server, frames, frameBits, pace);
        }
        double capacity = state.shares.capacityBps(server);
        double room = frames * frameBits / capacity;
        double peak = room / (1 + HEADROOM * burstSeconds / room);
        double mean = peak;
        double idleOdds = 0;
        if (mix.probing[server] > 0) {
            double probing = mix.mean(mix.probing, server);
            double pendulum = mix.isSparse(server) ? mix.mean(mix.ackWaitSeconds, server) * probing : 0;
            // A few frames cannot swing a queue, however long their round trip, and under heavy loss it stays full.
            double swings = Math.min(1, 4 * state.rates.offeredBps(server) / capacity) * state.rates.admitted(server);
            double depth = swings * swings * (cutSeconds(server) + PENDULUM * pendulum);
            mean = depth <= peak ? peak - depth / 2 : peak * peak / (2 * depth);
            double missing = depth <= peak ? 0 : (depth - peak) * (depth - peak) / (2 * depth);
            double perSecond = mix.perRtt[server] / capacity;
            idleOdds = EMPTY_IDLING * missing * perSecond;
            // Slight idling is too uncertain to be all that another queue gets.
            if (mix.isSparse(server) && !state.canStarve(server)) {
                double overflow = burstSeconds / room;
                idleOdds += pendulumIdleSeconds(server, pendulum, peak, frameBits) * perSecond
                        + BURST_IDLING * probing * overflow * Math.sqrt(overflow);
            }
        }
        double change = (state.canIdle(server) ? 1 / (1 + idleOdds) : 1) - state.corrections.efficiency.of(server);
        state.corrections.efficiency.move(server, change, pace);
        return Math.max(Math.abs(change), state.setCurve(server, frames * mean / room, frameBits, pace));
    }

    /** Returns how far the wait falls after a peak: the rate given up, over what each second less of wait returns. */
    private double cutSeconds(int server) {
        double cut = mix.cut[server];
        if (!(cut * cut > 0)) {
            return 0;
        }
        double perFlow = mix.cutSquared[server] / (cut * cut);
        double hit = Math.pow(perFlow, DESYNCHRONISATION)
                * Math.exp(-SPARED_BY_COMPRESSION * mix.mean(mix.compressed, server));
        return cut * hit / mix.perRtt[server];
    }

    /** Of two directions that wait for each other's ACKs, the one that sends more ACKs than data runs empty. */
    private double pendulumIdleSeconds(int server, double pendulum, double peak, double frameBits) {
        double acksPerFrame = state.paths.largestFrameBits[server] / frameBits - 1;
        double swing = pendulum / (SHALLOW * peak);
        double lighter = (acksPerFrame * acksPerFrame) * (acksPerFrame * acksPerFrame);
        return PENDULUM_IDLING
                * Math.cbrt(mix.concentration(server))
                * (lighter / (1 + lighter))
                * (peak * swing * swing / (1 + swing * swing));
    }
}
