package flowgauge.flow.laws;

import flowgauge.flow.aqm.QueueLaw;
import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.state.Curve;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.Queues;
import flowgauge.flow.state.State;
import org.jspecify.annotations.Nullable;

/**
 * A queue that drops or marks reaches its limit or its threshold only at its peaks. It falls after each, as windows are
 * cut and as ACKs that waited elsewhere release their data, and if it would fall below zero the link idles.
 */
final class Sawtooth {
    /** Keeps a link that all but never sends from dividing by zero. */
    private static final double LEAST_FILLED = 1e-9;

    private final State state;
    private final Queues queues;
    private final TrafficMix mix;
    private final TwoWayTraffic twoWay;
    private final FlowQueueing flowQueueing;
    private final Constants constants;

    Sawtooth(State state, TrafficMix mix, TwoWayTraffic twoWay, FlowQueueing flowQueueing, Constants constants) {
        this.state = state;
        this.queues = state.queues;
        this.mix = mix;
        this.twoWay = twoWay;
        this.flowQueueing = flowQueueing;
        this.constants = constants;
    }

    /**
     * Moves a server's curves and efficiency, and returns how far they were off.
     *
     * @param frameBits the mean size of its frames
     * @param burstSeconds the mean wait behind bursts
     */
    double adapt(int server, double frameBits, double burstSeconds, Pace pace) {
        double capacity = state.shares.capacityBps(server);
        double frameSeconds = frameBits / capacity;
        double frames = state.servers.frames(server, frameBits);
        QueueLaw law = queues.law(server);
        if (!state.paths.carriesTcp[server] || (state.paths.isSheltered(server) && !queues.marks(server))) {
            return queues.dropping.move(server, law.ramp(frames, frameSeconds), frameBits, capacity, pace);
        }
        // From here on, lengths are in frames.
        double bursts = burstSeconds / frameSeconds;
        double headroom = constants.of(Constant.TAIL_HEADROOM) * bursts
                + constants.of(Constant.DUPLEX_HEADROOM) * twoWay.burstSeconds[server] / frameSeconds;
        double top = Math.max(Math.min(1, frames), frames / (1 + headroom / frames));
        double probing = mix.mean(mix.probing, server);
        double pendulum = mix.isSparse(server) ? mix.mean(mix.ackWaitSeconds, server) * probing / frameSeconds : 0;
        QueueLaw.Dynamics aqm = law.dynamics();
        double depth = depth(server, aqm, pendulum, frameSeconds);
        double peak = top;
        double off;
        if (aqm == null) {
            off = queues.dropping.move(server, law.ramp(mean(top, depth), frameSeconds), frameBits, capacity, pace);
        } else {
            QueueLaw.Ramp ramp = law.ramp(frames, frameSeconds);
            double overshoot = overshootFrames(server, aqm, frameBits) + constants.of(aqm.rise()) * depth;
            double low = below(top, ramp.onsetFrames(), overshoot);
            double high = below(top, ramp.fullFrames(), overshoot);
            QueueLaw.Ramp means = new QueueLaw.Ramp(mean(low, depth), mean(high, depth), ramp.fullSignal());
            Curve first = queues.marks(server) ? queues.marking : queues.dropping;
            off = first.move(server, means, frameBits, capacity, pace);
            peak = first.signal(server) < ramp.fullSignal()
                    ? low + (high - low) * first.signal(server) / ramp.fullSignal()
                    : high;
            if (queues.marks(server)) {
                // Beyond its marks it is a drop-tail queue.
                double tailDepth = depth(server, null, pendulum, frameSeconds);
                double rest = Math.max(0.01, mean(top, tailDepth) - means.fullFrames());
                off = Math.max(off, queues.dropping.move(server, QueueLaw.Ramp.flat(rest), frameBits, capacity, pace));
                double beyond = Math.min(1, queues.dropping.waitSeconds(server) / (rest * frameSeconds));
                peak += (top - peak) * beyond;
                depth += (tailDepth - depth) * beyond;
            }
        }
        double missing = depth <= peak ? 0 : (depth - peak) * (depth - peak) / (2 * depth);
        // On the way to a solution, a starved queue can admit millions of times what it sends.
        double perFrame = frameSeconds * mix.perRtt[server] / Math.max(capacity, mix.bps[server]);
        // A lone flow's sawtooth is even. Several flows cut together at random, and the deep troughs count most.
        double idleOdds =
                (1 + constants.of(Constant.TAIL_IDLING) * (1 - mix.concentration(server))) * missing * perFrame
                        + constants.of(Constant.TAIL_PENDULUM_IDLING) * pendulum * perFrame;
        double paced = mix.mean(mix.paced, server);
        double filled = (1 - constants.of(Constant.BBR_PROBE_RTT) * paced * paced) / (1 + idleOdds);
        if (mix.stalled[server] > 0 && !state.canStarve(server)) {
            // The link idles while all its flows wait for their timers at once.
            filled *= 1 - Math.pow(Math.min(0.99, mix.mean(mix.stalled, server)), 1 / mix.concentration(server));
        }
        // UDP and ACKs keep coming while TCP pauses. Without this, their drops could keep it in timeouts for good.
        double otherBps = state.rates.offeredBps(server) - mix.bps[server] / state.rates.admitted(server);
        filled += (1 - filled) * Math.max(LEAST_FILLED, Math.min(1, otherBps / capacity));
        if (state.servers.isFlowQueue(server)) {
            flowQueueing.note(server, filled, depth <= peak ? 0 : 1 - peak / depth);
            return off;
        }
        double target =
                state.canIdle(server) ? Math.min(filled, state.canStarve(server) ? 1 : twoWay.efficiency[server]) : 1;
        double change = target - state.corrections.efficiency.of(server);
        state.corrections.efficiency.move(server, change, pace);
        return Math.max(Math.abs(change) / target, off);
    }

