package flowgauge.flow;

/**
 * A drop-tail queue that drops is full only at its peaks. It falls after each, as windows are cut and as ACKs that
 * waited elsewhere release their data, and if it would fall below zero the link idles.
 */
final class Sawtooth {
    /** How many of a server's flows lose a frame at the same peak: all at 0, and one at 1. */
    private static final double DESYNCHRONISATION = 0.36;

    /** The part of the ACKs' wait on the way back that swings into this queue: the data pendulum. */
    private static final double PENDULUM = 0.96;

    /** The room that trains take above the standing queue, in their mean waits. */
    private static final double HEADROOM = 0.33;

    /** The idle time, over that of an even sawtooth of the same depth. */
    private static final double EMPTY_IDLING = 1.3;

    /** The idle time for each unit of the ACKs' wait, over the round trip. */
    private static final double PENDULUM_IDLING = 0.29;

    /** The depth, as a part of the buffer, below which the pendulum costs no idle time. */
    private static final double SHALLOW = 0.05;

    private final State state;
    private final Mix mix;
    private final Easing easing;

    Sawtooth(State state, Mix mix) {
        this.state = state;
        this.mix = mix;
        easing = new Easing(state.servers.count);
    }

    /**
     * Moves a server's curve and efficiency, and returns how far they were off.
     *
     * @param frames how many frames of its mean size the queue holds
     * @param trainSeconds the mean wait behind trains
     */
    double adapt(int server, double frames, double frameBits, double trainSeconds, double damping) {
        double capacity = state.capacityBps(server);
        double room = frames * frameBits / capacity;
        if (state.servers.fifo[server].red() != null
                || mix.sum(Mix.TCP, server) == 0
                || state.paths.isSheltered(server)) {
            state.efficiency[server] = 1;
            return state.setCurve(server, frames, frameBits, damping);
        }
        double peak = room / (1 + HEADROOM * trainSeconds / room);
        double pendulum =
                mix.isSparse(server) ? mix.mean(Mix.ACK_WAIT_SECONDS, server) * mix.mean(Mix.PROBING, server) : 0;
        double depth = cutSeconds(server) + PENDULUM * pendulum;
        double mean = depth <= peak ? peak - depth / 2 : peak * peak / (2 * depth);
        double missing = depth <= peak ? 0 : (depth - peak) * (depth - peak) / (2 * depth);
        // Slight idling is too uncertain to be all that another queue gets.
        double slight = state.canStarve(server) ? 0 : PENDULUM_IDLING * pendulum * depth / (depth + SHALLOW * peak);
        double idle = EMPTY_IDLING * missing + slight;
        double efficiency = state.canIdle(server) ? 1 / (1 + idle * mix.sum(Mix.PER_RTT, server) / capacity) : 1;
        double change = efficiency - state.efficiency[server];
        state.efficiency[server] += easing.of(server, change, damping);
        return Math.max(Math.abs(change), state.setCurve(server, frames * mean / room, frameBits, damping));
    }

    /** Returns how far the wait falls after a peak: the rate given up, over what each second less of wait returns. */
    private double cutSeconds(int server) {
        double cut = mix.sum(Mix.CUT, server);
        if (state.drop[server] == 0 || !(cut * cut > 0)) {
            return 0;
        }
        double perFlow = mix.sum(Mix.CUT_SQUARES, server) / (cut * cut);
        return cut * (1 - state.admitted[server]) * Math.pow(perFlow, DESYNCHRONISATION) / mix.sum(Mix.PER_RTT, server);
    }
}
