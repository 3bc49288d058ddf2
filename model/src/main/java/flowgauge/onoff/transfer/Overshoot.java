package flowgauge.onoff.transfer;

import flowgauge.fluid.Rto;
import flowgauge.onoff.Group;
import flowgauge.onoff.Sharing;
import flowgauge.onoff.SourceClass;
import flowgauge.routing.Port;
import flowgauge.routing.Route;
import flowgauge.scenario.TcpSettings;
import java.util.ArrayList;
import java.util.List;

/**
 * What a transfer loses when its slow start overflows a queue that has room for its mean window. The solver sees no
 * such loss. It costs a recovery, a halved window and at times a timeout, during which the source sends next to nothing
 * whatever the others do; so it is a stall that is added to the transfer, not a rate.
 */
public final class Overshoot {
    // The constants were fitted on random scenarios against the packet simulator; docs/short-flows.md has the check.

    /** The mean queue that a burst finds while others are sending, as a part of the window that the mean frame is in. */
    private static final double FOUND_QUEUE = 0.25;

    /** The part of the spread of the others' windows that shows in the queue within one round. */
    private static final double FELT_SPREAD = 0.6;

    /** The part of the next round's excess that is sent, and lost, before the sender learns of the overflow. */
    private static final double LATE_LOSSES = 0.5;

    /** The part of a round trip of recovery that is lost even at a full port, whose queue keeps it sending. */
    private static final double IDLE_RECOVERY = 0.3;

    /** The chance that a recovery fails at a port that others keep busy, without SACK and with it. */
    private static final double FAILED_RECOVERY = 0.5;

    private static final double FAILED_SACK_RECOVERY = 0.3;

    /** The logistic function with this slope is within 0.01 of the normal distribution. */
    private static final double NORMAL_SLOPE = 1.7;

    private final Group group;
    private final SourceClass sources;
    private final TcpSettings tcp;
    private final double windowSpread;
    private final List<Buffer> buffers = new ArrayList<>();
    private final List<Round> rounds = new ArrayList<>();

    public Overshoot(Group group, SourceClass sources, double windowSpread) {
        this.group = group;
        this.sources = sources;
        this.windowSpread = windowSpread;
        tcp = sources.tcp;
        Route route = sources.routes.get(0);
        double upstreamBps = Double.POSITIVE_INFINITY;
        for (int hop = 0; hop < route.hops(); hop++) {
            Port port = group.network.ports().get(route.port(hop));
            double frames = sources.queueFrames(port);
            if (hop > 0 && Double.isFinite(frames)) {
                buffers.add(new Buffer(
                        route.port(hop),
                        route.port(hop - 1),
                        frames / route.share(),
                        !sources.limit(port).inBytes(),
                        upstreamBps));
            }
            upstreamBps = Math.min(upstreamBps, port.link().rateBps());
        }
        SlowStartRounds growth = new SlowStartRounds(tcp);
        for (int round = 1; round <= growth.growing() + 1; round++) {
            double place = Math.ceil(growth.sentBy(round) - growth.window(round) / 4);
            double reached = sources.sizes.longerThan(place - 1);
            if (reached > 1e-4) {
                rounds.add(new Round(
                        round == 1 ? 0 : growth.window(round - 1.0),
                        growth.window(round),
                        growth.window(round + 1.0),
                        place,
                        reached,
                        1 - sources.sizes.longerThan(place + 2) / reached,
                        sources.sizes.segmentsBeyond(place) / reached));
            }
        }
    }

    /** Returns the mean cost to one transfer in the combination that the solver holds. */
    public Cost cost(Sharing solver, double windowSegments, BurstWait bursts) {
        Cost worst = Cost.NONE;
        for (Buffer buffer : buffers) {
            Cost cost = cost(solver, buffer, windowSegments, bursts);
            worst = cost.seconds() > worst.seconds() ? cost : worst;
        }
        return worst;
    }