    /** Returns the mean of a sawtooth that is cut off at zero. */
    private static double mean(double peak, double depth) {
        return depth <= peak ? peak - depth / 2 : peak * peak / (2 * depth);
    }

    /** Returns the peak that a threshold gives, which the limit bounds smoothly. */
    private static double below(double top, double threshold, double overshoot) {
        double wanted = threshold + Math.max(overshoot, -threshold / 2);
        double squared = (wanted / top) * (wanted / top);
        return wanted / Math.sqrt(Math.sqrt(1 + squared * squared));
    }

    /** Each connection adds a segment an RTT until the signal has begun and has come back to it. */
    private double overshootFrames(int server, QueueLaw.Dynamics aqm, double frameBits) {
        return constants.of(aqm.overshoot())
                * (mix.growthBits[server] + aqm.lagSeconds() * mix.growthBps[server])
                / frameBits;
    }

    /** Returns how far the queue falls after a peak: the rate given up, over what each second less of wait returns. */
    private double depth(int server, QueueLaw.@Nullable Dynamics aqm, double pendulum, double frameSeconds) {
        double cut = mix.cut[server];
        double frames = constants.of(Constant.TAIL_PENDULUM) * pendulum
                + constants.of(Constant.TAIL_PASSING)
                        * mix.mean(mix.passing, server)
                        * mix.mean(mix.windowBits, server)
                        / state.paths.largestFrameBits[server];
        if (cut * cut > 0) {
            double perFlow = mix.cutSquared[server] / (cut * cut);
            double hit = aqm == null
                    ? Math.pow(perFlow, constants.of(Constant.TAIL_DESYNC))
                    : Math.pow(perFlow, constants.of(aqm.desync())) * constants.of(aqm.depth());
            frames += cut * hit / (mix.perRtt[server] * frameSeconds);
        }
        // A few frames cannot swing a queue, however long their RTT, and under heavy loss it stays full.
        double swings = Math.min(1, 4 * state.rates.offeredBps(server) / state.shares.capacityBps(server))
                * state.rates.admitted(server);
        return swings * swings * frames;
    }
}
