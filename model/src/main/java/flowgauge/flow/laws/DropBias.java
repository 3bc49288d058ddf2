package flowgauge.flow.laws;

import flowgauge.flow.aqm.QueueLaw;
import flowgauge.flow.constants.Constant;
import flowgauge.flow.constants.Constants;
import flowgauge.flow.paths.Component;
import flowgauge.flow.paths.Legs;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.State;
import flowgauge.flow.state.Term;
import java.util.Objects;

/** How unevenly a queue deals its drops and marks: a flow's congestion events for each. */
final class DropBias {
    private static final double TYPICAL_CWND = 20;

    private final Phase dropped;
    private final Phase marked;

    /** By flow: the logarithm of the events for each drop that all flows of its queues have in common. */
    private final double[] common;

    private final Term events;

    private final Constants constants;
    private final State state;
    private final Paths paths;
    private final TrafficMix mix;
    private final Connections senders;

    private final CompetingFlows rivals;
    private final double byRtt;
    private final double byNoSack;

    /** By lane. */
    private final double[] signal;

    // By server that drops or marks.
    private final double[] logEvents;
    private final double[] typicalBps;
    private final double[] typicalSeconds;

    // By drop-tail server that drops: the parts of a flow's bias.
    private final double[] offset;
    private final double[] byFeed;
    private final double[] mostPerFeed;

    DropBias(State state, TrafficMix mix, Connections senders, Constants constants) {
        this.constants = constants;
        this.state = state;
        this.paths = state.paths;
        this.mix = mix;
        this.senders = senders;
        dropped = new Phase(
                constants.of(Constant.BIAS_PHASE),
                constants.of(Constant.BIAS_PHASE_FRAMES),
                constants.of(Constant.BIAS_IN_STEP),
                constants.of(Constant.BIAS_JITTER_BLUR),
                constants.of(Constant.BIAS_QUEUE_BLUR));
        marked = new Phase(
                constants.of(Constant.MARK_PHASE),
                constants.of(Constant.MARK_PHASE_FRAMES),
                0,
                0,
                constants.of(Constant.MARK_QUEUE_BLUR));
        rivals = new CompetingFlows(state.servers, paths);
        byNoSack = constants.of(Constant.BIAS_NO_SACK);
        byRtt = constants.of(Constant.BIAS_RTT);
        logEvents = new double[state.servers.count];
        signal = new double[2 * logEvents.length];
        typicalBps = new double[logEvents.length];
        typicalSeconds = new double[logEvents.length];
        offset = new double[logEvents.length];
        byFeed = new double[logEvents.length];
        mostPerFeed = new double[logEvents.length];
        common = new double[paths.flowCount];
        events = state.corrections.eventsPerDrop;
        events.fill(constants.of(Constant.BIAS_EVENTS));
    }

    /** Works out what all flows of a queue have in common. */
    void survey(Component component) {
        for (int server : component.servers) {
            signal[server] = state.queues.signal(server, false);
            signal[state.servers.ectLane(server)] = state.queues.signal(server, true);
            if (state.queues.signals(server)) {
                typicalBps[server] = mix.mean(mix.rate, server);
                typicalSeconds[server] = mix.bps[server] > 0 ? Math.exp(mix.mean(mix.logRtt, server)) : 0;
                QueueLaw.Dynamics aqm = state.queues.law(server).dynamics();
                if (aqm == null) {
                    surveyDropTail(server);
                } else {
                    logEvents[server] = Math.log(constants.of(aqm.events()));
                }
            }
        }
    }

    /** Frames that come in bursts or overshoot in a large window are dropped together: one event. */
    private void surveyDropTail(int server) {
        mostPerFeed[server] = 1 / state.servers.peakBps(server);
        double perFeed = Math.min(mostPerFeed[server], mix.mean(mix.perFeed, server));
        double frameBits = paths.largestFrameBits[server];
        double cwnd = Math.max(1, mix.mean(mix.windowBits, server) / frameBits);
        logEvents[server] = Math.log(constants.of(Constant.BIAS_EVENTS))
                - constants.of(Constant.BIAS_CLUSTERED) * mix.mean(mix.compressed, server)
                - constants.of(Constant.BIAS_ACK_WAIT) * mix.ackWaitPart(server)
                - constants.of(Constant.BIAS_WINDOW) * Math.log(cwnd / TYPICAL_CWND)
                + constants.of(Constant.BIAS_CUBIC) * mix.mean(mix.cubic, server);
        double shortness = 10 / Math.max(5, state.servers.frames(server, frameBits));
        byFeed[server] = state.servers.peakBps(server) * constants.of(Constant.BIAS_FEED) * shortness;
        offset[server] = (constants.of(Constant.BBR_BURSTIER) + constants.of(Constant.BBR_BURSTIER_SHORT) * shortness)
                        * mix.mean(mix.paced, server)
                - byNoSack * mix.mean(mix.noSack, server)
                + byFeed[server] * perFeed
                - (rivals.areFew(server) ? meanPhase(server) : 0);
    }

    /** Phase decides who is dropped, and not how often the queue overflows. */
    private double meanPhase(int server) {
        double frames = 0;
        double sum = 0;
        for (int flow : rivals.at(server)) {
            frames += state.rates.totalFrames(flow);
            sum += state.rates.totalFrames(flow) * byPhase(flow, server, dropped);
        }
        return frames > 0 ? sum / frames : 0;
    }

