package flowgauge.flow.laws;

import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Legs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.paths.Selection;
import flowgauge.flow.state.State;
import flowgauge.scenario.TcpSettings;
import flowgauge.threads.Blocks;
import flowgauge.threads.Spares;
import java.util.Objects;

/**
 * What the TCP data consists of at the {@link #notable} servers; elsewhere all figures are 0. Unless said otherwise, a
 * figure is a sum over flows of their admitted bits a second times some property, so that dividing by {@link #bps}
 * gives the property's mean.
 */
final class TrafficMix {
    // The places in a row of sums. Drops thin those before CUT_SQUARED, thin that one twice, and spare the rest.
    private static final int BPS = 0;
    private static final int RATE = 1;
    private static final int COMPRESSED = 2;
    private static final int WINDOW = 3;
    private static final int LOG_RTT = 4;
    private static final int PER_RTT = 5;
    private static final int ACK_WAIT = 6;
    private static final int PROBING = 7;
    private static final int CUBIC = 8;
    private static final int NO_SACK = 9;
    private static final int PER_FEED = 10;
    private static final int PACED = 11;
    private static final int STALLED = 12;
    private static final int SWINGING = 13;
    private static final int PER_SIGNAL = 14;
    private static final int CUT = 15;
    private static final int CUT_SQUARED = 16;
    private static final int CONNECTIONS = 17;
    private static final int GROWTH = 18;
    private static final int GROWTH_RATE = 19;
    private static final int WIDTH = 20;

    /** Among more flows than this, bursts overlap and their gaps and swings cancel. */
    private static final int MOST_SPARSE_FLOWS = 24;

    /** No correction takes so much of a server's time that one less full than this could be congested. */
    private static final double LEAST_NOTABLE_FILL = 0.25;

    /** The servers that drop or mark, the sparse ones that are or could be congested, and all congested ones that matter. */
    final Selection notable;

    final Arrivals arrivals;

    // By server.
    final double[] bps;

    /** The rate of one connection. */
    final double[] rate;

    final double[] compressed;
    final double[] windowBits;

    /** It is summed only if some server drops or marks. */
    final double[] logRtt;

    final double[] perRtt;
    final double[] ackWaitSeconds;

    /** How far a flow's window is below its cap, from 0 to 1: only such a flow probes the queue. */
    final double[] probing;

    /** The part of that which losses elsewhere cause: the sawtooth of such a flow only passes through. */
    final double[] passing;

    /** The part of its rate that a flow gives up when this server drops one of its frames. */
    final double[] cut;

    /** The sum over connections of the square of their term in {@link #cut}. */
    final double[] cutSquared;

    // Whether a flow is CUBIC, whether it lacks SACK, and one over the rate of its host.
    final double[] cubic;
    final double[] noSack;
    final double[] perFeed;

    /** Whether a flow paces. */
    final double[] paced;
    /** The part of its time that a flow waits for its timer; at sparse servers only. */
    final double[] stalled;
    /** The number of connections. */
    final double[] connections;
    /** The sum over the connections that probe this queue of a frame's bits, and of those over their RTT. */
    final double[] growthBits;

    final double[] growthBps;

    private final double[][] sums;

    /** By leg that adds a notable server: where its row of the sums begins. */
    private final int[] rowOf;

    /** By leg: whether one of its servers is sparse. */
    private final boolean[] crossesSparse;

    private final Connections senders;
    private final State state;
    private final Paths paths;
    private final Spares spares = new Spares();

    TrafficMix(State state, Connections senders) {
        this.state = state;
        this.senders = senders;
        paths = state.paths;
        notable = new Selection(state.servers, paths);
        arrivals = new Arrivals(state);
        rowOf = new int[paths.legs.count];
        crossesSparse = new boolean[paths.legs.count];
        for (int leg = 1; leg < crossesSparse.length; leg++) {
            crossesSparse[leg] = crossesSparse[paths.legs.parent[leg]] || isSparse(paths.legs.server[leg]);
        }
        sums = new double[WIDTH][state.servers.count];
        bps = sums[BPS];
        rate = sums[RATE];
        compressed = sums[COMPRESSED];
        windowBits = sums[WINDOW];
        logRtt = sums[LOG_RTT];
        perRtt = sums[PER_RTT];
        ackWaitSeconds = sums[ACK_WAIT];
        probing = sums[PROBING];
        cubic = sums[CUBIC];
        noSack = sums[NO_SACK];
        perFeed = sums[PER_FEED];
        paced = sums[PACED];
        stalled = sums[STALLED];
        passing = sums[PER_SIGNAL];
        cut = sums[CUT];
        cutSquared = sums[CUT_SQUARED];
        connections = sums[CONNECTIONS];
        growthBits = sums[GROWTH];
        growthBps = sums[GROWTH_RATE];
    }