    private Cost cost(Sharing solver, Buffer buffer, double meanWindow, BurstWait bursts) {
        int flow = sources.members[0];
        double rtt = solver.rttSeconds(flow);
        double bps = rateBps(buffer.port());
        double frameSeconds = sources.frameBits() / bps;
        double busy = solver.utilisation(buffer.port());
        double others = Math.max(0, busy - meanWindow * frameSeconds / rtt);
        // A long-lived connection loses frames in the same overflow, and halves its load and empties its queue.
        boolean yields = group.hasLongLivedTcp(buffer.port());
        others *= yields ? 0.5 : 1;
        // A port that is no slower than the way to it fills only with the help of traffic from elsewhere.
        double exposure = buffer.upstreamBps() > bps
                ? 1
                : Math.min(1, 2 * (busy - solver.utilisation(buffer.feeder()) * rateBps(buffer.feeder()) / bps));
        double queued = Math.min(solver.queueFrames(buffer.port()), (rtt - solver.baseRttSeconds(flow)) / frameSeconds);
        double spare = (1 - busy) * rtt / frameSeconds;
        // ACKs take places in a queue that counts frames.
        double dataPart = busy / frameSeconds / solver.offeredFramesPerSecond(buffer.port());
        double places = buffer.frames() * (buffer.countsFrames() && dataPart < 1 ? dataPart : 1);
        double room = places - (yields ? 0 : queued) + spare + meanWindow;
        double variance = bursts.varianceBits(buffer.port()) / (sources.frameBits() * sources.frameBits());
        double deviation =
                FELT_SPREAD * Math.sqrt(Math.max(0, variance - windowSpread * meanWindow * meanWindow)) + 0.5;
        if (exposure <= 1e-6 || Math.min(places, room - 4 * deviation) > 3 * tcp.window()) {
            return Cost.NONE;
        }
        double burstScale = FOUND_QUEUE * meanWindow * (1 + windowSpread);
        double logKept = Math.log1p(-solver.loss(flow));
        double untouched = exposure;
        double seconds = 0;
        double lostFrames = 0;
        for (Round round : rounds) {
            double over = backlog(buffer, round.before(), round.window()) - places;
            double byBurst = over > 0 ? 1 : others * Math.exp(over / burstScale);
            double byWindow = 1 / (1 + Math.exp(NORMAL_SLOPE * (room - round.window()) / deviation));
            double hazard = Math.max(byBurst, byWindow);
            // A loss that the solver knows of ends slow start first, and is paid for in the transfer's pace.
            double chance = untouched * hazard * round.reached() * Math.exp(round.place() * logKept);
            untouched *= 1 - hazard;
            if (chance > 1e-6) {
                double later = Math.max(backlog(buffer, round.window(), round.next()) - places, round.next() - room);
                double lost =
                        Math.max(1, Math.max(0, over) + Math.min(round.window(), LATE_LOSSES * Math.max(0, later)));
                lost = Math.min(lost, 1 + round.left());
                seconds += chance * stallSeconds(round, lost, rtt, meanWindow, spare + meanWindow, others);
                lostFrames += chance * lost;
            }
        }
        return new Cost(seconds, lostFrames, buffer.port());
    }

    /** Returns the queue that a round builds by itself: it arrives as fast as the ACKs of the round before it. */
    private double backlog(Buffer buffer, double before, double window) {
        double arrivalSecondsPerBit = Math.max(before * sources.slowestSecondsPerBit, window / buffer.upstreamBps());
        return window - arrivalSecondsPerBit * rateBps(buffer.port());
    }

    private double stallSeconds(
            Round round, double lost, double rttSeconds, double meanWindow, double pipeSegments, double others) {
        boolean selective = tcp.variant().usesSack();
        double timeout = Math.min(1, round.atTheEnd() + others * (selective ? FAILED_SACK_RECOVERY : FAILED_RECOVERY));
        if (round.window() < 4 || lost >= lossesThatForceTimeout()) {
            timeout = 1;
        }
        // NewReno mends one loss a round trip until its timer ends; SACK mends them all at once.
        double unused = 1 - meanWindow / pipeSegments;
        double mending = (IDLE_RECOVERY + (1 - IDLE_RECOVERY) * unused) * (selective ? 1 : lost);
        double timerSeconds = Rto.slowStartSeconds(tcp, rttSeconds);
        double recoverySeconds = timeout * timerSeconds + (1 - timeout) * Math.min(mending * rttSeconds, timerSeconds);
        double halved = (round.window() + round.next()) / 4;
        return recoverySeconds
                + rttSeconds * climbRounds(halved, Math.min(tcp.window(), pipeSegments), round.left() - 2 * halved);
    }

    /** Reno halves cwnd for each lost segment, and runs out of duplicate ACKs (Fall and Floyd 1996). */
    private double lossesThatForceTimeout() {
        return switch (tcp.variant()) {
            case RENO -> 3;
            case NEWRENO, SACK, CUBIC, BBR, DCTCP -> Double.POSITIVE_INFINITY;
        };
    }

    /** Returns the round trips that are lost while a window climbs back to what the path has room for. */
    private double climbRounds(double from, double to, double segments) {
        if (from >= to || segments <= 0) {
            return 0;
        }
        double end = Math.min(to, Math.sqrt(from * from + 2 * segments / tcp.ackEvery()));
        return tcp.ackEvery() * (end - from) * (1 - (end + from) / (2 * to));
    }

    private double rateBps(int port) {
        return group.network.ports().get(port).link().rateBps();
    }

    /** The mean stall of a transfer and the frames that it loses, at the port where they are most. */
    public record Cost(double seconds, double lostFrames, int port) {
        static final Cost NONE = new Cost(0, 0, -1);
    }

    /**
     * A limited queue on the path.
     *
     * @param feeder the port before it
     * @param upstreamBps the slowest rate before it
     */
    private record Buffer(int port, int feeder, double frames, boolean countsFrames, double upstreamBps) {}

    /**
     * A round of slow start, with the windows of the rounds around it.
     *
     * @param place the segment that an overflow in it hits first
     * @param reached the probability that a transfer has that segment
     * @param atTheEnd the probability that it is then one of the last three
     * @param left the mean number of segments after it
     */
    private record Round(
            double before, double window, double next, double place, double reached, double atTheEnd, double left) {}
}
