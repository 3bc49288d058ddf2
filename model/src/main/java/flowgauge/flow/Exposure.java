package flowgauge.flow;

/** How unevenly a drop-tail queue deals its drops: a flow's loss events for each frame that the queue drops. */
final class Exposure {
    /** Among more flows than this the phases average out. */
    private static final int MOST_RIVALS = 16;

    /** Events for each dropped frame: drops in one window count once. */
    private static final double EVENTS = 0.66;

    // The rest are terms of the logarithm.

    /** Bunched frames are dropped together. */
    private static final double BUNCHED = -0.19;

    /** A flow has one event at a peak however many frames it loses, which favours the larger share. */
    private static final double SHARE = 0.31;

    /**
     * A train whose round trip is a little shorter than a rival's comes back on top of the rival's, when the queue is
     * highest.
     */
    private static final double PHASE = 2.4;

    /** The difference of round trips, in frames, at which that effect peaks. */
    private static final double PHASE_FRAMES = 1.5;

    /** The difference in frames between two flows' waits elsewhere that blurs their phase. */
    private static final double BLUR_FRAMES = 0.78;

    /** How fast bunching destroys the phase. */
    private static final double BLUR_BY_BUNCHING = 1.6;

    /** One over the window at which the phase counts half. */
    private static final double BLUR_BY_WINDOW = 0.013;

    /** By flow. */
    final double[] events;

    private final State state;
    private final Paths paths;
    private final Mix mix;
    private final Easing easing;

    private final Selection dropping;

    /** By server: how many TCP flows send data through it, and which, unless they are too many. Made at the first drop. */
    private int[] rivalCount = {};

    private int[][] rivals = {};

    Exposure(State state, Mix mix) {
        this.state = state;
        this.paths = state.paths;
        this.mix = mix;
        easing = new Easing(paths.flowCount);
        events = State.filled(paths.flowCount, EVENTS);
        dropping = new Selection(state.servers, paths);
    }

    /** Finds the servers that drop. */
    void survey(Component component) {
        boolean any = false;
        boolean changed = false;
        for (int server : component.servers) {
            boolean drops = state.drop[server] > 0;
            any |= drops;
            changed |= drops != dropping.wanted[server];
            dropping.wanted[server] = drops;
        }
        if (changed) {
            dropping.update(component);
        }
        if (any && rivals.length == 0) {
            rivalCount = new int[state.servers.count];
            rivals = new int[state.servers.count][];
            for (int flow = 0; flow < paths.flowCount; flow++) {
                enlist(flow);
            }
        }
    }

    private void enlist(int flow) {
        int[] way = paths.serversOf(Paths.dataWay(paths.firstPath[flow]));
        for (int hop = 1; paths.tcp[flow] != null && hop < way.length; hop++) {
            int server = way[hop];
            if (rivalCount[server] == 0) {
                rivals[server] = new int[MOST_RIVALS];
            }
            if (rivalCount[server]++ < MOST_RIVALS) {
                rivals[server][rivalCount[server] - 1] = flow;
            }
        }
    }

    /** Moves a TCP flow's events for each drop, and returns how far they were off. */
    double adapt(int flow, double damping) {
        double drops = 0;
        double tailDrops = 0;
        double sum = 0;
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            for (int i = 0, end = dropping.find(Paths.dataWay(path)); i < end; i++) {
                int server = dropping.found[i];
                double drop = paths.share[path] * state.drop[server];
                drops += drop;
                // RED draws its victims by lot.
                if (state.servers.fifo[server].red() == null) {
                    tailDrops += drop;
                    sum += drop * bias(flow, server);
                }
            }
        }
        if (drops == 0) {
            return 0;
        }
        double own = BUNCHED * mix.bunching[flow];
        double target = (tailDrops * EVENTS * Math.exp(own + (tailDrops > 0 ? sum / tailDrops : 0)) + drops - tailDrops)
                / drops;
        double change = target - events[flow];
        events[flow] += easing.of(flow, change, damping);
        return Math.abs(change) / target;
    }

    private double bias(int flow, int server) {
        double rate = state.sentFrames[flow] * paths.frameBits[flow];
        double typical = mix.mean(Mix.RATE, server);
        // This is half the logarithm of their ratio while that is near 1, and stays bounded when it is not.
        double larger = typical > 0 ? (rate - typical) / (rate + typical) : 0;
        return -2 * SHARE * larger + (rivalCount[server] > MOST_RIVALS ? 0 : phase(flow, server));
    }

    private double phase(int flow, int server) {
        double frameSeconds = paths.frameBits[flow] / state.capacityBps(server);
        double sum = 0;
        for (int i = 0; i < rivalCount[server]; i++) {
            int rival = rivals[server][i];
            double lead = (paths.baseRttSeconds[rival] - paths.baseRttSeconds[flow]) / frameSeconds / PHASE_FRAMES;
            double blur = (state.standingSeconds[rival] - state.standingSeconds[flow]) / (frameSeconds * BLUR_FRAMES);
            double share = Math.min(1, state.totalFrames[rival] * paths.frameBits[rival] / state.capacityBps(server));
            sum += share * lead / ((1 + lead * lead) * Math.sqrt(1 + blur * blur));
        }
        double window = state.sentFrames[flow] * state.rttSeconds[flow];
        return PHASE
                * sum
                * Math.exp(-BLUR_BY_BUNCHING * mix.mean(Mix.BUNCHED, server))
                / (1 + BLUR_BY_WINDOW * window);
    }
}