    /** Takes stock of the present traffic. */
    void survey(Component component) {
        arrivals.survey(component);
        boolean changed = false;
        boolean any = false;
        for (int server : component.servers) {
            changed |= choose(server);
            any |= state.queues.signals(server);
        }
        boolean signals = any;
        if (changed) {
            notable.update(component);
        }
        int[] chosen = new int[component.legCount() + 1];
        int count = 1;
        for (int leg = component.firstLeg; leg < component.endLeg; leg++) {
            if (notable.nearest(leg) == leg) {
                rowOf[leg] = WIDTH * count;
                chosen[count++] = leg;
            }
        }
        double[] rows = spares.take(Math.multiplyExact(WIDTH, count));
        Blocks.add(
                component.firstFlow,
                count == 1 ? component.firstFlow : component.endFlow,
                rows,
                spares,
                (first, end, into) -> add(first, end, signals, into));
        for (int i = count - 1; i > 0; i--) {
            unload(chosen[i], rows);
        }
        spares.give(rows);
    }

    private boolean choose(int server) {
        if (notable.has(server)) {
            for (double[] sum : sums) {
                sum[server] = 0;
            }
        }
        boolean congested = state.queues.isCongested(server);
        boolean busy = isSparse(server)
                ? congested || state.fill(server) > LEAST_NOTABLE_FILL
                : congested && senders.anyPaces();
        return notable.set(server, busy || state.rates.passed(server) < 1 || state.queues.signals(server));
    }

    private void add(int first, int end, boolean anySignal, double[] rows) {
        for (int path = paths.firstPath[first], last = paths.firstPath[end]; path < last; path++) {
            int head = notable.nearest(paths.head[Paths.dataWay(path)]);
            int tail = notable.nearest(paths.tail[Paths.dataWay(path)]);
            int flow = paths.flowOf[path];
            if (head + tail != Legs.EMPTY && paths.tcp[flow] != null && state.rates.totalFrames(flow) > 0) {
                add(flow, path, head, tail, anySignal, rows);
            }
        }
    }

    /** Puts a path on the rows of its two legs. */
    private void add(int flow, int path, int head, int tail, boolean anySignal, double[] rows) {
        TcpSettings.Variant variant = Objects.requireNonNull(paths.tcp[flow]).variant();
        double bits = paths.frameBits[flow];
        double rtt = state.rates.rttSeconds(flow);
        double connectionBps = state.rates.sentFrames(flow) * bits;
        double log = anySignal ? Math.log(rtt) : 0;
        double inverse = 1 / rtt;
        double ackWait = state.rates.wayWaitSeconds(Paths.ackWay(path));
        double probes = senders.paces(flow) ? 0 : state.belowCap(flow);
        double count = state.senders.connections(flow) * paths.share[path];
        double load = state.rates.totalFrames(flow) * paths.share[path] * bits;
        if (probes > 0) {
            addProbing(flow, probes, head, tail, count, load, rows);
        }
        for (int leg = 0; leg < 2; leg++) {
            int at = rowOf[leg == 0 ? head : tail];
            rows[at + BPS] += load;
            rows[at + RATE] += load * connectionBps;
            rows[at + COMPRESSED] += load * arrivals.ackCompression[flow];
            rows[at + WINDOW] += load * connectionBps * rtt;
            rows[at + LOG_RTT] += load * log;
            rows[at + PER_RTT] += load * inverse;
            rows[at + ACK_WAIT] += load * ackWait;
            rows[at + CUBIC] += variant == TcpSettings.Variant.CUBIC ? load : 0;
            rows[at + NO_SACK] += variant.usesSack() ? 0 : load;
            rows[at + PER_FEED] += load * paths.perHostBps[flow];
            rows[at + PACED] += senders.paces(flow) ? load : 0;
            rows[at + CONNECTIONS] += count;
            load *= state.rates.pass(head);
        }
    }

