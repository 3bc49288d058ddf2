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
    private final double[] waitSeconds;

    /** By leg: the sum of that between its hops. */
    private final double[] legSeconds;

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
    private final Legs legs;
    private final Selection swinging;

    Trains(State state, Mix mix) {
        this.state = state;
        this.servers = state.servers;
        this.mix = mix;
        easing = new Easing(servers.count);
        turns = state.paths.turns;
        legs = state.paths.legs;
        swinging = new Selection(servers, state.paths);
        legSeconds = new double[legs.count];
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
        double bps = mix.sum(Mix.DATA, server);
        double frames = mix.sum(Mix.FRAME_BITS, server);
        double trains = mix.sum(Mix.TRAIN_BITS, server);
        double peak = servers.peakBps(server);
        double portBps = servers.portBps[servers.port[server]];
        restSeconds[server] = frames / (2 * portBps * portBps);
        // Pollaczek and Khinchine's mean wait: the load times half the length of a job, stretched as the port fills.
        double scale = 1 / (2 * peak * peak * (1 - CROWDING * Math.min(1, bps / state.capacityBps(server))));
        double mean = 0;
        double squares = 0;
        for (int turn = turns.first[server]; turn != Turns.NONE; turn = turns.next[turn]) {
            double turnBps = mix.turnSum(Mix.DATA, turn);
            double own = mix.turnSum(Mix.TRAIN_BITS, turn);
            double competition = Math.min(1, (bps - turnBps) / peak);
            double excess = Math.max(0, 1 - peak / turns.feedBps(turn));
            double others = frames - mix.turnSum(Mix.FRAME_BITS, turn) + OTHERS_TRAIN * (trains - own);
            waitSeconds[turn] = scale * Math.max(0, others + own * (OWN_TRAIN * competition + FAST_TRAIN * excess));
            mean += bps > 0 ? waitSeconds[turn] * turnBps / bps : 0;
            squares += turnBps * turnBps;
        }
        meanSeconds[server] = mean;
        for (int turn = turns.first[server]; turn != Turns.NONE; turn = turns.next[turn]) {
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
        double logRtt = mix.mean(Mix.LOG_RTT, server);
        double spread = Math.max(0, mix.mean(Mix.LOG_RTT_SQUARED, server) - logRtt * logRtt);
        double odds = merging
                * Math.sqrt(merging)
                * (IDLE_BY_BUNCHING * mix.mean(Mix.BUNCHED, server) + IDLE_BY_SPREAD * spread / (spread + HALF_SPREAD))
                * Math.min(1, mix.sum(Mix.TCP, server) / servers.peakBps(server));
        double change = odds / (1 + odds) - state.idle[server];
        double swing = SWING * (mix.mean(Mix.WINDOW_BITS, server) + Paths.ACK_BITS) / servers.peakBps(server);
        double wait = state.waitSeconds[server];
        boolean matters = state.isCongested(server) || state.fill(server) > 1;
        double off = matters ? Math.abs(odds / (1 + odds) * Math.exp(-wait / swing) - state.idling(server)) : 0;
        state.idle[server] += easing.of(server, change, damping);
        state.swingSeconds[server] = swing;
        return off;
    }

    /** Sums the waits along the legs, once every server has been adapted. */
    void sumAlongLegs(Component component) {
        for (int leg : component.legs) {
            sumAlong(leg);
        }
        swinging.update(component);
    }

    private void sumAlong(int leg) {
        int parent = legs.parent[leg];
        legSeconds[leg] = parent == Legs.EMPTY ? 0 : legSeconds[parent] + waitSeconds[legs.turn[leg]];
    }

    /** Returns what the frames of a flow with this round trip wait on a way, beyond its standing queues. */
    double waySeconds(int way, double rttSeconds) {
        Paths paths = state.paths;
        double seconds = waitSeconds[paths.entry[way]]
                + legSeconds[paths.head[way]]
                + waitSeconds[paths.junction[way]]
                + legSeconds[paths.tail[way]];
        for (int i = swinging.find(way) - 1; i >= 0; i--) {
            seconds -= sparedSeconds(swinging.found[i], rttSeconds);
        }
        return seconds;
    }

    /**
     * Returns the wait that a flow is spared at a standing queue which swings with the trains of slower flows. It sends
     * more while the queue is low, so its frames see less than the mean, by the variance over its round trip.
     */
    private double sparedSeconds(int server, double rttSeconds) {
        double slowness = FOLLOWING * rttSeconds * swingsPerSecond[server];
        double squared = slowness * slowness;
        return variance[server] / (rttSeconds * (1 + squared) * (1 + ABSORBED * ABSORBED / squared));
    }

    private void adaptSwing(int server, double merging) {
        double peak = servers.peakBps(server);
        double free = VARIANCE * mix.sum(Mix.WINDOW_SQUARES, server) / (peak * peak);
        // A queue cannot fall below zero, which bounds its swing by its mean.
        double most = state.waitSeconds[server] * state.waitSeconds[server];
        variance[server] = free * most > 0 ? merging * free * most / (free + most) : 0;
        swinging.wanted[server] = variance[server] > 0;
        swingsPerSecond[server] = free > 0 ? mix.sum(Mix.WINDOW_BITS, server) / mix.sum(Mix.WINDOW_SQUARES, server) : 0;
    }

    /** Adds the wait for the frames of other queues, which a scheduler never interrupts. */
    void addOtherQueues(int port) {
        double all = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            all += restSeconds[server];
        }
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            for (int turn = turns.first[server]; turn != Turns.NONE; turn = turns.next[turn]) {
                waitSeconds[turn] += (servers.goesFirst(server) ? 1 : OTHER_QUEUES) * (all - restSeconds[server]);
            }
        }
    }

    /** Returns the mean number of data frames that wait at a server beyond its standing queue. */
    double waitingFrames(int server) {
        double frames = 0;
        for (int turn = turns.first[server]; turn != Turns.NONE; turn = turns.next[turn]) {
            double bps = mix.turnSum(Mix.DATA, turn);
            frames += bps > 0 ? waitSeconds[turn] * bps * bps / mix.turnSum(Mix.FRAME_BITS, turn) : 0;
        }
        return frames;
    }
}
