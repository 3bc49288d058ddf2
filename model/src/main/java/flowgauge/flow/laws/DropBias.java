package flowgauge.flow.laws;

import flowgauge.flow.laws.CompetingFlows.Rival;
import flowgauge.flow.paths.Paths;
import flowgauge.flow.state.Pace;
import flowgauge.flow.state.State;
import flowgauge.flow.state.Term;
import flowgauge.flow.tcp.CongestionControl;
import flowgauge.scenario.TcpSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How unevenly a drop-tail queue deals its drops: a flow's loss events for each frame that the queue drops. */
final class DropBias {
    /** Events for each dropped frame: drops in one window count once. */
    private static final double EVENTS = 0.88;

    // The rest are terms of the logarithm.

    /** Where frames come in bursts, they are dropped together. */
    private static final double CLUSTERED = 0.89;

    /** A flow whose own frames come in bursts causes the peaks. */
    private static final double BURSTY = 0.21;

    /**
     * A flow has one event at a peak however many frames it loses, which favours the larger share. CUBIC does not gain
     * by it, as it probes by the clock.
     */
    private static final double SHARE = 0.36;

    /** Frames that a slow link has spaced out do not overflow the queue themselves. */
    private static final double PACED = 0.25;

    /** Nor do they arrive at once with those of other flows that came by that link. */
    private static final double SAME_LINK = 0.69;

    /**
     * A burst whose round trip is a little shorter than a rival's comes back on top of the rival's, when the queue is
     * highest.
     */
    private static final double PHASE = 3.3;

    /** The difference of round trips, in frames, at which that effect peaks. */
    private static final double PHASE_FRAMES = 1.5;

    /** Bursts with like round trips keep their places beside each other, and collide less. */
    private static final double IN_STEP = 1.2;

    /** The difference of round trips, in frames, at which that effect has halved. */
    private static final double IN_STEP_FRAMES = 4.5;

    /** The difference in frames between two flows' waits elsewhere that blurs their phase. */
    private static final double BLUR_FRAMES = 0.5;

    /** How fast ACK compression destroys the phase. */
    private static final double BLUR_BY_COMPRESSION = 2.2;

    /** How fast each frame's time of host jitter does. */
    private static final double BLUR_BY_JITTER = 0.45;

    private final Term events;

    private final State state;
    private final Paths paths;
    private final TrafficMix mix;

    /** Found at the first drop. */
    private @Nullable CompetingFlows rivals;

    DropBias(State state, TrafficMix mix) {
        this.state = state;
        this.paths = state.paths;
        this.mix = mix;
        events = state.corrections.eventsPerDrop;
        events.fill(EVENTS);
    }

    private List<Rival> rivalsAt(int server) {
        if (rivals == null) {
            rivals = new CompetingFlows(state.servers, paths);
        }
        return rivals.at(server);
    }

    /** Moves a TCP flow's events for each drop, and returns how far they were off. */
    double adapt(int flow, TcpSettings tcp, Pace pace) {
        double drops = 0;
        double tailDrops = 0;
        double sum = 0;
        for (int path = paths.firstPath[flow]; path < paths.firstPath[flow + 1]; path++) {
            for (int i = 0, end = mix.notable.find(Paths.dataWay(path)); i < end; i++) {
                int server = mix.notable.found[i];
                double drop = paths.share[path] * state.queues.drop(server);
                drops += drop;
                // RED draws its victims by lot.
                if (drop > 0 && state.queues.law(server).isDropTail()) {
                    tailDrops += drop;
                    sum += drop * bias(flow, tcp, server);
                }
            }
        }
        if (drops == 0) {
            return 0;
        }
        double target =
                (tailDrops * EVENTS * Math.exp(tailDrops > 0 ? sum / tailDrops : 0) + drops - tailDrops) / drops;
        double change = target - events.of(flow);
        events.move(flow, change, pace);
        return Math.abs(change) / target;
    }

    private double bias(int flow, TcpSettings tcp, int server) {
        double compressed = mix.mean(mix.compressed, server);
        double bias = BURSTY * mix.arrivals.ackCompression[flow] - CLUSTERED * compressed;
        double typical = mix.mean(mix.rate, server);
        double rate = state.rates.sentFrames(flow) * paths.frameBits[flow];
        if (typical > 0 && CongestionControl.of(tcp).growsByAcks()) {
            // This is the logarithm of their ratio while that is near 1, and stays bounded when it is not.
            bias -= SHARE * 2 * (rate - typical) / (rate + typical);
        }
        List<Rival> all = rivalsAt(server);
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).flow() == flow) {
                return bias + among(all, all.get(i), state.shares.capacityBps(server), compressed);
            }
        }
        return bias;
    }

    private double among(List<Rival> all, Rival own, double capacityBps, double compressed) {
        int flow = own.flow();
        double perFrame = capacityBps / paths.frameBits[flow];
        double clarity = Math.exp(-BLUR_BY_COMPRESSION * compressed - BLUR_BY_JITTER * paths.jitterSeconds * perFrame);
        double paced = Math.min(1, capacityBps / own.slowestBps());
        double sum = -PACED * paced;
        for (int i = 0; i < all.size(); i++) {
            int other = all.get(i).flow();
            if (other != flow) {
                double share = Math.min(1, state.rates.totalFrames(other) * paths.frameBits[other] / capacityBps);
                double lead = (paths.baseRttSeconds[other] - paths.baseRttSeconds[flow]) * perFrame;
                double blur = (state.rates.standingSeconds(other) - state.rates.standingSeconds(flow))
                        * perFrame
                        / BLUR_FRAMES;
                double sameLink = all.get(i).feed() == own.feed() ? SAME_LINK * paced : 0;
                sum += share * (clarity * phase(lead) / Math.sqrt(1 + blur * blur) - sameLink);
            }
        }
        return sum;
    }

    /** Returns the effect of a rival whose round trip is longer by so many frames. */
    private static double phase(double leadFrames) {
        double lead = leadFrames / PHASE_FRAMES;
        double apart = leadFrames / IN_STEP_FRAMES;
        return PHASE * lead / (1 + lead * lead) - IN_STEP / (1 + apart * apart);
    }
}
