package flowgauge.flow.laws;

import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Inputs;
import flowgauge.flow.paths.Legs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Servers;
import flowgauge.flow.state.State;

/** Frames are whole and travel in bursts, so they wait even at a port that is not full. */
final class BurstWaits {

    /** By input: the mean wait that is not a standing queue. */
    private final double[] waitSeconds;

    /** By server: the mean of that over its data, were its buffer unlimited. */
    final double[] meanSeconds;

    /** By leg: the sum of those waits between its hops. */
    private final double[] legSeconds;

    /** By server: the mean rest of its own frame in service, as an arrival at its port finds it. */
    private final double[] restSeconds;

    /** By input: how much less its own bursts delay it than those of others. */
    private final double[] ownPart;

    private final Constants constants;
    private final State state;
    private final Servers servers;
    private final Arrivals arrivals;
    private final Inputs inputs;
    private final Legs legs;

    BurstWaits(State state, Arrivals arrivals, Constants constants) {
        this.constants = constants;
        this.state = state;
        this.servers = state.servers;
        this.arrivals = arrivals;
        inputs = state.paths.inputs;
        legs = state.paths.legs;
        legSeconds = new double[legs.count];
        waitSeconds = new double[inputs.count];
        meanSeconds = new double[servers.count];
        restSeconds = new double[servers.count];
        ownPart = new double[inputs.count];
        for (int input = 1; input < ownPart.length; input++) {
            ownPart[input] =
                    constants.of(Constant.BURST_OTHERS) - constants.of(Constant.BURST_FAST) * inputs.excess(input);
        }
    }

    /** Sets the waits of the inputs of a server whose full buffer takes so long to drain. */
    void adapt(int server, double roomSeconds) {
        double bps = 0;
        double frames = 0;
        double bursts = 0;
        double spared = 0;
        for (int input = inputs.first[server]; input != Inputs.NONE; input = inputs.next[input]) {
            bps += arrivals.bps(input);
            frames += arrivals.frameBits(input);
            bursts += arrivals.burstBits(input);
            // Frames do not wait for those of their own input, but for the part of its bursts that the server holds
            // back.
            waitSeconds[input] = arrivals.frameBits(input) + arrivals.burstBits(input) * ownPart[input];
            spared += arrivals.bps(input) * waitSeconds[input];
        }
        double capacity = state.shares.capacityBps(server);
        // On the way to a solution, more can be admitted than is sent.
        double admitted = state.rates.admitted(server);
        double sent = admitted * bps > capacity ? capacity / bps : admitted;
        double portBps = servers.portBps[servers.port[server]];
        restSeconds[server] = sent * frames / (2 * portBps * portBps);
        // Pollaczek and Khinchine's mean wait: the load times half the length of a job. Windows bound the backlog.
        double scale = sent / (2 * servers.peakBps(server) * servers.peakBps(server));
        double jobs = frames + constants.of(Constant.BURST_OTHERS) * bursts;
        meanSeconds[server] = bps * jobs > spared ? scale * (jobs - spared / bps) : 0;
        scale /= 1 + meanSeconds[server] / roomSeconds;
        for (int input = inputs.first[server]; input != Inputs.NONE; input = inputs.next[input]) {
            waitSeconds[input] = jobs > waitSeconds[input] ? scale * (jobs - waitSeconds[input]) : 0;
        }
    }

    /** Sums the waits along the legs, once every server has been adapted. */
    void sumAlongLegs(Component component) {
        for (int leg = component.firstLeg; leg < component.endLeg; leg++) {
            int parent = legs.parent[leg];
            legSeconds[leg] = parent == Legs.EMPTY ? 0 : legSeconds[parent] + waitSeconds[legs.input[leg]];
        }
    }

    /** Adds what the data and the ACKs of some flows wait beyond the standing queues. */
    void addRoundTrips(int first, int end, double[] seconds) {
        state.paths.addEntries(first, end, waitSeconds, seconds);
        state.paths.addSums(first, end, legSeconds, 1, seconds);
    }

    /** Returns what frames wait on a way, beyond its standing queues. */
    double waySeconds(int way) {
        Paths paths = state.paths;
        return waitSeconds[paths.entry[way]]
                + legSeconds[paths.head[way]]
                + waitSeconds[paths.junction[way]]
                + legSeconds[paths.tail[way]];
    }

    /** Adds the wait for the frames of other queues, which a scheduler never interrupts. */
    void addOtherQueues(int port) {
        double all = 0;
        double longest = 0;
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            all += restSeconds[server];
            longest = Math.max(longest, state.queues.waitSeconds(server));
        }
        for (int server = servers.first[port]; server < servers.first[port + 1]; server++) {
            double seconds = servers.queuesByInput(port)
                    ? roundSeconds(server, longest) + all - restSeconds[server]
                    : (servers.goesFirst(server) ? 1 : constants.of(Constant.BURST_OTHER_QUEUES))
                            * (all - restSeconds[server]);
            for (int input = inputs.first[server]; input != Inputs.NONE; input = inputs.next[input]) {
                waitSeconds[input] += seconds;
            }
        }
    }

    /**
     * Returns what a measured switch's rounds add to an input's wait. They serve each input by its length, so all wait
     * as long as the longest, and a lone frame half a round.
     */
    private double roundSeconds(int server, double longestSeconds) {
        double frames = Math.min(1, state.rates.offeredFrames(server) * longestSeconds);
        return Math.max(0, longestSeconds * (1 + frames) / 2 - state.queues.waitSeconds(server));
    }

    /** Returns the mean number of data frames that wait at a server beyond its standing queue. */
    double waitingFrames(int server) {
        double frames = 0;
        for (int input = inputs.first[server]; input != Inputs.NONE; input = inputs.next[input]) {
            double bps = arrivals.bps(input);
            frames += bps > 0 ? waitSeconds[input] * bps * bps / arrivals.frameBits(input) : 0;
        }
        return frames * state.rates.admitted(server);
    }
}