    /** Adds the sawtooth of a flow below its cap. Its signal at a server is the server's times {@code perSignal}. */
    private void addProbing(int flow, double probes, int head, int tail, double count, double sentBps, double[] rows) {
        double bits = paths.frameBits[flow];
        double marks = state.rates.marks(flow);
        double perSignal = probes / (state.rates.dataLoss(flow) + marks);
        double cutPart = perSignal * senders.control(flow).cut(marks);
        double stalls = crossesSparse[head] || crossesSparse[tail] ? senders.stalledPart(flow) : 0;
        // A queue that a flow keeps full by itself takes up its sawtooth, and passes on a steady rate.
        double byQueues = 1 - Math.min(1, paths.linkLoss[flow] * perSignal / probes);
        double swings = 1 - byQueues * Math.min(1, state.rates.sentFrames(flow) * bits / paths.slowestBps[flow]);
        double perConnection = 1 / Math.max(1, state.senders.connections(flow));
        double growth = count * perSignal * bits;
        double growthRate = growth / state.rates.rttSeconds(flow);
        double load = sentBps;
        for (int leg = 0; leg < 2; leg++) {
            int at = rowOf[leg == 0 ? head : tail];
            rows[at + PROBING] += load * probes;
            rows[at + STALLED] += load * stalls;
            rows[at + SWINGING] += load * swings * probes;
            rows[at + PER_SIGNAL] += load * swings * perSignal;
            rows[at + CUT] += load * cutPart;
            rows[at + CUT_SQUARED] += (load * cutPart) * (load * cutPart) * perConnection;
            rows[at + GROWTH] += growth;
            rows[at + GROWTH_RATE] += growthRate;
            load *= state.rates.pass(head);
        }
    }

    /** Hands a leg's row to its server and to its parent, as in {@code Rates}. */
    private void unload(int leg, double[] rows) {
        Legs legs = paths.legs;
        int server = legs.server[leg];
        int lane = legs.lane[leg];
        int at = rowOf[leg];
        double admitted = state.rates.laneAdmitted(lane);
        double part = legs.outward[leg] ? admitted * state.rates.pass(legs.parent[leg]) : admitted;
        double signal = 1 - admitted + (lane == server ? 0 : state.queues.marking.signal(server));
        for (int i = BPS; i <= PACED; i++) {
            sums[i][server] += part * rows[at + i];
        }
        stalled[server] += signal > 0 && isSparse(server) ? part * rows[at + STALLED] : 0;
        passing[server] += part * Math.max(0, rows[at + SWINGING] - signal * rows[at + PER_SIGNAL]);
        cut[server] += part * signal * rows[at + CUT];
        cutSquared[server] += (part * signal) * (part * signal) * rows[at + CUT_SQUARED];
        connections[server] += rows[at + CONNECTIONS];
        growthBits[server] += signal * rows[at + GROWTH];
        growthBps[server] += signal * rows[at + GROWTH_RATE];
        double handed = legs.outward[leg] ? 1 : state.rates.lanePassed(lane);
        int to = rowOf[notable.nearest(legs.parent[leg])];
        for (int i = 0; i < WIDTH; i++) {
            rows[to + i] += rows[at + i] * (i < CUT_SQUARED ? handed : i == CUT_SQUARED ? handed * handed : 1);
        }
    }

    /** Tells whether few enough flows cross a server for single bursts to shape its queue. */
    boolean isSparse(int server) {
        return paths.dataPaths[server] <= MOST_SPARSE_FLOWS;
    }

    /** Returns the share of a server's TCP data that a typical frame's connection has: 1 over n among n equals. */
    double concentration(int server) {
        return bps[server] > 0 ? Math.min(1, mean(rate, server) / bps[server]) : 0;
    }

    /** Returns the part of their RTT for which the ACKs of a server's flows wait. */
    double ackWaitPart(int server) {
        return Math.min(1, mean(ackWaitSeconds, server) * mean(perRtt, server));
    }

    /** Returns the mean over a server's TCP data of one of the sums, or 0 if it has none. */
    double mean(double[] sums, int server) {
        return bps[server] > 0 ? sums[server] / bps[server] : 0;
    }
}