    /** Moves the events for each drop of the TCP flows in a range, and returns how far they were off. */
    double adapt(int first, int end, Pace pace) {
        double most = 0;
        for (int flow = first; flow < end; flow++) {
            double target = isBiased(flow) ? eventsPerDrop(flow) : 0;
            if (target != 0) {
                double change = target - events.of(flow);
                events.move(flow, change, pace);
                double off = Math.abs(change) / target;
                most = off <= most ? most : Math.max(most, off);
            }
        }
        return most;
    }

    private boolean isBiased(int flow) {
        return state.rates.dataLoss(flow) + state.rates.marks(flow) != 0
                && paths.tcp[flow] != null
                && !senders.paces(flow);
    }

    /** Returns a flow's events for each drop, or 0 if no queue signals to it. */
    private double eventsPerDrop(int flow) {
        Legs legs = paths.legs;
        double rtt = state.rates.rttSeconds(flow);
        double noSack = Objects.requireNonNull(paths.tcp[flow]).variant().usesSack() ? 0 : byNoSack;
        double signals = 0;
        double sum = 0;
        double commonSum = 0;
        for (int half = 2 * paths.firstPath[flow]; half < 2 * paths.firstPath[flow + 1]; half++) {
            int leg = mix.notable.nearest((half % 2 == 0 ? paths.head : paths.tail)[Paths.dataWay(half / 2)]);
            for (; leg != Legs.EMPTY; leg = mix.notable.nearest(legs.parent[leg])) {
                int server = legs.server[leg];
                double part = paths.share[half / 2] * signal[legs.lane[leg]];
                if (part > 0) {
                    double longer = excess(rtt, typicalSeconds[server]);
                    signals += part;
                    commonSum += part * logEvents[server];
                    sum += part
                            * (state.queues.isDropTail(server)
                                    ? noSack + byTail(flow, server, longer)
                                    : byAqm(flow, server, longer));
                }
            }
        }
        if (signals == 0) {
            return 0;
        }
        common[flow] = commonSum / signals;
        return Math.exp(common[flow] + sum / signals);
    }

    /** Returns how many times its queues' mean a flow loses. One that has more loss events also loses more frames. */
    double lossFactor(int flow) {
        return Math.exp(constants.of(Constant.LOSS_BIAS) * (Math.log(events.of(flow)) - common[flow]));
    }

    /** Returns the logarithm of a flow's bias at a drop-tail queue, whose typical RTT it exceeds by so much. */
    private double byTail(int flow, int server, double longer) {
        // A host that is little faster than the queue spaces out the pairs of frames by which cwnd grows.
        double perFeed = paths.perHostBps[flow] < mostPerFeed[server] ? paths.perHostBps[flow] : mostPerFeed[server];
        return offset[server]
                + byRtt * longer
                - byFeed[server] * perFeed
                + (rivals.areFew(server) ? byPhase(flow, server, dropped) : 0);
    }

    private double byAqm(int flow, int server, double longer) {
        double faster = excess(state.rates.sentFrames(flow) * paths.frameBits[flow], typicalBps[server]);
        QueueLaw law = state.queues.law(server);
        QueueLaw.Dynamics aqm = Objects.requireNonNull(law.dynamics());
        double bias = constants.of(aqm.rtt()) * longer - constants.of(aqm.share()) * faster;
        if (law.hasSharpThreshold()) {
            // At a threshold so low that the link idles, it is the bursts of long windows that reach it.
            bias += constants.of(Constant.MARK_IDLE_RTT)
                            * Math.min(0.2, 1 - state.corrections.efficiency.of(server))
                            * longer
                    + (rivals.areFew(server) ? byPhase(flow, server, marked) : 0);
        }
        return bias;
    }

    /** Returns the logarithm of a ratio while that is near 1, and stays bounded when it is not. */
    static double excess(double own, double typical) {
        return typical > 0 ? 2 * (own - typical) / (own + typical) : 0;
    }

    private double byPhase(int flow, int server, Phase phase) {
        double capacityBps = state.shares.capacityBps(server);
        double perFrame = capacityBps / paths.frameBits[flow];
        // Shares of the capacity would add up without bound in an overload, which could then sustain itself.
        double loadBps = Math.max(capacityBps, state.rates.offeredBps(server));
        double sum = 0;
        for (int other : rivals.at(server)) {
            if (other != flow) {
                double share = Math.min(1, state.rates.totalFrames(other) * paths.frameBits[other] / loadBps);
                double lead = (paths.baseRttSeconds[other] - paths.baseRttSeconds[flow]) * perFrame;
                double blur = (state.rates.standingSeconds(other) - state.rates.standingSeconds(flow))
                        * perFrame
                        / phase.blurFrames;
                sum += share * phase.of(lead) / Math.sqrt(1 + blur * blur);
            }
        }
        return sum
                * Math.exp(-constants.of(Constant.BIAS_COMPRESSION_BLUR) * mix.mean(mix.compressed, server)
                        - constants.of(Constant.BIAS_CUBIC_BLUR) * mix.mean(mix.cubic, server)
                        - phase.jitterBlur * paths.jitterSeconds * perFrame);
    }

    /** The constants of the effects of phase at one kind of threshold. */
    private record Phase(double gain, double frames, double inStep, double jitterBlur, double blurFrames) {
        /**
         * Returns the effect of a rival whose RTT is longer by so many frames (Floyd and Jacobson 1992). A burst that comes
         * back just ahead of time lands on the rival's, when the queue is highest; bursts with like RTTs keep their places.
         */
        double of(double leadFrames) {
            double lead = leadFrames / frames;
            return gain * lead / (1 + lead * lead) - inStep / (1 + lead * lead / 4);
        }
    }
}
