package flowgauge.flow;

/**
 * What follows from frames being whole and travelling in trains. They wait at ports that are not full, and a port whose
 * queue is short on average runs empty between trains.
 */
final class Trains {
    /** The part of a bunched window that acts as one train on the frames of other links. */
    private static final double OTHERS_TRAIN = 0.074;

    /** The same on frames of its own link, while other links compete. */
    private static final double OWN_TRAIN = 0.11;

    /** The same on its own frames, where they arrive faster than they leave. */
    private static final double FAST_TRAIN = 0.15;

    /** How much a busy port lengthens waits: 1 for Poisson arrivals, but windows bound the backlog. */
    private static final double CROWDING = 0.16;

    /** The wait for the other queues of a scheduler, over the rest of their frame that the top priority waits for. */
    private static final double OTHER_QUEUES = 3.1;

    /** The odds of running empty with no standing queue, when ACKs bunch, and when round trips differ. */
    private static final double IDLE_BY_BUNCHING = 1.7;

    private static final double IDLE_BY_SPREAD = 0.79;

    /** The variance of the round trips' logarithm at which trains have half lost step with each other. */
    private static final double HALF_SPREAD = 0.1;

    /** The standing queue, in windows, that makes running empty e times rarer. */
    private static final double SWING = 0.064;

    /** The variance of a standing queue, over the sum of the squares of the windows that pass through it. */
    private static final double VARIANCE = 0.02;

    /** How much shorter than theirs a round trip must be to follow half of that swing. */
    private static final double FOLLOWING = 0.88;

    /** A flow whose round trip is under this part of a swing's period evens the swing out with its own window. */
    private static final double ABSORBED = 0.01;

    /** By turn: the mean wait that is not a standing queue. */
    final double[] waitSeconds;

    /** By server: the mean of that over its data, were its buffer unlimited. */
    final double[] meanSeconds;

    /** By server: the mean rest of its own frame in service, as an arrival at its port finds it. */
    private final double[] restSeconds;

    // By server: how its standing queue swings.
    private final double[] variance;
    private final double[] swingsPerSecond;

    private final State state;
    private final Servers servers;
    private final Mix mix;
    private final Easing easing;
    private final Turns turns;

    Trains(State state, Mix mix) {
        this.state = state;
        this.servers = state.servers;
        this.mix = mix;
        easing = new Easing(servers.count);
        this.turns = mix.turns;
        waitSeconds = new double[turns.count];
        meanSeconds = new double[servers.count];
        variance = new double[servers.count];
        swingsPerSecond = new double[servers.count];
        restSeconds = new double[servers.count];
    }

    /**
     * Sets the waits of a server's turns, and moves its chance of running empty.
     *
     * @param roomSeconds how long its full buffer takes to drain
     * @return how far that chance was off
     */
    double adapt(int server, double roomSeconds, double damping) {
        double bps = 0;
        double squares = 0;
        double frames = 0;
        double trains = 0;
        for (int turn = turns.first[server]; turn >= 0; turn = turns.next[turn]) {
            bps += mix.turnBps[turn];
            squares += mix.turnBps[turn] * mix.turnBps[turn];
            frames += mix.turnFrameBits[turn];
            trains += mix.turnTrainBits[turn];
        }
        double peak = servers.peakBps(server);
        double portBps = servers.portBps[servers.port[server]];
        restSeconds[server] = frames / (2 * portBps * portBps);
        // Pollaczek and Khinchine's mean wait: the load times half the length of a job, stretched as the port fills.
        double scale = 1 / (2 * peak * peak * (1 - CROWDING * Math.min(1, bps / state.capacityBps(server))));
        double mean = 0;
        for (int turn = turns.first[server]; turn >= 0; turn = turns.next[turn]) {
            double own = mix.turnTrainBits[turn];
            double competition = Math.min(1, (bps - mix.turnBps[turn]) / peak);
            double excess = Math.max(0, 1 - peak / turns.feedBps[turn]);
            double others = frames - mix.turnFrameBits[turn] + OTHERS_TRAIN * (trains - own);
            waitSeconds[turn] = scale * Math.max(0, others + own * (OWN_TRAIN * competition + FAST_TRAIN * excess));
            mean += bps > 0 ? waitSeconds[turn] * mix.turnBps[turn] / bps : 0;
        }
        meanSeconds[server] = mean;
        for (int turn = turns.first[server]; turn >= 0; turn = turns.next[turn]) {
            waitSeconds[turn] /= 1 + mean / roomSeconds;
        }
        double merging = bps > 0 ? Math.max(0, 1 - squares / (bps * bps)) : 0;
        adaptSwing(server, merging);
        return mix.isSparse(server) && state.canIdle(server) && !state.canStarve(server)
                ? adaptIdling(server, merging, damping)
                : 0;
    }

    /** Moves the idling of a server; {@code merging} is the chance that two of its frames came by different links. */
    private double adaptIdling(int server, double merging, double damping) {
        double logRtt = mix.mean(mix.logRtt, server);
        double spread = Math.max(0, mix.mean(mix.logRttSquared, server) - logRtt * logRtt);
        double odds = merging
                * Math.sqrt(merging)
                * (IDLE_BY_BUNCHING * mix.mean(mix.bunched, server) + IDLE_BY_SPREAD * spread / (spread + HALF_SPREAD))
                * Math.min(1, mix.bps[server] / servers.peakBps(server));
        double change = odds / (1 + odds) - state.idle[server];
        double swing = SWING * (mix.mean(mix.windowBits, server) + Paths.ACK_BITS) / servers.peakBps(server);
        double wait = state.waitSeconds[server];
        boolean matters = state.isCongested(server) || state.fill(server) > 1;
        double off = matters ? Math.abs(odds / (1 + odds) * Math.exp(-wait / swing) - state.idling(server)) : 0;
        state.idle[server] += easing.of(server, change, damping);
        state.swingSeconds[server] = swing;
        return off;
    }

    /**
     * Returns the wait that a flow is spared at a standing queue which swings with the trains of slower flows. It sends
     * more while the queue is low, so its frames see less than the mean, by the variance over its round trip.
     */
    double sparedSeconds(int server, double rttSeconds) {
        if (variance[server] == 0) {
            return 0;
        }
        double slowness = FOLLOWING * rttSeconds * swingsPerSecond[server];
        double squared = slowness * slowness;
        return variance[server] / (rttSeconds * (1 + squared) * (1 + ABSORBED * ABSORBED / squared));
    }

    private void adaptSwing(int server, double merging) {
        double peak = servers.peakBps(server);
        double free = VARIANCE * mix.windowsSquared[server] / (peak * peak);
        // A queue cannot fall below zero, which bounds its swing by its mean.
        double most = state.waitSeconds[server] * state.waitSeconds[server];
        variance[server] = free * most > 0 ? merging * free * most / (free + most) : 0;
        swingsPerSecond[server] = free > 0 ? mix.windowBits[server] / mix.windowsSquared[server] : 0;
    }

    /** Adds the wait for the frames of other queues, which a scheduler never interrupts. */
    void addOtherQueues(int port) {
        double all = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            all += restSeconds[server];
        }
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            for (int turn = turns.first[server]; turn >= 0; turn = turns.next[turn]) {
                waitSeconds[turn] += (servers.goesFirst(server) ? 1 : OTHER_QUEUES) * (all - restSeconds[server]);
            }
        }
    }

    /** Returns the mean number of data frames that wait at a server beyond its standing queue. */
    double waitingFrames(int server) {
        double frames = 0;
        for (int turn = turns.first[server]; turn >= 0; turn = turns.next[turn]) {
            double bps = mix.turnBps[turn];
            frames += bps > 0 ? waitSeconds[turn] * bps * bps / mix.turnFrameBits[turn] : 0;
        }
        return frames;
    }
}
